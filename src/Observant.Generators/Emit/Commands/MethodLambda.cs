using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Emit;

/// <summary>Spells the delegates through which the run time calls the user's methods.</summary>
internal static class MethodLambda
{
    public static string For(Emission file, MethodCall method)
    {
        List<string> parameters = [];
        if (method.TakesParameter)
        {
            parameters.Add("parameter");
        }

        if (method.TakesToken)
        {
            parameters.Add("token");
        }

        string list = string.Join(", ", parameters);
        string head = parameters.Count == 1 ? list : $"({list})";
        string conversion = method.Result == MethodResult.ValueTask ? ".AsTask()" : "";
        return $"{head} => {Member(file, method.Name, method.IsStatic)}({list}){conversion}";
    }

    public static string Member(Emission file, string name, bool isStatic) =>
        isStatic ? $"{file.Self}.{CSharpText.Identifier(name)}" : CSharpText.OnThis(name);

    /// <summary>Null unless the user has written the hook.</summary>
    public static string? ForHook(Emission file, string hook) =>
        file.Type.Hooks.Failures.Contains(hook) ? $"error => this.{hook}(error)" : null;
}

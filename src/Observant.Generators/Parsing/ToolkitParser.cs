using Microsoft.CodeAnalysis;

namespace Observant.Generators.Parsing;

/// <summary>
/// Foresees the properties and commands that the MVVM Toolkit will generate, since no generator sees another's output.
/// </summary>
internal static class ToolkitParser
{
    public static Findings Parse(DeclaredClass shape)
    {
        var found = new FindingsBuilder(shape, FutureMembers.None);
        foreach (var member in shape.Marks.Members)
        {
            if (member.Has(Mark.ObservableProperty))
            {
                string name = member.Symbol is IFieldSymbol ? PropertyNames.FromField(member.Name) : member.Name;
                found.Add(new FutureMember(
                    name, Origin.ToolkitProperty, member.Symbol, member.Type, shape.Text.Of(member), member));
            }
            else if (member.Has(Mark.RelayCommand) && member.Symbol is IMethodSymbol method)
            {
                bool isAsync = method.ReturnType.Implements("System.Threading.Tasks", "Task");
                string type = $"global::CommunityToolkit.Mvvm.Input.I{(isAsync ? "Async" : "")}RelayCommand";
                string name = MethodCalls.Stem(method.Name, isAsync) + "Command";
                found.Add(new FutureMember(name, Origin.ToolkitCommand, method, null, type, member));
            }
        }

        return found.Build();
    }

    /// <summary>Whether the Toolkit's class-level attributes will give the class this event and its raise methods.</summary>
    public static bool WillDeclare(TypeMarks marks, string eventName) =>
        marks.Has(Mark.ObservableObject) || (eventName == "PropertyChanged" && marks.Has(Mark.INotifyPropertyChanged));
}

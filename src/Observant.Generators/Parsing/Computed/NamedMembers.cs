using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Resolves the names in <c>[AlsoNotify]</c> and <c>[NotifyCanExecute]</c>, among members that exist or will.</summary>
internal static class NamedMembers
{
    private static readonly string[] RefreshMethods = ["NotifyCanExecuteChanged", "RaiseCanExecuteChanged", "ChangeCanExecute"];

    public static EquatableArray<string> AlsoNotify(ClassShape shape, MarkedMember member, List<Problem> problems)
    {
        foreach (var (name, syntax) in member.Texts(Mark.AlsoNotify))
        {
            bool isKnown = name is "" or "Item[]" or "Item" || (shape.IsTracked && name == "IsChanged")
                || Future(shape, name) is not null || Existing(shape, name) is IPropertySymbol
                || shape.Symbol.AllInterfaces.Any(listed => listed.GetMembers(name).Any(found => found is IPropertySymbol));
            if (!isKnown)
            {
                var unknown = UnknownNames.In(shape, shape.Future, "AlsoNotify", name, syntax);
                problems.Add(unknown with { MayBeMendedByAnotherGenerator = true });
            }
        }

        return [.. member.Texts(Mark.AlsoNotify).Select(name => name.Text)];
    }

    public static IEnumerable<CommandModel> Commands(ClassShape shape, MarkedMember member, List<Problem> problems)
    {
        foreach (var (name, syntax) in member.Texts(Mark.NotifyCanExecute))
        {
            var (future, existing) = (Future(shape, name), Existing(shape, name));
            var type = existing?.ValueType() ?? future?.Type;
            if (future?.Origin is Origin.ToolkitCommand or Origin.Command)
            {
                yield return new CommandModel(name, RefreshMethods[0], IsStatic: false, CanBeNull: false)
                {
                    IsGenerated = shape.FutureNamed(name)?.Origin == Origin.Command,
                };
            }
            else if (type is null)
            {
                problems.Add(UnknownNames.In(shape, shape.Future, "NotifyCanExecute", name, syntax));
            }
            else if (RefreshMethods.FirstOrDefault(method => CanCall(shape, type, method)) is { } method)
            {
                yield return new CommandModel(name, method, existing?.IsStatic == true, !type.IsValueType);
            }
            else
            {
                problems.Add(Rules.CommandCannotRefresh.At(syntax.GetLocation(), name, type.ToDisplayString()));
            }
        }
    }

    private static bool CanCall(ClassShape shape, ITypeSymbol type, string name) =>
        type.Supertypes()
            .Where(part => type.TypeKind is TypeKind.Interface or TypeKind.TypeParameter || part.TypeKind != TypeKind.Interface)
            .SelectMany(part => part.GetMembers(name))
            .Any(found => found is IMethodSymbol { IsStatic: false, IsGenericMethod: false } method
                && method.Parameters.All(parameter => parameter.IsOptional) && shape.CanReach(method));

    private static FutureMember? Future(ClassShape shape, string name) =>
        shape.FutureNamed(name) ?? shape.InheritedFutureNamed(name);

    private static ISymbol? Existing(ClassShape shape, string name) =>
        shape.Symbol.GetMembers(name).Concat(shape.InheritedMembers(name))
            .FirstOrDefault(member => member is IPropertySymbol { GetMethod: not null } or IFieldSymbol);
}

using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Finds the member that a command's <c>CanExecute</c> names, among those that exist or will.</summary>
internal sealed class GuardParser(DeclaredClass shape, FutureMembers members, FindingsBuilder found)
{
    public const string Option = "CanExecute";

    /// <summary>Whether a member can guard a command with this parameter, which is null if it takes none.</summary>
    public static bool Fits(ISymbol member, ITypeSymbol? parameter, Compilation compilation) => member switch
    {
        IPropertySymbol { GetMethod: not null, IsIndexer: false } property => IsBool(property.Type),
        IMethodSymbol { IsGenericMethod: false, Parameters: [] } method => IsBool(method.ReturnType),
        IMethodSymbol { IsGenericMethod: false, Parameters: [{ RefKind: RefKind.None } taken] } method =>
            IsBool(method.ReturnType) && parameter is not null
            && (parameter.TypeKind == TypeKind.Error || compilation.HasImplicitConversion(parameter, taken.Type)),
        _ => false,
    };

    /// <summary>Null if the command has no guard, or if that is refused.</summary>
    public GuardModel? Parse(MarkedMember command, ITypeSymbol? parameter)
    {
        var use = command[Mark.Command]!;
        if (use.Text(Option) is not { } name)
        {
            return null;
        }

        var where = use.Option(Option)!;
        List<ISymbol> named = [.. shape.Symbol.GetMembers(name), .. shape.InheritedMembers(name)];
        var future = members.Named(name) ?? shape.InheritedFutureNamed(name);
        if (IsBool(future?.Type) || (shape.IsTracked && name == "IsChanged"))
        {
            return new GuardModel(name, IsStatic: false, IsMethod: false, TakesParameter: false);
        }

        if (named.Count == 0 && future is null)
        {
            found.Report(UnknownNames.In(shape, members, "Command", name, where, includesMethods: true));
            return null;
        }

        // The nearest class that has one decides, so an override and the member that it overrides are one guard.
        var fitting = named.Where(member => Fits(member, parameter, shape.Context.Compilation)).ToList();
        fitting = fitting.FindAll(member => member.ContainingType.SameAs(fitting[0].ContainingType));
        if (fitting is [var guard])
        {
            var method = guard as IMethodSymbol;
            bool takesParameter = method?.Parameters.Length == 1;
            return new GuardModel(name, guard.IsStatic, IsMethod: method is not null, takesParameter);
        }

        string expected = parameter is null ? "no parameter" : "no parameter or the command's";
        string reason = fitting.Count == 0
            ? $"it must be a bool property, or a method that returns bool and takes {expected}"
            : "more than one of its overloads fits; give the guard a name of its own";
        found.Refuse(Rules.InvalidGuard, where.GetLocation(), name, command.Name, reason);
        return null;
    }

    private static bool IsBool(ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Boolean;
}

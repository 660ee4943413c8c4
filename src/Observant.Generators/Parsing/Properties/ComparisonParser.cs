using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Reads the <c>Equality</c> and <c>Comparer</c> options, from the member or else from the class.</summary>
internal static class ComparisonParser
{
    // The values of Observant.Equality.
    private const int Reference = 1;
    private const int None = 2;

    public static (Comparison Comparison, string? Comparer) Parse(DeclaredClass shape, FindingsBuilder found, MarkedMember member)
    {
        var own = member[Mark.Notify];
        bool isOwn = own is not null && (own.Option("Equality") ?? own.Option("Comparer")) is not null;
        var use = isOwn ? own : shape.Marks[Mark.Notify];
        int equality = use?.Constant("Equality") as int? ?? 0;

        // An option on the class applies to the members that it fits, and is no mistake on the others.
        void Refuse(string option, string reason, bool fitsNoMember = true)
        {
            if (isOwn || fitsNoMember)
            {
                found.Refuse(Rules.InvalidOption, use!.Option(option)!.GetLocation(), option,
                    isOwn ? member.Name : shape.Symbol.Name, reason);
            }
        }

        if (use?.Type("Comparer") is { } comparer)
        {
            if (equality != 0)
            {
                Refuse("Comparer", "Equality is set too; keep one of them");
            }
            else if (comparer.TypeKind != TypeKind.Error && !comparer.Implements(SymbolFacts.Generic, "IEqualityComparer`1"))
            {
                Refuse("Comparer", $"'{comparer.ToDisplayString()}' is not an IEqualityComparer<T> of any one type");
            }
            else if (comparer.TypeKind != TypeKind.Error && !Compares(shape, comparer, member.Type))
            {
                Refuse("Comparer", $"'{comparer.Name}' is not an IEqualityComparer<{member.Type.ToDisplayString()}>",
                    fitsNoMember: false);
            }
            else if (ForwardingRules.WhyNotNamed(comparer) is { } unnameable)
            {
                Refuse("Comparer", unnameable);
            }
            else if (Instance(shape, comparer,
                shape.Text.Of(comparer, ((TypeOfExpressionSyntax)use.Option("Comparer")!).Type, isSpelledThere: true))
                    is { } instance)
            {
                return (Comparison.Comparer, instance);
            }
            else
            {
                Refuse("Comparer", $"'{comparer.Name}' has neither a parameterless constructor nor a static Instance or Default");
            }
        }
        else if (equality == None
            || (equality == Reference && (member.Type.IsReferenceType || member.Type.TypeKind == TypeKind.Error)))
        {
            return (equality == None ? Comparison.None : Comparison.Reference, null);
        }
        else if (equality != 0)
        {
            string reason = equality == Reference
                ? "only a reference type can be compared by reference"
                : "it is not a member of Equality";
            Refuse("Equality", reason, fitsNoMember: equality != Reference);
        }

        return (DefaultFor(member.Type), null);
    }

    /// <summary>The operator, where it means what the default comparer does. For floating point it does not: NaN.</summary>
    public static Comparison DefaultFor(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Enum
            || type.SpecialType is (>= SpecialType.System_Boolean and <= SpecialType.System_Decimal) or SpecialType.System_String
            ? Comparison.Operator
            : Comparison.Default;

    private static bool Compares(DeclaredClass shape, ITypeSymbol comparer, ITypeSymbol value) =>
        shape.Context.FindType("System.Collections.Generic.IEqualityComparer`1") is { } wanted
        && shape.Context.Compilation.HasImplicitConversion(comparer, wanted.Construct(value));

    private static string? Instance(DeclaredClass shape, ITypeSymbol comparer, string name)
    {
        if (comparer.TypeKind == TypeKind.Error || (comparer is INamedTypeSymbol { IsAbstract: false } named
            && named.InstanceConstructors.Any(
                constructor => constructor.Parameters.All(parameter => parameter.IsOptional) && shape.CanReach(constructor))))
        {
            return $"new {name}()";
        }

        var shared = comparer.GetMembers().FirstOrDefault(member =>
            member is (IPropertySymbol or IFieldSymbol) and { IsStatic: true, Name: "Instance" or "Default" }
                && shape.CanReach(member));
        return shared is null ? null : $"{name}.{shared.Name}";
    }
}

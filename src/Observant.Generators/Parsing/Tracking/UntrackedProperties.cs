using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Warns of the state in a tracked class that can be set without the tracker's knowing.</summary>
internal static class UntrackedProperties
{
    public static IEnumerable<Problem> Find(DeclaredClass shape, FutureMembers generated)
    {
        var excused = new HashSet<string>(shape.Marks.Members
            .Where(member => member.Has(Mark.Untracked) || member.Has(Mark.Notify) || member.Has(Mark.TrackDeep))
            .Select(member => member.Name));
        var plain = shape.Symbol.GetMembers().OfType<IPropertySymbol>().Where(property =>
            property is
            {
                IsStatic: false, IsIndexer: false, SetMethod.IsInitOnly: false,
                DeclaredAccessibility: not Accessibility.Private
            }
            && generated.Named(property.Name) is null
            && HasOwnState(shape, property));
        var toolkit = generated.Where(member => member.Origin == Origin.ToolkitProperty).Select(member => member.Source);
        return plain.Concat(toolkit).Where(member => !excused.Contains(member.Name))
            .Select(member => Rules.PlainPropertyInTrackedClass.At(member.Locations[0], member.Name));
    }

    // A setter that only forwards to tracked properties, or to a base, loses nothing.
    private static bool HasOwnState(DeclaredClass shape, IPropertySymbol property) =>
        property.DeclaringSyntaxReferences.FirstOrDefault()
            ?.GetSyntax() is PropertyDeclarationSyntax { AccessorList.Accessors: var accessors }
        && property is { IsAbstract: false, IsPartialDefinition: false }
        && accessors.FirstOrDefault(accessor => accessor.IsKind(SyntaxKind.SetAccessorDeclaration)) is { } setter
        && (!setter.HasBody() || setter.DescendantNodes().Any(node => node.IsKind(SyntaxKind.FieldExpression)
            || (node is SimpleNameSyntax name && CodeUsage.IsWritten(name)
                && shape.Symbol.GetMembers(name.Identifier.ValueText) is [IFieldSymbol { IsStatic: false }])));
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>Warns of the state in a tracked class that can be set without the tracker's knowing.</summary>
internal static class UntrackedProperties
{
    public static void Report(ClassShape shape)
    {
        var excused = new HashSet<string>(shape.Marks.Members
            .Where(member => member.Has(Mark.Untracked) || member.Has(Mark.Notify) || member.Has(Mark.TrackDeep)).Select(member => member.Name));
        var plain = shape.Symbol.GetMembers().OfType<IPropertySymbol>().Where(property =>
            property is { IsStatic: false, IsIndexer: false, SetMethod.IsInitOnly: false, DeclaredAccessibility: not Accessibility.Private }
            && shape.FutureNamed(property.Name) is null
            && HasOwnState(shape, property));
        var toolkit = shape.Future.Where(member => member.Origin == Origin.ToolkitProperty).Select(member => member.Source);
        foreach (var member in plain.Concat(toolkit).Where(member => !excused.Contains(member.Name)))
        {
            shape.Refuse(Rules.PlainPropertyInTrackedClass, member.Locations[0], member.Name);
        }
    }

    // A setter that only forwards to tracked properties, or to a base, loses nothing.
    private static bool HasOwnState(ClassShape shape, IPropertySymbol property) =>
        property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is PropertyDeclarationSyntax { AccessorList.Accessors: var accessors }
        && property is { IsAbstract: false, IsPartialDefinition: false }
        && accessors.FirstOrDefault(accessor => accessor.IsKind(SyntaxKind.SetAccessorDeclaration)) is { } setter
        && (!setter.HasBody() || setter.DescendantNodes().Any(node => node.IsKind(SyntaxKind.FieldExpression)
            || (node is SimpleNameSyntax name && CodeUsage.IsWritten(name) && shape.Symbol.GetMembers(name.Identifier.ValueText) is [IFieldSymbol { IsStatic: false }])));
}

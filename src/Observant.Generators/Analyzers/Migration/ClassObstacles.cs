using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;
using Observant.Generators.Parsing;
using Observant.Generators.Text;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>What keeps a class from getting generated properties, whatever they are converted from.</summary>
internal static class ClassObstacles
{
    public static string? Of(MigrationScope scope, INamedTypeSymbol type)
    {
        if (Lineage.WrittenParts(type).SelectMany(part => part.AncestorsAndSelf()).OfType<TypeDeclarationSyntax>()
            .Any(part => part.Modifiers.Any(SyntaxKind.FileKeyword)))
        {
            return "its class is file-local, so no generator can add to it";
        }

        if (MigrationScope.AddsToEverySetter(type))
        {
            return "in this class a generated setter would also track, defer, dispatch or call OnAnyPropertyChanged";
        }

        if (type.GetMembers().FirstOrDefault(member => Names.IsReserved(member.Name) && IsWritten(member)) is { } reserved)
        {
            return $"its class declares '{reserved.Name}', a name that generated code uses";
        }

        return scope.RaisingOf(type) is null or { Changed.Call.Style: RaiseStyle.Impossible }
            ? "a base class owns PropertyChanged and has no raise method that Observant knows; add OnPropertyChanged to it"
            : null;
    }

    /// <summary>Why the generator would refuse to make this property from a field.</summary>
    public static string? ToField(IFieldSymbol field, string propertyName)
    {
        var type = field.ContainingType;
        bool hides = type.Bases().SelectMany(ancestor => ancestor.GetMembers(propertyName))
            .Any(member => member.DeclaredAccessibility != Accessibility.Private);
        if (hides)
        {
            return "it hides a member of a base class";
        }

        return Visibility.Allows(field.Type, type) ? null : "its type is less accessible than a public property";
    }

    private static bool IsWritten(ISymbol member) =>
        member.DeclaringSyntaxReferences.Any(part => !ParseContext.IsOutput(part.SyntaxTree));
}

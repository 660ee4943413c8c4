using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>
/// Where a class's own code mentions each name. It goes by spelling, so it can find a use too many but never misses
/// one; what it decides only ever errs toward the safe side.
/// </summary>
internal sealed class CodeUsage
{
    private readonly ILookup<string, SimpleNameSyntax> _mentions;

    public CodeUsage(IEnumerable<TypeDeclarationSyntax> parts) =>
        _mentions = parts.SelectMany(part => part.DescendantNodes(node => node is not AttributeListSyntax))
            .OfType<SimpleNameSyntax>().ToLookup(name => name.Identifier.ValueText);

    public IEnumerable<IGrouping<string, SimpleNameSyntax>> All => _mentions;

    public IEnumerable<SimpleNameSyntax> Of(string name) => _mentions[name];

    public IEnumerable<SimpleNameSyntax> WritesTo(string name) => _mentions[name].Where(mention => IsWritten(mention));

    /// <summary>
    /// Whether an object initializer can replace the member's value, which it does after every constructor has run.
    /// </summary>
    public bool IsSetByInitializer(ISymbol member) => member is IPropertySymbol { SetMethod.IsInitOnly: true }
        || (member is IFieldSymbol
            && WritesTo(member.Name).Any(write => HomeOf(write).IsKind(SyntaxKind.InitAccessorDeclaration)));

    /// <summary>Whether the code uses an event as a delegate, which only a field-like event allows.</summary>
    public bool Invokes(string eventName) => _mentions[eventName].Any(name =>
        (name.Parent is not MemberAccessExpressionSyntax access || access.Name != name
            || access.Expression is ThisExpressionSyntax || IsWritten(name))
        && WholeOf(name).Parent?.Kind() is not (SyntaxKind.AddAssignmentExpression or SyntaxKind.SubtractAssignmentExpression)
        && name.Parent?.Parent?.Parent is var call && (call is null || AttributeUse.NameOf(call) is null));

    /// <summary>The accessor, method or other member in which a mention stands.</summary>
    public static SyntaxNode? HomeOf(SyntaxNode mention) =>
        mention.Ancestors().FirstOrDefault(node => node is AccessorDeclarationSyntax or MemberDeclarationSyntax);

    /// <summary>Whether a mention runs while the object is being made, and not later from a lambda.</summary>
    public static bool IsInConstruction(SyntaxNode mention) =>
        mention.Ancestors().FirstOrDefault(
            node => node is AnonymousFunctionExpressionSyntax or AccessorDeclarationSyntax or MemberDeclarationSyntax)
            is ConstructorDeclarationSyntax;

    public static ExpressionSyntax WholeOf(SimpleNameSyntax name) =>
        name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : name;

    public static bool IsWritten(ExpressionSyntax place)
    {
        SyntaxNode target = place is SimpleNameSyntax name ? WholeOf(name) : place;
        while (target.Parent is ParenthesizedExpressionSyntax or ArgumentSyntax { Parent: TupleExpressionSyntax }
            or TupleExpressionSyntax)
        {
            target = target.Parent;
        }

        return target.Parent switch
        {
            AssignmentExpressionSyntax assignment =>
                assignment.Left == target && assignment.Parent is not InitializerExpressionSyntax,
            ArgumentSyntax argument => argument.RefKindKeyword.Kind() is SyntaxKind.RefKeyword or SyntaxKind.OutKeyword,
            RefExpressionSyntax => true,
            var other => other?.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression
                or SyntaxKind.PostIncrementExpression or SyntaxKind.PostDecrementExpression,
        };
    }
}

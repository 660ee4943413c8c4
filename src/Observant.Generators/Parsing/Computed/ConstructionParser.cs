using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Finds out how values can get into a class past its setters, and whether its constructors own up to them.</summary>
internal static class ConstructionParser
{
    public static ConstructionModel Parse(ClassShape shape, IReadOnlyCollection<GraphNode> nodes)
    {
        var model = shape.Model!;
        var constructors = shape.Marks.Parts.SelectMany(part => part.Members).OfType<ConstructorDeclarationSyntax>()
            .Where(constructor => !constructor.Modifiers.Any(SyntaxKind.StaticKeyword)).ToList();
        var primary = shape.Marks.Parts.Where(part => part.ParameterList is not null).Select(part => part.Identifier).ToList();
        bool declares = constructors.Count > 0 || primary.Count > 0;
        bool mayAttach = nodes.Any(node => node.Reads.Any(read => read is PathRead or HeardRead))
            || model.Tracking?.Members.Any(member => member.IsDeep) == true
            || model.HookedCollections.Any()
            || model.Dispatch == Feature.Declared;
        if (!mayAttach && !declares)
        {
            return new ConstructionModel(false, [], false, [], false);
        }

        // A constructor may leave the call to a method of the class.
        var callers = shape.Usage.Of(Names.Initialize).Select(CodeUsage.HomeOf).ToList();
        callers.AddRange(callers.OfType<MethodDeclarationSyntax>()
            .SelectMany(method => shape.Usage.Of(method.Identifier.ValueText)).Select(CodeUsage.HomeOf).ToList());
        var uninitialized = constructors
            .Where(constructor => (constructor.Body is not null || constructor.ExpressionBody is not null)
                && !constructor.Initializer.IsKind(SyntaxKind.ThisConstructorInitializer) && !callers.Contains(constructor))
            .Select(constructor => constructor.Identifier).Concat(primary);
        return new ConstructionModel(
            declares,
            [.. uninitialized.Select(name => name.GetLocation().ToPlace())],
            callers.Count > 0,
            mayAttach ? [.. shape.Future.Where(member => IsGuarded(shape, member)).Select(member => member.Name)] : [],
            mayAttach && shape.Usage.Invokes("PropertyChanged"));
    }

    // The value is made by the initializer, or comes through the setter, and only the getter hands it out.
    private static bool IsGuarded(ClassShape shape, FutureMember member) =>
        member.Origin is Origin.Field or Origin.PartialProperty or Origin.Exposure
        && (member.Marked!.Initializer is not { } initializer || IsFresh(initializer))
        && (member.Origin == Origin.PartialProperty
            ? member.Source is IPropertySymbol { SetMethod: not null } || !shape.Usage.WritesTo(member.Name).Any()
            : member.Source is IFieldSymbol { DeclaredAccessibility: Accessibility.Private }
                && !shape.Usage.Of(member.Source.Name).Any());

    private static bool IsFresh(SyntaxNode value) => value switch
    {
        LiteralExpressionSyntax or DefaultExpressionSyntax => true,
        PostfixUnaryExpressionSyntax suppressed => IsFresh(suppressed.Operand),
        PrefixUnaryExpressionSyntax signed => IsFresh(signed.Operand),
        BaseObjectCreationExpressionSyntax creation =>
            (creation.ArgumentList?.Arguments ?? default).All(argument => IsFresh(argument.Expression))
                && (creation.Initializer is null || IsFresh(creation.Initializer)),
        InitializerExpressionSyntax items => items.Expressions.All(IsFresh),
        AssignmentExpressionSyntax member => IsFresh(member.Right),
        CollectionExpressionSyntax items =>
            items.Elements.All(item => item is ExpressionElementSyntax element && IsFresh(element.Expression)),
        _ => false,
    };
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration.HandWritten;

/// <summary>The hand-written properties of a class that do nothing that a generated one would not.</summary>
internal static class HandWrittenConversions
{
    public static IEnumerable<MemberConversion> Find(MigrationScope scope, INamedTypeSymbol type)
    {
        // Generated code takes a record's event out of its equality.
        if (type.IsRecord || !type.AllInterfaces.Any(implemented => implemented.Name == "INotifyPropertyChanged")
            || MigrationScope.AddsToEverySetter(type))
        {
            return [];
        }

        var backed = from property in type.GetMembers().OfType<IPropertySymbol>()
                     where property
                         is { IsStatic: false, IsIndexer: false, IsPartialDefinition: false, SetMethod.IsInitOnly: false }
                     let declaration =
                         property.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as PropertyDeclarationSyntax
                     where declaration is { ContainsDiagnostics: false } && !declaration.SyntaxTree.IsGenerated()
                     let field = FieldOf(scope, property)
                     where field is not null
                     group (property, declaration, field) by field.Name;
        return from sharers in backed
               where sharers.Count() == 1
               let only = sharers.First()
               let conversion = Convert(scope, only.property, only.declaration, only.field)
               where conversion is not null
               select conversion;
    }

    private static HandWrittenConversion? Convert(
        MigrationScope scope, IPropertySymbol property, PropertyDeclarationSyntax declaration, IFieldSymbol field)
    {
        if (declaration.ExplicitInterfaceSpecifier is not null
            || FieldRemovals.HasDirectiveInside(declaration)
            || scope.TextOf(property.ContainingType).InactiveCodeMentions($" {property.Name}")
            || scope.HooksOf(property.ContainingType, property.Name).Any()
            || property.GetAttributes().Concat(field.GetAttributes()).Any(KnownAttributes.IsObservant)
            || SetterBehaviour.Of(scope, property, field) is not { } setter
            || !CanRaiseFurtherNames(scope, property, field, setter))
        {
            return null;
        }

        var conversion = new HandWrittenConversion(property, declaration, setter, KeptField: null);
        if (field.AssociatedSymbol is not null)
        {
            return field.GetAttributes().IsEmpty && scope.AllowsPartialProperty(declaration.Initializer is not null)
                ? conversion
                : null;
        }

        if (field.DeclaringSyntaxReferences[0].GetSyntax()
                is not VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax whole } variable
            || variable.SyntaxTree.IsGenerated() || FieldRemovals.HasDirectiveInside(whole))
        {
            return null;
        }

        bool isOverridable = property.IsVirtual || (property.IsOverride && !property.IsSealed);
        if (whole.AttributeLists.Count == 0
            && CanMove(scope, variable, declaration)
            && FieldRemovals.Plan(
                scope, field, property.Name, isOverridable, !setter.Commands.IsEmpty, declaration) is { } removal)
        {
            return conversion with { Removal = removal };
        }

        bool canKeepField = IsShapedAsGenerated(property, declaration)
            && !field.GetAttributes().Any(KnownAttributes.IsForwarded)
            && !scope.TextOf(property.ContainingType).InactiveCodeMayWrite(field.Name)
            && (CanMove(scope, variable, declaration) || whole.Declaration.Variables.Count == 1)
            && !OtherGenerators.MayRead(scope, property);
        return canKeepField ? conversion with { KeptField = variable } : null;
    }

    /// <summary>
    /// Whether a field can be declared where its property is, although initializers run in the order of the text.
    /// </summary>
    public static bool CanMove(MigrationScope scope, VariableDeclaratorSyntax variable, PropertyDeclarationSyntax property) =>
        ConditionAround(variable) == ConditionAround(property)
        && (variable.Initializer is null
            || (variable.SyntaxTree == property.SyntaxTree
                && (AreNeighbours(variable.Parent!.Parent!, property) || !HasSideEffect(scope, variable.Initializer))));

    private static bool AreNeighbours(SyntaxNode field, SyntaxNode property) =>
        field is FieldDeclarationSyntax { Declaration.Variables.Count: 1 }
        && (field.FullSpan.End == property.FullSpan.Start || property.FullSpan.End == field.FullSpan.Start);

    private static bool HasSideEffect(MigrationScope scope, SyntaxNode initializer) => initializer.DescendantNodes().Any(node =>
        (node is InvocationExpressionSyntax call && !OnlyMakesValue(scope.ModelOf(call).GetOperation(call)))
        || node is AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax }
        || node.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PostIncrementExpression
            or SyntaxKind.PreDecrementExpression or SyntaxKind.PostDecrementExpression);

    // Such as TimeSpan.FromSeconds(1) or Color.Parse("red"): a platform's method that is given nothing that it could change.
    private static bool OnlyMakesValue(IOperation? operation) => operation switch
    {
        INameOfOperation => true,
        IInvocationOperation { TargetMethod: { DeclaringSyntaxReferences.IsEmpty: true, ContainingType: var owner } } call =>
            (owner.IsUnder("System") || owner.IsUnder("Avalonia"))
            && (owner.IsValueType
                || owner.Name is "String" or "Path" or "Array" or "Enumerable" or "Math" or "Brush" or "Geometry")
            && (call.Instance is null || owner.IsReadOnly || owner.SpecialType == SpecialType.System_String)
            && call.Arguments.All(argument => argument.ArgumentKind != ArgumentKind.Explicit
                || (argument.Parameter?.RefKind == RefKind.None
                    && argument.Value.Type is { IsValueType: true } or { SpecialType: SpecialType.System_String })),
        _ => false,
    };

    private static string ConditionAround(SyntaxNode node)
    {
        var open = new Stack<string>();
        var first = node.SyntaxTree.GetRoot().GetFirstDirective();
        for (var directive = first; directive?.SpanStart < node.SpanStart; directive = directive.GetNextDirective())
        {
            if (directive is IfDirectiveTriviaSyntax)
            {
                open.Push(directive.ToString());
            }
            else if (directive is EndIfDirectiveTriviaSyntax && open.Count > 0)
            {
                open.Pop();
            }
        }

        return string.Concat(open);
    }

    private static IFieldSymbol? FieldOf(MigrationScope scope, IPropertySymbol property)
    {
        var type = property.ContainingType;
        var accessors = (property.DeclaringSyntaxReferences[0].GetSyntax() as PropertyDeclarationSyntax)?.AccessorList?.Accessors
            ?? [];
        var field = accessors.FirstOrDefault(accessor => accessor.IsKind(SyntaxKind.GetAccessorDeclaration)) switch
        {
            null => null,
            { Body: null, ExpressionBody: null } => accessors.All(accessor => accessor is { Body: null, ExpressionBody: null })
                ? null
                : type.GetMembers().OfType<IFieldSymbol>()
                    .FirstOrDefault(f => SymbolEqualityComparer.Default.Equals(f.AssociatedSymbol, property)),
            _ => scope.BodyOf(property.GetMethod!)?.ChildOperations.First() is IBlockOperation
            {
                Operations:
                [IReturnOperation { ReturnedValue: IFieldReferenceOperation { Instance: IInstanceReferenceOperation } read }]
            } ? read.Field : null,
        };
        return field is { IsVolatile: false, IsReadOnly: false }
            && SymbolEqualityComparer.Default.Equals(field.ContainingType, type)
            && SymbolEqualityComparer.IncludeNullability.Equals(field.Type, property.Type)
            && !field.GetAttributes()
                .Any(attribute => attribute.AttributeClass?.Name is "ObservablePropertyAttribute" or "ReactiveAttribute")
                ? field
                : null;
    }

    public static bool IsShapedAsGenerated(IPropertySymbol property, PropertyDeclarationSyntax declaration) =>
        property.GetMethod!.DeclaredAccessibility == Accessibility.Public
        && declaration.Modifiers.All(modifier => modifier.Kind() is SyntaxKind.PublicKeyword or SyntaxKind.VirtualKeyword);

    // [AlsoNotify] would add PropertyChanging for a name. Where that could be heard, only inference may take its place.
    private static bool CanRaiseFurtherNames(
        MigrationScope scope, IPropertySymbol property, IFieldSymbol field, SetterBehaviour setter) =>
        setter.FurtherNames.All(name =>
            Lineage.Of(property.ContainingType).SelectMany(type => type.GetMembers(name))
                .OfType<IPropertySymbol>().FirstOrDefault() is { } further
            && (setter.Announced != Announcement.OwnName || !scope.Index.ListensToChanging(property.ContainingType)
                || further.DeclaringSyntaxReferences.SelectMany(part => ClassText.NamesIn(part.GetSyntax()))
                    .Any(read => read == property.Name || read == field.Name)));
}

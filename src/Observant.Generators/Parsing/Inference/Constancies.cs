using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>How far a property can be trusted to say when it changes.</summary>
internal enum Constancy
{
    /// <summary>It does not change.</summary>
    Fixed,

    Raised,

    /// <summary>It is not seen to change unheard, and its class notifies, or a class that implements it may.</summary>
    Doubtful,

    /// <summary>Its class notifies, but nothing is seen to raise it when it is set.</summary>
    Plain,

    /// <summary>It can change, and its class does not notify.</summary>
    Silent,

    /// <summary>Nothing raises it, but its getter can be walked.</summary>
    Walkable,
}

/// <summary>Judges the properties of children and bases.</summary>
internal sealed class Constancies(ProjectCode code)
{
    public static bool IsLeftToImplementer(ISymbol member) =>
        member.IsAbstract || member.ContainingType.TypeKind == TypeKind.Interface;

    public static bool IsOverridable(ISymbol member) =>
        (member.IsAbstract || member.IsVirtual || member.IsOverride) && !member.IsSealed && !member.ContainingType.IsSealed;

    public static bool HasGeneratedGetter(IPropertySymbol property) =>
        property.GetMethod?.GetAttributes().Any(data => data.AttributeClass?.Name == "CompilerGeneratedAttribute") == true;

    /// <summary>Whether code that is given such an object could find it changed the next time.</summary>
    public bool CanChange(ITypeSymbol type) => CanChange(type, new HashSet<ITypeSymbol>(SymbolEqualityComparer.Default));

    public Constancy Of(IPropertySymbol property, bool classNotifies)
    {
        var constancy = code.IsInProject(property)
            ? InProject(property.OriginalDefinition, classNotifies)
            : InLibrary(property, classNotifies);
        return constancy == Constancy.Fixed && IsOverridable(property) && !Platform.Owns(property)
            ? Constancy.Doubtful
            : constancy;
    }

    private static bool IsSettable(IPropertySymbol property) =>
        property is { SetMethod.IsInitOnly: false, ContainingType.IsValueType: false };

    private static Constancy InLibrary(IPropertySymbol property, bool classNotifies)
    {
        var type = property.ContainingType;
        if (property.Name == "CancelCommand" && type.IsUnder("Observant")
            && type.Name is "AsyncCommandBase" or "IAsyncLiveCommand")
        {
            return Constancy.Fixed;
        }

        if (classNotifies)
        {
            // Another assembly does not show its private setters.
            return LibraryFactsParser.Holds(LibraryFact.Unraised, property) ? Constancy.Plain
                : !IsSettable(property) && HasGeneratedGetter(property) ? Constancy.Doubtful
                : Constancy.Raised;
        }

        if (Platform.Owns(type) && (Platform.IsImmutable(type) || type.TypeKind != TypeKind.Interface))
        {
            return Platform.IsImmutable(type) ? Constancy.Fixed : Constancy.Silent;
        }

        return IsSettable(property) ? Constancy.Silent
            : IsLeftToImplementer(property) ? Constancy.Doubtful
            : HasGeneratedGetter(property) || type.IsValueType || IsImmutableRecord(type) ? Constancy.Fixed
            : Constancy.Silent;
    }

    private static bool IsImmutableRecord(INamedTypeSymbol type) =>
        (type.IsRecord || type.IsAnonymousType) && type.GetMembers().OfType<IPropertySymbol>()
            .All(property => !IsSettable(property) && (property.IsImplicitlyDeclared || !property.Type.IsNotifying()));

    private static IEnumerable<SyntaxNode> CodeOfSetter(SyntaxNode? declaration) =>
        (declaration as BasePropertyDeclarationSyntax)?.AccessorList?.Accessors
            .Where(accessor => accessor.IsKind(SyntaxKind.SetAccessorDeclaration))
            .SelectMany(setter => setter.DescendantNodes()) ?? [];

    private Constancy InProject(IPropertySymbol property, bool classNotifies)
    {
        var shape = code.ShapeOf(property.ContainingType);
        if (shape?.FutureNamed(property.Name) is { } future)
        {
            return future.Marked?.Has(Mark.DoNotNotify) == true && future.Origin != Origin.Exposure ? Constancy.Plain
                : classNotifies ? Constancy.Raised
                : Constancy.Fixed;
        }

        if (property.IsAutoProperty() && !IsLeftToImplementer(property))
        {
            bool isRewritten = IsSettable(property) && code.Stored.IsRewritten(property);
            return !classNotifies ? (isRewritten ? Constancy.Silent : Constancy.Fixed)
                : property.IsVirtual && !isRewritten ? Constancy.Raised
                : !isRewritten ? Constancy.Fixed
                : code.CodeOf(property.ContainingType)?.HandRaising.IsRaised(property.Name) == true ? Constancy.Doubtful
                : Constancy.Plain;
        }

        if (code.BodyOf(property) is null || shape is null)
        {
            return classNotifies ? Constancy.Raised
                : IsSettable(property) ? Constancy.Silent
                : IsLeftToImplementer(property) ? Constancy.Doubtful
                : Constancy.Fixed;
        }

        return classNotifies && IsRaised(property, shape) ? Constancy.Raised : Constancy.Walkable;
    }

    private bool IsRaised(IPropertySymbol property, ClassShape shape)
    {
        bool isInferred = shape.Model?.Raising is not null
            && property is { IsIndexer: false, DeclaredAccessibility: not Accessibility.Private }
            && !shape.Marks.Members.Exists(member => member.Name == property.Name && member.Has(Mark.DoNotNotify));
        var setter = CodeOfSetter(code.SyntaxOf(property)).ToList();
        if (isInferred && setter.Count == 0)
        {
            return true;
        }

        // A setter that calls nothing raises nothing, and inference sees only what it stores in other properties.
        bool storesByItself = setter.Exists(node => node.IsKind(SyntaxKind.FieldExpression) || (node is SimpleNameSyntax name
            && CodeUsage.IsWritten(name) && shape.Symbol.GetMembers(name.Identifier.ValueText) is [IFieldSymbol]));
        var byHand = code.CodeOf(property.ContainingType)!.HandRaising;
        bool isForwarded = byHand.ForwardsNames && code.BodyOf(property) is ArrowExpressionClauseSyntax body
            && body.Expression.LastName() == property.Name;
        return isForwarded
            || byHand.IsRaised(property.IsIndexer ? "Item[]" : property.Name)
            || setter.Exists(node => node is InvocationExpressionSyntax)
            || (isInferred && !storesByItself);
    }

    private bool CanChange(ITypeSymbol type, HashSet<ITypeSymbol> seen)
    {
        if (!Flow.MayHoldObjects(type) || !seen.Add(type.OriginalDefinition) || code.Assumptions.Covers(type))
        {
            return false;
        }

        if (type.IsNotifying() || type.IsObservableCollection())
        {
            return true;
        }

        if (type is not INamedTypeSymbol named || Platform.Owns(named))
        {
            bool isFixed = type.TypeKind is TypeKind.Interface or TypeKind.TypeParameter || Platform.IsImmutable(type);
            return !isFixed || type.Components().Skip(1).Any(part => CanChange(part, seen));
        }

        return code.AllMembersOf(named).Where(member => !member.IsStatic).Any(member => member switch
        {
            IPropertySymbol property => IsSettable(property) || CanChange(property.Type, seen),
            IFieldSymbol { IsImplicitlyDeclared: false } field =>
                (!field.IsReadOnly && named.IsReferenceType) || CanChange(field.Type, seen),
            _ => false,
        });
    }
}

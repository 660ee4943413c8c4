using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Reads <c>[ValidateDeep]</c>.</summary>
internal static class ChildrenParser
{
    public static IEnumerable<ParsedCheck> Parse(DeclaredClass shape, FutureMembers members, FindingsBuilder found)
    {
        var marked = shape.Marks.Members.Where(member => member.Has(Mark.ValidateDeep) && member.Symbol is not IMethodSymbol);
        foreach (var member in marked)
        {
            var (kind, child) = Classify(shape, member.Type);
            if (WhyNot(shape, member, child) is { } reason)
            {
                bool canBeMarked = reason == NotValidated(child) && child is { TypeKind: TypeKind.Class, IsRecord: false };
                var problem = Rules.CannotCheck.At(member.Location, nameof(Mark.ValidateDeep), member.Name, reason);
                string? toMark = canBeMarked ? child.OriginalDefinition.GetDocumentationCommentId() : null;
                found.Report(problem with { Suggestion = toMark });
                continue;
            }

            // A wrapper may be the UI thread's copy, so an exposed collection is read from its field.
            var future = member.Symbol is IFieldSymbol ? members.FirstOrDefault(each => each.Marked == member) : null;
            string name = future?.Name ?? member.Name;
            var model = new ChildrenModel(name, future?.Origin == Origin.Exposure ? member.Name : name, kind);
            var use = kind == ChildrenKind.Child ? CheckUse.Value : CheckUse.Children;
            yield return new ParsedCheck(model, new CheckSource(model.Key, model.Member, use, member[Mark.ValidateDeep]!.Syntax));
        }
    }

    private static (ChildrenKind, ITypeSymbol) Classify(DeclaredClass shape, ITypeSymbol type) => type.ItemType() switch
    {
        _ when IsValidated(shape, type) => (ChildrenKind.Child, type),
        INamedTypeSymbol pair when pair.Is(SymbolFacts.Generic, "KeyValuePair`2") => (ChildrenKind.Values, pair.TypeArguments[1]),
        { } item => (ChildrenKind.Items, item),
        null when CollectionItems.IsCollection(type) => (ChildrenKind.Items, shape.Context.Compilation.ObjectType),
        null => (ChildrenKind.Child, type),
    };

    private static bool IsValidated(DeclaredClass shape, ITypeSymbol type) =>
        shape.Context.IsValidated(type) || (type.TypeKind != TypeKind.Class && type.Implements("Observant", "IValidated"));

    private static string NotValidated(ITypeSymbol child) => $"'{child.Name}' is not validated; give it [Validate]";

    // What stands behind an interface or an abstract class is known only at run time.
    private static string? WhyNot(DeclaredClass shape, MarkedMember member, ITypeSymbol child) => child switch
    {
        _ when member.Symbol.IsStatic => "it is static",
        _ when member.Symbol is IPropertySymbol { GetMethod: null } or { CanBeReferencedByName: false } =>
            "it cannot be read by name",
        _ when IsValidated(shape, child) => null,
        _ when child.Implements(SymbolFacts.ComponentModel, "INotifyDataErrorInfo") && child.TypeKind == TypeKind.Class =>
            $"'{child.Name}' validates in its own way; ask it in a [Rule]",
        { TypeKind: TypeKind.Interface or TypeKind.TypeParameter or TypeKind.Error } or { SpecialType: SpecialType.System_Object }
            when !CollectionItems.IsCollection(child) => null,
        { TypeKind: TypeKind.Class, IsAbstract: true } => null,
        { TypeKind: TypeKind.Class } when !Platform.Owns(child) => NotValidated(child),
        _ => "it holds neither a validated object nor a collection of them",
    };
}

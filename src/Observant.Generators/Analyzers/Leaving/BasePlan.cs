using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>
/// Decides which classes can do without <c>ObservableObject</c>, and what becomes of the other uses of that type.
/// </summary>
internal sealed class BasePlan
{
    public const string TypeName = "ObservableObject";

    private static readonly string[] Inherited =
        ["SetProperty", "SetPropertyAndNotifyOnCompletion", "TaskNotifier", "OnPropertyChanging"];

    private static readonly string[] NeedingBase = ["ObservableProperty", "ObservableRecipient"];

    public BasePlan(WrittenCode code)
    {
        var mentions = code.OfToolkit(TypeName).Where(mention => mention.Attribute is null).ToList();
        var declarations = mentions.Where(IsBase).Concat(code.Attributes(TypeName))
            .Concat(code.Attributes("INotifyPropertyChanged"));
        TypeUses = mentions.FindAll(mention => !IsBase(mention));
        string? test = TypeUses.Where(IsNarrowingTest).Select(use => use.Owner?.Name ?? "the program").FirstOrDefault();
        Obstacle = test is not null ? $"'{test}' tests for {TypeName} at run time; test for a type of your own first"
            : code.InMarkup($@":{TypeName}\b").Any() ? $"XAML names {TypeName}"
            : TypeUses.Exists(use => !WrittenCode.CanChange(use))
                ? $"a project that does not reference Observant names {TypeName}"
            : null;

        var calls = code.OfToolkit(Inherited).ToLookup(RootAround);
        var attributes = NeedingBase.SelectMany(code.Attributes).ToLookup(RootAround);
        var inactive = code.Inactive([.. Inherited, .. NeedingBase]).ToList();
        Roots = [.. from declaration in declarations
                    group declaration by IdOf(declaration.Owner!) into parts
                    select new RootClass([.. parts], [.. calls[parts.Key]], [.. attributes[parts.Key]], inactive)];
    }

    public List<RootClass> Roots { get; }

    /// <summary>Constraints, variables, casts and the like. They come to say <c>INotifyPropertyChanged</c>.</summary>
    public List<Mention> TypeUses { get; }

    /// <summary>Why no class may lose the base. Null if each is judged by itself.</summary>
    public string? Obstacle { get; }

    public static string IdOf(ITypeSymbol type) => type.OriginalDefinition.GetDocumentationCommentId() ?? "";

    /// <summary>The class, or the base of it, that takes its event from the Toolkit.</summary>
    public static ITypeSymbol? RootOf(ITypeSymbol type) => Lineage.Of(type).LastOrDefault(level => !Toolkit.Owns(level)
        && (Toolkit.Owns(level.BaseType) || level.GetMembers("PropertyChanged").Any(Toolkit.Owns)));

    public static bool IsBase(Mention mention) => mention.Whole.Parent is BaseTypeSyntax;

    // A nested class may use what the class around it inherits.
    private static string? RootAround(Mention mention)
    {
        var type = mention.Owner;
        while (type is not null && RootOf(type) is null)
        {
            type = type.ContainingType;
        }

        return type is null ? null : IdOf(RootOf(type)!);
    }

    // Controls and collections would pass a test for the interface. That does no harm where it only leads to a subscription.
    private static bool IsNarrowingTest(Mention use)
    {
        if (use.Whole.Parent is not DeclarationPatternSyntax { Designation: SingleVariableDesignationSyntax variable })
        {
            return use.IsTypeTest;
        }

        var reads = variable.FirstAncestorOrSelf<MemberDeclarationSyntax>()!.DescendantNodes().OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == variable.Identifier.ValueText).ToList();
        return reads.Count == 0
            || reads.Exists(read =>
                read.Parent is not MemberAccessExpressionSyntax { Name.Identifier.ValueText: "PropertyChanged" });
    }
}

using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>
/// Makes a check of each property's validation attributes, and of the class's. A settable property gets one even with no
/// attribute, since its change clears the errors that were set for it.
/// </summary>
internal sealed class AttributeChecksParser(DeclaredClass shape, FutureMembers members, FindingsBuilder found)
{
    private readonly List<CheckedProperty> _properties = CheckedProperties.Of(shape, members);
    private readonly HashSet<string> _compared = [];

    /// <inheritdoc cref="ValidationModel.TrimSafeMembers"/>
    public List<string> TrimSafeMembers { get; } = [];

    private SyntaxNode ClassSite => shape.Marks[Mark.Validate]?.Syntax ?? (SyntaxNode)shape.Marks.Parts[0];

    public IEnumerable<ParsedCheck> Parse()
    {
        var own = _properties.Where(property => !property.IsCheckedByBase).ToList();
        var checks = own.Where(property => property.Checks.Any() && CanCheck(property))
            .ToDictionary(property => property.Name, ParseAttributes);
        foreach (var property in _properties)
        {
            if (checks.TryGetValue(property.Name, out var check))
            {
                yield return check;
            }
            else if (Unchecked(property) is { } use)
            {
                var model = new PropertyCheckModel(property.Name, property.Member) { IsJudgedBySetter = use == CheckUse.Set };
                yield return new ParsedCheck(model, new CheckSource(model.Key, property.Name, use, SiteOf(property)));
            }
        }

        if (ParseClass() is { } whole)
        {
            yield return new ParsedCheck(whole, null);
        }
    }

    private static bool IsNullableValue(ITypeSymbol type) => type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;

    private CheckUse? Unchecked(CheckedProperty property) => property switch
    {
        { Change: null } => _compared.Contains(property.Name) ? CheckUse.Value : null,
        { IsCheckedByBase: true } => null,
        _ => property.Change,
    };

    private bool CanCheck(CheckedProperty property)
    {
        string? reason = property.Symbol switch
        {
            { IsStatic: true } => "it is static",
            IPropertySymbol { GetMethod: null } => "it has no getter",
            _ when property.IsPlainField => "it is a plain field; add [Notify], or make it a property",
            _ when !PropertyParser.CanHold(property.Type) => "its value cannot be given to an attribute",
            _ => null,
        };
        var first = property.Checks.First();
        return reason is null || found.Refuse(Rules.CannotCheck, LocationOf(first), first.Name, property.Name, reason);
    }

    private ParsedCheck ParseAttributes(CheckedProperty property)
    {
        var annotations = Usable(property.Checks, property.Name);
        var attributes = annotations.Select(annotation => ParseAttribute(annotation, property)).OfType<AttributeModel>().ToList();
        var model = new PropertyCheckModel(property.Name, property.Member)
        {
            Attributes = [.. RequiredFirst(attributes)],
            Display = DisplayOf(property),
            Reads = annotations.Exists(annotation => CustomAttributes.ReadsObject(shape, annotation))
                ? [""]
                : [.. attributes.Select(attribute => attribute.Other?.Name).OfType<string>()],
            IsJudgedBySetter = property.Change == CheckUse.Set && AttributeTests.RunNoUserCode(annotations, property.Type),
            IsNullableValue = IsNullableValue(property.Type),
            IsDynamic = property.Type.TypeKind == TypeKind.Dynamic,
        };
        if (IsOwn(property) && AttributeTests.SparesReflection(annotations, property.Type))
        {
            TrimSafeMembers.AddRange(DocumentationIdsOf(property));
        }

        // A [Required] asks only whether there is a collection.
        bool readsItems = CollectionItems.IsCollection(property.Type) && annotations.Exists(each => each.BuiltIn != "Required");
        var use = readsItems ? CheckUse.Items : CheckUse.Value;
        return new ParsedCheck(model, new CheckSource(model.Key, property.Member, use, SiteOf(property)));
    }

    // A field's attributes are forwarded to its property, and so stand twice.
    private static IEnumerable<string> DocumentationIdsOf(CheckedProperty property)
    {
        string owner = property.Symbol.ContainingType.GetDocumentationCommentId()!.Substring("T:".Length);
        string id = $"P:{owner}.{property.Name}";
        return property.Symbol is IFieldSymbol field ? [$"F:{owner}.{field.Name}", id] : [id];
    }

    // As in the BCL's Validator, only the first is special.
    private static IEnumerable<AttributeModel> RequiredFirst(List<AttributeModel> attributes)
    {
        int first = attributes.FindIndex(attribute => attribute.IsRequired);
        return attributes.Select((attribute, index) => attribute with { IsRequired = index == first })
            .OrderBy(attribute => !attribute.IsRequired);
    }

    private AttributeModel? ParseAttribute(Annotation annotation, CheckedProperty property)
    {
        if (AttributeTests.For(shape, annotation, property.Type) is not { } test)
        {
            return null;
        }

        var model = new AttributeModel(annotation.Text, test)
        {
            IsRequired = annotation.Type.Implements(Annotations.Namespace, "RequiredAttribute"),
            CanExcludeLimits = !annotation.Type.GetMembers("MinimumIsExclusive").IsEmpty,
        };
        if (test != AttributeTest.Compare)
        {
            return model;
        }

        return FindOther(annotation, property) is { } other ? model with { Other = other } : null;
    }

    private ComparedProperty? FindOther(Annotation compare, CheckedProperty property)
    {
        string name = compare.Values is [string text] ? text : "";
        if (_properties.Find(each => each.Name == name && !each.IsPlainField && !each.Symbol.IsStatic) is not { } other)
        {
            var argument = IsOwn(property) ? compare.Syntax?.ArgumentList?.Arguments.FirstOrDefault()?.Expression : null;
            found.Report(UnknownNames.In(shape, members, compare.Name, name, argument ?? ClassSite));
            return null;
        }

        _compared.Add(name);
        bool isSameValueType = other.Type.IsValueType && other.Type.SameAs(property.Type);
        return new ComparedProperty(name, other.Member, DisplayOf(other), isSameValueType);
    }

    private PropertyCheckModel? ParseClass()
    {
        var inherited = shape.InheritsValidation ? [] : shape.Bases.SelectMany(level => level.Shape is { } source
            ? Annotations.OnClass(shape, source)
            : Annotations.OnCompiled(shape, level.Type).Where(annotation => !annotation.IsDisplay));
        var annotations = Usable(Annotations.OnClass(shape, shape).Concat(inherited), shape.Symbol.Name);
        return annotations.Count == 0 ? null : new PropertyCheckModel("", null)
        {
            Attributes = [.. annotations.Select(annotation => new AttributeModel(annotation.Text, AttributeTest.Context))],
            Reads = [""],
        };
    }

    private List<Annotation> Usable(IEnumerable<Annotation> annotations, string member) =>
    [
        .. annotations.Where(annotation => annotation.Mistake is not { } reason
            || found.Refuse(Rules.CannotCheck, LocationOf(annotation), annotation.Name, member, reason)),
    ];

    private AttributeText? DisplayOf(CheckedProperty property) =>
        property.Display is { } display && Usable([display], property.Name).Count > 0 ? display.Text : null;

    private bool IsOwn(CheckedProperty property) => property.Symbol.ContainingType.SameAs(shape.Symbol);

    private bool IsOwn(SyntaxNode? syntax) => syntax is not null && shape.Marks.Parts.Any(part => part.Contains(syntax));

    private Location LocationOf(Annotation annotation) =>
        (IsOwn(annotation.Syntax) ? annotation.Syntax! : ClassSite).GetLocation();

    // The compiler ignores what is aimed past a field, so there the attribute that generates the property serves.
    private SyntaxNode SiteOf(CheckedProperty property)
    {
        var marked = property.Symbol is IFieldSymbol ? members.Named(property.Name)?.Marked?.Attributes[0].Syntax : null;
        var written = property.Checks.Select(annotation => annotation.Syntax).FirstOrDefault(IsOwn);
        return marked ?? written ?? ClassSite;
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Reads the fields and partial properties that become notifying properties.</summary>
internal sealed class PropertyParser(DeclaredClass shape, FutureMembers taken)
{
    private static readonly string[] Setters =
        ["set", "protected internal set", "internal set", "protected set", "private protected set", "private set"];

    private readonly FindingsBuilder _found = new(shape, taken);

    public Found<List<PropertyModel>> Parse()
    {
        List<PropertyModel> properties = [];
        foreach (var member in shape.Marks.Members.Where(member => member.Has(Mark.Notify) || IsCovered(shape, member)))
        {
            if (WhyUnsupported(member) is { } reason)
            {
                _found.Refuse(Rules.UnsupportedMember, member.Location, member.Name, reason);
            }
            else if ((member.Symbol is IPropertySymbol symbol ? FromPartial(member, symbol) : FromField(member)) is { } property)
            {
                var origin = member.Symbol is IFieldSymbol ? Origin.Field : Origin.PartialProperty;
                _found.Add(new FutureMember(property.Name, origin, member.Symbol, member.Type, property.Type, member));
                var (comparison, comparer) = ComparisonParser.Parse(shape, _found, member);
                properties.Add(property with
                {
                    Comparison = comparison,
                    Comparer = comparer,
                    IsDynamic = member.Type.TypeKind == TypeKind.Dynamic,
                    IsOblivious = member.IsOblivious,
                    IsSilent = member.Has(Mark.DoNotNotify),
                    AlsoNotify = [.. member.Texts(Mark.AlsoNotify).Select(name => name.Text)],
                });
            }
        }

        UncoveredProperties.Report(shape, _found);
        foreach (var option in shape.Marks[Mark.Notify]?.Options
            .Where(option => option.NameEquals!.Name.LastName() is "Name" or "Setter" or "Virtual") ?? [])
        {
            _found.Refuse(Rules.InvalidOption, option.GetLocation(), option.NameEquals!.Name.ToString(), shape.Symbol.Name,
                "it is for fields");
        }

        return _found.Return(properties);
    }

    /// <summary>Whether a partial property is generated without an attribute of its own.</summary>
    public static bool IsCovered(DeclaredClass shape, MarkedMember member) =>
        member.Symbol is IPropertySymbol
        {
            IsPartialDefinition: true, PartialImplementationPart: null, IsStatic: false,
            IsIndexer: false
        } property
        && shape.NotifiesAll
        && (property.SetMethod is not null || member.Has(Mark.TrackDeep))
        && !member.Syntax.AttributeLists.SelectMany(list => list.Attributes).Any(attribute =>
            !member.Attributes.Any(use => use.IsObservant && use.Syntax == attribute)
                && AttributeTypes.BelongsToAnotherGenerator(attribute, member.Model));

    public static bool CanHold(ITypeSymbol type) =>
        type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String
        || (type is not ({ IsRefLikeType: true } or ITypeParameterSymbol { AllowsRefLikeType: true })
            && !type.Components().Any(
                part => part is IPointerTypeSymbol or IFunctionPointerTypeSymbol or { SpecialType: SpecialType.System_Void }));

    private string? WhyUnsupported(MarkedMember member) => member.Symbol switch
    {
        IFieldSymbol { IsConst: true } => "it is a constant",
        { IsStatic: true } => "it is static, and only an instance can raise PropertyChanged",
        IFieldSymbol { IsReadOnly: true } => "it is readonly; remove the modifier, or use [ExposeReadOnly] for a collection",
        IPropertySymbol { IsIndexer: true } or IMethodSymbol => "it is neither a field nor a partial property",
        IPropertySymbol when !member.Syntax.IsPartial() =>
            "it is not partial; declare it as 'partial' with no bodies, or use a field",
        IPropertySymbol { IsPartialDefinition: false } or IPropertySymbol { PartialImplementationPart: not null } =>
            "it already has an implementation",
        IPropertySymbol { SetMethod: null } when !member.Has(Mark.TrackDeep) => "it has no setter",
        { IsAbstract: true } => "it is abstract",
        _ when member.Has(Mark.ObservableProperty) => "the MVVM Toolkit generates it too; remove one of the attributes",
        _ when shape.IsTracked && !member.Has(Mark.Untracked) && member.IsObsoleteAsError =>
            "it is obsolete as an error, so tracking cannot read it; mark it [Untracked]",
        _ when !CanHold(member.Type) => "a pointer or a ref struct cannot be stored and compared",
        IFieldSymbol when !Visibility.Allows(member.Type, shape.Symbol) =>
            "its type is less accessible than a public property would be; widen the type, or use a partial property",
        _ => null,
    };

    private PropertyModel? FromField(MarkedMember member)
    {
        var use = member[Mark.Notify]!;
        if (PropertyNames.Claim(_found, member, use) is not { } name)
        {
            return null;
        }

        bool isVirtual = use.Constant("Virtual") is true
            && (!shape.Symbol.IsSealed || _found.Refuse(
                Rules.InvalidOption, use.Option("Virtual")!.GetLocation(), "Virtual", member.Name, "the class is sealed"));
        int access = use.Constant("Setter") as int? ?? 0;
        if (access < 0 || access >= Setters.Length)
        {
            _found.Refuse(
                Rules.InvalidOption, use.Option("Setter")!.GetLocation(), "Setter", member.Name, "it is not a member of Access");
            access = 0;
        }

        var forwarded = new ForwardedAttributes(shape, _found, member);
        return new PropertyModel(
            name, shape.Text.Of(member), isVirtual ? "public virtual" : "public", Storage.UserField, member.Name)
        {
            Preamble = [.. Documentation.Of(member), .. forwarded.For("property")],
            Getter = string.Join(" ", [.. forwarded.For("get"), "get"]),
            Setter = string.Join(" ", [.. forwarded.For("set"), .. NotNullPromise(member), Setters[access]]),
            IsOverridable = isVirtual,
        };
    }

    // Lets a constructor that sets the property count as having set the field.
    private IEnumerable<string> NotNullPromise(MarkedMember member) =>
        member.Type is { IsValueType: false, NullableAnnotation: NullableAnnotation.NotAnnotated }
        && member.Initializer is null
        && shape.Context.Language >= LanguageVersion.CSharp9
        && shape.Context.FindType("System.Diagnostics.CodeAnalysis.MemberNotNullAttribute") is not null
            ? [$"[global::System.Diagnostics.CodeAnalysis.MemberNotNull({CSharpText.Literal(member.Name)})]"]
            : [];

    private PropertyModel? FromPartial(MarkedMember member, IPropertySymbol symbol)
    {
        var syntax = (PropertyDeclarationSyntax)member.Syntax;
        foreach (var option in member[Mark.Notify]?.Options
            .Where(option => option.NameEquals!.Name.LastName() is "Name" or "Setter" or "Virtual") ?? [])
        {
            _found.Refuse(Rules.InvalidOption, option.GetLocation(), option.NameEquals!.Name.ToString(), member.Name,
                "a partial property has the name and modifiers that it is declared with");
        }

        bool needsFieldKeyword = syntax.Initializer is not null || symbol.SetMethod is null;
        if (!shape.Context.HasPartialProperties || (needsFieldKeyword && !shape.Context.HasFieldKeyword))
        {
            string what = !needsFieldKeyword
                ? "The partial property"
                : symbol.SetMethod is null ? "The get-only partial property" : "The initializer of the partial property";
            _found.Refuse(Rules.LanguageVersion, member.Location, $"{what} '{member.Name}'", needsFieldKeyword ? "14" : "13",
                "use a field");
            return null;
        }

        if (_found.FutureNamed(member.Name) is { } other)
        {
            _found.Refuse(
                Rules.NameClash, member.Location, member.Name, $"'{other.Source.Name}' gives a member of that name too");
            return null;
        }

        // A tracker reaches `field` only through the accessors, which must then exist and should not run an override.
        bool isOverridable = (symbol.IsVirtual || symbol.IsOverride) && !symbol.IsSealed && !shape.Symbol.IsSealed;
        bool usesKeyword = shape.Context.HasFieldKeyword
            && (needsFieldKeyword || (symbol.GetMethod is not null && !(isOverridable && shape.IsTracked)));
        return new PropertyModel(member.Name, shape.Text.Of(member), Spell(syntax.Modifiers),
            usesKeyword ? Storage.FieldKeyword : Storage.GeneratedField, usesKeyword ? null : BackingFieldName(member.Name))
        {
            Getter = Accessor(syntax, SyntaxKind.GetAccessorDeclaration),
            Setter = Accessor(syntax, SyntaxKind.SetAccessorDeclaration) ?? Accessor(syntax, SyntaxKind.InitAccessorDeclaration),
            IsInitOnly = symbol.SetMethod?.IsInitOnly == true,
            IsOverridable = isOverridable,
        };
    }

    // EF Core finds a backing field by this convention, and then loads an entity without marking it as changed.
    // A name that the class's code mentions means something already: a constructor's parameter, or a container's field.
    private string BackingFieldName(string property)
    {
        string name = "_" + char.ToLowerInvariant(property[0]) + property.Substring(1);
        bool isFree = shape.Symbol.GetMembers(name).IsEmpty && !shape.InheritedMembers(name).Any() && !Names.IsReserved(name)
            && PropertyNames.FromField(name) == property && name != shape.Symbol.Name && !shape.Usage.Of(name).Any();
        return isFree ? name : "_observantValueOf" + property;
    }

    private static string? Accessor(PropertyDeclarationSyntax property, SyntaxKind kind) =>
        property.AccessorList?.Accessors.FirstOrDefault(accessor => accessor.IsKind(kind)) is { } found
            ? Spell(found.Modifiers.Add(found.Keyword))
            : null;

    private static string Spell(SyntaxTokenList tokens) => string.Join(" ", tokens.Select(token => token.Text));
}

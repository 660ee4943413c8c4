using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Analyzers.Migration.HandWritten;
using Observant.Generators.Model;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>The <c>[ObservableProperty]</c> members of a class that would behave the same under <c>[Notify]</c>.</summary>
internal static class ToolkitConversions
{
    public static IEnumerable<MemberConversion> Find(MigrationScope scope, INamedTypeSymbol type)
    {
        var members = type.GetMembers()
            .Where(member => member.GetAttributes().Any(attribute => ToolkitNameOf(attribute) == "ObservablePropertyAttribute"))
            .Where(member => DeclarationOf(member) is { } declaration && !declaration.SyntaxTree.IsGenerated())
            .ToList();
        string? obstacle = members.Count == 0 ? null : WhyNot(scope, type);
        var found = members.ConvertAll(member => (obstacle ?? WhyNot(scope, member)) is { } reason ? Left(member, reason) : null);

        // The Toolkit's generator must still find each property that the attributes left to it name. Keeping one member
        // back for that reason leaves more attributes to it.
        while (true)
        {
            var kept = members.Where((_, index) => found[index] is LeftMember).Select(DeclarationOf).ToImmutableHashSet();
            var moving = members.Where(member => !kept.Contains(DeclarationOf(member))).ToLookup(DeclarationOf, NameOf);
            int leftBefore = found.Count(member => member is LeftMember);
            found = [.. members.Select((member, index) => found[index] as LeftMember ?? (kept.Contains(DeclarationOf(member))
                ? Left(member, "it shares its declaration with a field that stays")
                : Convert(scope, member, moving)))];
            if (found.Count(member => member is LeftMember) == leftBefore)
            {
                return found!;
            }
        }
    }

    private static MemberConversion Left(ISymbol member, string reason) =>
        new LeftMember(member.ContainingType, NameOf(member), IdentifierOf(member), reason);

    private static MemberConversion Convert(
        MigrationScope scope, ISymbol member, ILookup<MemberDeclarationSyntax?, string> moving)
    {
        string name = NameOf(member);
        var type = member.ContainingType;
        var attributes = (from attribute in member.GetAttributes()
                          let replacement = ReplacementOf(attribute)
                          where replacement is not null
                          select ((AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax(), replacement))
                              .ToImmutableArray();
        var conversion = new ToolkitConversion(type, name, IdentifierOf(member), attributes)
        {
            FurtherNames = [.. member.GetAttributes().SelectMany(FurtherNamesIn).Distinct()],
        };
        if (member is not IFieldSymbol field)
        {
            return conversion;
        }

        var namers = scope.Index.DerivedFrom(type).Prepend(type)
            .Where(relative => SymbolEqualityComparer.Default.Equals(relative.ContainingAssembly, type.ContainingAssembly))
            .SelectMany(relative => scope.TextOf(relative).AttributesNaming[name])
            .Where(attribute =>
                ClassText.NameOf(attribute) is "RelayCommand" or "NotifyPropertyChangedFor" or "NotifyCanExecuteChangedFor")
            .Select(attribute => attribute.FirstAncestorOrSelf<MemberDeclarationSyntax>()).ToList();
        conversion = conversion with
        {
            Companions = [.. namers.Append(DeclarationOf(field)).SelectMany(namer => moving[namer]).Distinct()],
        };
        return namers.TrueForAll(moving.Contains) && !scope.IsWinUIUnderAot ? conversion : AsPartial(scope, field, conversion);
    }

    private static MemberConversion AsPartial(MigrationScope scope, IFieldSymbol field, ToolkitConversion conversion)
    {
        var stuck = field.GetAttributes()
            .FirstOrDefault(attribute => ReplacementOf(attribute) is null && !IsForwardedByToolkit(attribute));
        bool isShared = DeclarationOf(field) is FieldDeclarationSyntax { Declaration.Variables.Count: > 1 };
        string? obstacle = stuck is not null ? $"{KnownAttributes.Display(stuck)} applies to the field"
            : isShared ? "the field shares its declaration"
            : null;
        bool refreshesCommand = conversion.Attributes.Any(pair => pair.New == "NotifyCanExecute");
        var successor = new Successor(conversion.Name, IsOverridable: false, refreshesCommand);
        string reader = scope.IsWinUIUnderAot ? "WinUI's" : "the Toolkit's";
        return obstacle is null && FieldRemovals.Plan(scope, field, successor, out obstacle) is { } removal
            ? conversion with { Removal = removal }
            : conversion.Left($"{reader} generator must see it, which takes a partial property, but {obstacle}");
    }

    private static string? WhyNot(MigrationScope scope, INamedTypeSymbol type)
    {
        var attributes = Lineage.Of(type).SelectMany(ancestor => ancestor.GetAttributes());
        if (attributes.FirstOrDefault(ValidatesOrBroadcasts) is { } onClass)
        {
            return $"its class has the Toolkit's {KnownAttributes.Display(onClass)}";
        }

        if (ClassObstacles.Of(scope, type) is { } obstacle)
        {
            return obstacle;
        }

        var raising = scope.RaisingOf(type)!;
        return RaisesTheSameWay(scope, type, raising.Changed, StepKind.Changed)
            && RaisesTheSameWay(scope, type, raising.Changing, StepKind.Changing)
                ? null
                : "the class's nearest raise method, which Observant would call, does not do the same as the Toolkit's";
    }

    private static string? WhyNot(MigrationScope scope, ISymbol member)
    {
        string name = NameOf(member);
        var type = member.ContainingType;
        var attributes = member.GetAttributes();
        var field = member as IFieldSymbol;
        return member switch
        {
            { IsStatic: true } or IFieldSymbol { IsReadOnly: true } => "it is static or readonly",
            IFieldSymbol when name.Length == 0 || name == member.Name => "the field's name gives none for a property",
            _ when attributes.FirstOrDefault(ValidatesOrBroadcasts) is { } toolkit =>
                $"it has the Toolkit's {KnownAttributes.Display(toolkit)}",
            _ when attributes.FirstOrDefault(KnownAttributes.IsObservant) is { } own =>
                $"it has {KnownAttributes.Display(own)} already",
            _ when IsValidated(scope, member) =>
                "ObservableValidator checks its attributes only while it has [ObservableProperty]",

            // Declaring it would change the JSON, and OBS0032 would warn of the field.
            IFieldSymbol when scope.IsSerializedByGenerator(type) =>
                "a JsonSerializerContext reaches its class, and does not see it",
            IFieldSymbol when attributes.FirstOrDefault(IsForwardedByOneOnly) is { } forwarded =>
                $"Observant and the Toolkit differ on whether {KnownAttributes.Display(forwarded)} reaches the property",
            _ => WhyHooksDiffer(scope, type, name) ?? (field is null ? null : ClassObstacles.ToField(field, name)),
        };
    }

    // ValidateAllProperties is generated from the members that carry [ObservableProperty].
    private static bool IsValidated(MigrationScope scope, ISymbol member) =>
        Lineage.Of(member.ContainingType).Any(ancestor => ancestor.Name == "ObservableValidator")
        && DeclarationOf(member)!.AttributeLists.SelectMany(list => list.Attributes)
            .Any(attribute => KnownAttributes.IsValidation(AttributeTypes.Resolve(attribute, scope.ModelOf(attribute))));

    // The Toolkit declares its four hooks whether or not they are implemented, and knows no others.
    private static string? WhyHooksDiffer(MigrationScope scope, INamedTypeSymbol type, string name)
    {
        string[] known = [$"On{name}Changing", $"On{name}Changed"];
        bool IsKnown(IMethodSymbol hook) => known.Contains(hook.Name) && hook.Parameters.Length is 1 or 2;
        if (scope.HooksOf(type, name).FirstOrDefault(hook => !IsKnown(hook)) is { } odd)
        {
            return $"Observant would take {odd.Name} for a hook, and the Toolkit does not";
        }

        var call = known.SelectMany(hook => scope.TextOf(type).Uses[hook]).FirstOrDefault(use =>
            scope.ModelOf(use).GetSymbolInfo(use).Symbol
                is IMethodSymbol { IsPartialDefinition: true, PartialImplementationPart: null });
        return call is null ? null : $"the class calls {call}, which only the Toolkit declares";
    }

    // Observant takes the nearest raise method, which may not be the one that the Toolkit calls.
    private static bool RaisesTheSameWay(MigrationScope scope, INamedTypeSymbol type, EventModel? raised, StepKind kind)
    {
        var toolkit = new EventModel(EventOwner.Other, new RaiseCall(RaiseStyle.Args, "OnProperty" + kind));
        return raised is null || (raised.Call == toolkit.Call && !raised.CallsOwnMethod)
            || (new SetterInterpreter(scope, type).Follow(raised, kind) is { } ours
                && ours == new SetterInterpreter(scope, type).Follow(toolkit, kind));
    }

    private static string NameOf(ISymbol member) => member is IFieldSymbol ? PropertyNames.FromField(member.Name) : member.Name;

    private static SyntaxToken IdentifierOf(ISymbol member) => member.DeclaringSyntaxReferences[0].GetSyntax() switch
    {
        VariableDeclaratorSyntax variable => variable.Identifier,
        PropertyDeclarationSyntax property => property.Identifier,
        var other => other.GetFirstToken(),
    };

    private static IEnumerable<string> FurtherNamesIn(AttributeData attribute) =>
        ReplacementOf(attribute) != "AlsoNotify" ? [] : attribute.ConstructorArguments
            .SelectMany(argument => argument is { Kind: TypedConstantKind.Array, IsNull: false } ? argument.Values : [argument])
            .Select(argument => argument.Value).OfType<string>();

    private static MemberDeclarationSyntax? DeclarationOf(ISymbol member) =>
        member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax().FirstAncestorOrSelf<MemberDeclarationSyntax>();

    private static string? ToolkitNameOf(AttributeData attribute) =>
        attribute.AttributeClass is { } type && type.IsIn("CommunityToolkit.Mvvm.ComponentModel") ? type.Name : null;

    private static string? ReplacementOf(AttributeData attribute) => ToolkitNameOf(attribute) switch
    {
        "ObservablePropertyAttribute" => "Notify",
        "NotifyPropertyChangedForAttribute" => "AlsoNotify",
        "NotifyCanExecuteChangedForAttribute" => "NotifyCanExecute",
        _ => null,
    };

    private static bool ValidatesOrBroadcasts(AttributeData attribute) =>
        ToolkitNameOf(attribute) is "NotifyDataErrorInfoAttribute" or "NotifyPropertyChangedRecipientsAttribute";

    private static bool IsForwardedByOneOnly(AttributeData attribute) =>
        KnownAttributes.IsForwarded(attribute) != IsForwardedByToolkit(attribute);

    private static bool IsForwardedByToolkit(AttributeData attribute) =>
        KnownAttributes.IsValidation(attribute)
            || (attribute.AttributeClass is { ContainingNamespace.Name: "DataAnnotations" } type
            && type.Name is "DisplayAttribute" or "EditableAttribute" or "KeyAttribute"
                or "UIHintAttribute" or "ScaffoldColumnAttribute");
}

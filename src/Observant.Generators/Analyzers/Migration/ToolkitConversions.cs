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
            .ToList();
        if (members.Count == 0
            || MigrationScope.AddsToEverySetter(type)
            || Lineage.Of(type).SelectMany(ancestor => ancestor.GetAttributes()).Any(ValidatesOrBroadcasts)
            || scope.RaisingOf(type) is not { } raising
            || !RaisesTheSameWay(scope, type, raising.Changed, StepKind.Changed)
            || !RaisesTheSameWay(scope, type, raising.Changing, StepKind.Changing))
        {
            return [];
        }

        // The Toolkit's generator must still find each property that the attributes left to it name. Keeping one member
        // back for that reason leaves more attributes to it.
        members.RemoveAll(member => !BehavesTheSame(scope, member));
        while (true)
        {
            var moving = members.ToLookup(DeclarationOf, NameOf);
            var conversions = members.Select(member => Convert(scope, member, moving)).ToList();
            var kept = members.Where((_, index) => conversions[index] is null).Select(DeclarationOf).ToImmutableHashSet();
            if (members.RemoveAll(member => kept.Contains(DeclarationOf(member))) == 0)
            {
                return conversions!;
            }
        }
    }

    private static ToolkitConversion? Convert(
        MigrationScope scope, ISymbol member, ILookup<MemberDeclarationSyntax?, string> moving)
    {
        string name = NameOf(member);
        var type = member.ContainingType;
        var attributes = (from attribute in member.GetAttributes()
                          let replacement = ReplacementOf(attribute)
                          where replacement is not null
                          select ((AttributeSyntax)attribute.ApplicationSyntaxReference!.GetSyntax(), replacement))
                              .ToImmutableArray();
        if (member is not IFieldSymbol field)
        {
            return new(type, name, ((PropertyDeclarationSyntax)DeclarationOf(member)!).Identifier, attributes);
        }

        var variable = (VariableDeclaratorSyntax)field.DeclaringSyntaxReferences[0].GetSyntax();
        var namers = scope.Index.DerivedFrom(type).Prepend(type)
            .Where(relative => SymbolEqualityComparer.Default.Equals(relative.ContainingAssembly, type.ContainingAssembly))
            .SelectMany(relative => scope.TextOf(relative).AttributesNaming[name])
            .Where(attribute =>
                ClassText.NameOf(attribute) is "RelayCommand" or "NotifyPropertyChangedFor" or "NotifyCanExecuteChangedFor")
            .Select(attribute => attribute.FirstAncestorOrSelf<MemberDeclarationSyntax>()).ToList();
        var conversion = new ToolkitConversion(type, name, variable.Identifier, attributes)
        {
            Companions = [.. namers.Append(DeclarationOf(field)).SelectMany(namer => moving[namer]).Distinct()],
        };
        if (namers.TrueForAll(moving.Contains) && !scope.IsWinUIUnderAot)
        {
            return conversion;
        }

        bool refreshesCommand = attributes.Any(pair => pair.replacement == "NotifyCanExecute");
        return variable.Parent is VariableDeclarationSyntax { Variables.Count: 1 }
            && field.GetAttributes().All(attribute => ReplacementOf(attribute) is not null || IsForwardedByToolkit(attribute))
            && FieldRemovals.Plan(scope, field, name, isOverridable: false, refreshesCommand) is { } removal
            ? conversion with { Removal = removal }
            : null;
    }

    private static bool BehavesTheSame(MigrationScope scope, ISymbol member)
    {
        string name = NameOf(member);
        var type = member.ContainingType;
        if (member.IsStatic || member is IFieldSymbol { IsReadOnly: true } || name.Length == 0
            || name == member.Name && member is IFieldSymbol
            || DeclarationOf(member) is not { } declaration || declaration.SyntaxTree.IsGenerated()
            || member.GetAttributes()
                .Any(attribute => ValidatesOrBroadcasts(attribute) || KnownAttributes.IsObservant(attribute)))
        {
            return false;
        }

        // ValidateAllProperties is generated from the members that carry [ObservableProperty].
        bool isValidated = Lineage.Of(type).Any(ancestor => ancestor.Name == "ObservableValidator") && declaration.AttributeLists
            .SelectMany(list => list.Attributes)
            .Any(attribute => KnownAttributes.IsValidation(AttributeTypes.Resolve(attribute, scope.ModelOf(attribute))));

        // A JSON context already drops the property. Declaring it would change the JSON, and OBS0032 would warn of the field.
        bool fieldDiffers = member is IFieldSymbol && (scope.IsSerializedByGenerator(type)
            || member.GetAttributes()
                .Any(attribute => KnownAttributes.IsForwarded(attribute) != IsForwardedByToolkit(attribute)));
        return !isValidated && !fieldDiffers && HooksStayTheSame(scope, type, name);
    }

    // The Toolkit declares its four hooks whether or not they are implemented, and knows no others.
    private static bool HooksStayTheSame(MigrationScope scope, INamedTypeSymbol type, string name)
    {
        string[] known = [$"On{name}Changing", $"On{name}Changed"];
        var hooks = scope.HooksOf(type, name).ToList();
        return hooks.TrueForAll(hook => known.Contains(hook.Name) && hook.Parameters.Length is 1 or 2)
            && known.SelectMany(hook => scope.TextOf(type).Uses[hook]).All(use =>
                scope.ModelOf(use).GetSymbolInfo(
                    use).Symbol is not IMethodSymbol { IsPartialDefinition: true, PartialImplementationPart: null });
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

    private static bool IsForwardedByToolkit(AttributeData attribute) =>
        KnownAttributes.IsValidation(attribute)
            || (attribute.AttributeClass is { ContainingNamespace.Name: "DataAnnotations" } type
            && type.Name is "DisplayAttribute" or "EditableAttribute" or "KeyAttribute"
                or "UIHintAttribute" or "ScaffoldColumnAttribute");
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration.HandWritten;

/// <summary>The hand-written notifying properties of a class, each with how it is generated or why it is not.</summary>
internal static class HandWrittenConversions
{
    public static IEnumerable<MemberConversion> Find(MigrationScope scope, INamedTypeSymbol type)
    {
        if (!type.IsNotifying())
        {
            return [];
        }

        var written = type.GetMembers().OfType<IPropertySymbol>()
            .Select(property => Read(scope, property)).OfType<Written>().ToList();
        if (written.Count == 0)
        {
            return [];
        }

        // Generated code takes a record's event out of its equality.
        string? obstacle = type.IsRecord ? "its class is a record, whose equality would change" : ClassObstacles.Of(scope, type);
        var found = from each in written
                    let reason = obstacle ?? WhyNot(scope, each) ?? WhyShared(each, written)
                    let member = reason is null ? Convert(scope, each) : each.Left(reason)
                    where member is not LeftMember || SeemsToNotify(each.Declaration)
                    select member;
        return InOneStyle(scope, type, [.. found]);
    }

    public static bool IsShapedAsGenerated(IPropertySymbol property, PropertyDeclarationSyntax declaration) =>
        property.GetMethod!.DeclaredAccessibility == Accessibility.Public
        && declaration.Modifiers.All(modifier => modifier.Kind() is SyntaxKind.PublicKeyword or SyntaxKind.VirtualKeyword);

    private static Written? Read(MigrationScope scope, IPropertySymbol property) =>
        property is { IsStatic: false, IsPartialDefinition: false, DeclaringSyntaxReferences: [var reference, ..] }
        && reference.GetSyntax() is PropertyDeclarationSyntax { ContainsDiagnostics: false } declaration
        && SetterOf(declaration) is not null && !declaration.SyntaxTree.IsGenerated()
            ? new Written(property, declaration, FieldOf(scope, property, declaration))
            : null;

    private static string? WhyShared(Written written, List<Written> all) =>
        all.Find(other => other != written && other.Field.SameAs(written.Field)) is { } sharer
            ? $"'{sharer.Property.Name}' has the same field"
            : null;

    private static AccessorDeclarationSyntax? SetterOf(PropertyDeclarationSyntax property) =>
        property.AccessorList?.Accessors.FirstOrDefault(accessor => accessor.Keyword.Text == "set" && accessor.HasBody());

    // An Avalonia control's SetAndRaise belongs to its own kind of property.
    private static bool SeemsToNotify(PropertyDeclarationSyntax property) => SetterOf(property)!.DescendantTokens()
        .Any(token => HandRaising.SoundsLikeRaising(token.Text) || token.IsKind(SyntaxKind.RefKeyword))
        && !property.DescendantTokens().Any(token => token.Text == "SetAndRaise");

    // Where a class has to have notifying fields, or has them already, the rest are fields too. Each target of a class with
    // #if would decide otherwise.
    private static List<MemberConversion> InOneStyle(MigrationScope scope, INamedTypeSymbol type, List<MemberConversion> found)
    {
        var marked = type.GetMembers().Where(member => member.GetAttributes().Any(KnownAttributes.GeneratesProperty)).ToList();
        bool usesFields = marked.Count > 0
            ? marked.TrueForAll(member => member is IFieldSymbol)
            : found.Exists(member => member is HandWrittenConversion { KeptField: not null });
        return usesFields && !scope.TextOf(type).HasConditionalCode ? found.ConvertAll(member => AsField(scope, member)) : found;
    }

    private static MemberConversion AsField(MigrationScope scope, MemberConversion member) =>
        member is HandWrittenConversion { Removal.Variable: var field } partial && WhyNoField(scope, partial, field) is null
            ? partial with { Removal = null, KeptField = field }
            : member;

    private static MemberConversion Convert(MigrationScope scope, Written written)
    {
        var (property, declaration, field) = written;
        var reader = new SetterReader(scope, property, field!);
        if (reader.Read() is not { } setter)
        {
            return written.Left(reader.Obstacle);
        }

        string? obstacle = null;
        var conversion = new HandWrittenConversion(property, declaration, setter, KeptField: null)
        {
            Method = setter.Extra is null ? null : ExtraMethod.Plan(scope, property, setter, out obstacle),
            FurtherNames = setter.FurtherNames,
        };
        obstacle ??= setter.FurtherNames.Select(name => WhyNotRaised(scope, written, setter, name))
            .FirstOrDefault(why => why is not null);
        return obstacle is not null ? written.Left(obstacle)
            : field!.AssociatedSymbol is null ? Declare(scope, conversion, field)
            : conversion;
    }

    private static string? WhyNot(MigrationScope scope, Written written) => written switch
    {
        { Field: null } => "its getter does not just return a field of the class that has the property's type",
        { Field: { IsVolatile: true } field } => $"'{field.Name}' is volatile",
        { Declaration.ExplicitInterfaceSpecifier: not null } => "it is an explicit implementation",
        { Field.AssociatedSymbol: not null } when !scope.AllowsPartialProperty(written.Declaration.Initializer is not null) =>
            "a project that compiles it is too old for such a partial property",
        { Field: { AssociatedSymbol: not null } field } when !field.GetAttributes().IsEmpty =>
            "its backing field has an attribute",
        _ when FieldRemovals.HasDirectiveInside(written.Declaration) => "it has a directive inside",
        _ when scope.TextOf(written.Property.ContainingType).InactiveCodeMentions($" {written.Property.Name}") =>
            "inactive #if code has its name",
        _ when scope.HooksOf(written.Property.ContainingType, written.Property.Name).FirstOrDefault() is { } hook =>
            $"{hook.Name} would be taken for its hook",
        _ when written.Property.GetAttributes().Concat(written.Field.GetAttributes()).FirstOrDefault(IsTaken) is { } attribute =>
            $"it or its field has {KnownAttributes.Display(attribute)} already",
        _ => null,
    };

    private static bool IsTaken(AttributeData attribute) =>
        KnownAttributes.IsObservant(attribute) || KnownAttributes.GeneratesProperty(attribute);

    private static MemberConversion Declare(MigrationScope scope, HandWrittenConversion conversion, IFieldSymbol field)
    {
        if (field.DeclaringSyntaxReferences[0].GetSyntax()
                is not VariableDeclaratorSyntax { Parent.Parent: FieldDeclarationSyntax whole } variable
            || variable.SyntaxTree.IsGenerated() || FieldRemovals.HasDirectiveInside(whole))
        {
            return conversion.Left($"'{field.Name}' is generated, or has a directive inside");
        }

        var property = conversion.Property;
        bool isOverridable = property.IsVirtual || (property.IsOverride && !property.IsSealed);
        bool setsDoMore = !conversion.Setter.Commands.IsEmpty || conversion.Method is not null;
        var successor = new Successor(property.Name, isOverridable, setsDoMore) { Replaces = conversion.Replaces };
        string? noProperty = whole.AttributeLists.Count > 0 ? $"'{field.Name}' has an attribute"
            : FieldMoves.CanMove(scope, variable, conversion.Declaration) ? null
            : $"'{field.Name}' cannot move to where the property is";
        if (noProperty is null && FieldRemovals.Plan(scope, field, successor, out noProperty) is { } removal)
        {
            return conversion with { Removal = removal };
        }

        return WhyNoField(scope, conversion, variable) is { } noField
            ? conversion.Left($"it cannot be a partial property, since {noProperty}, nor a [Notify] field, since {noField}")
            : conversion with { KeptField = variable };
    }

    private static string? WhyNoField(MigrationScope scope, HandWrittenConversion conversion, VariableDeclaratorSyntax variable)
    {
        var field = (IFieldSymbol)scope.ModelOf(variable).GetDeclaredSymbol(variable)!;
        bool isAlone = variable.Parent is VariableDeclarationSyntax { Variables.Count: 1 };
        return field.GetAttributes().FirstOrDefault(KnownAttributes.IsForwarded) switch
        {
            { } attribute => $"{KnownAttributes.Display(attribute)} would reach the property",
            _ when !IsShapedAsGenerated(conversion.Property, conversion.Declaration) => "that could not have its modifiers",
            _ when scope.TextOf(conversion.Type).InactiveCodeMayWrite(field.Name) => "inactive #if code writes the field",
            _ when !isAlone && !FieldMoves.CanMove(scope, variable, conversion.Declaration) => "the field shares its declaration",
            _ when OtherGenerators.MayRead(scope, conversion.Property) => "another generator may have to see the property",
            _ => ClassObstacles.ToField(field, conversion.Name),
        };
    }

    private static IFieldSymbol? FieldOf(MigrationScope scope, IPropertySymbol property, PropertyDeclarationSyntax declaration)
    {
        var type = property.ContainingType;
        var field = property.GetMethod switch
        {
            null => null,
            _ when declaration.ReadingBody() is null =>
                type.GetMembers().OfType<IFieldSymbol>().FirstOrDefault(backing => backing.AssociatedSymbol.SameAs(property)),
            var getter => scope.BodyOf(getter)?.ChildOperations.First() is IBlockOperation
            {
                Operations:
                [IReturnOperation { ReturnedValue: IFieldReferenceOperation { Instance: IInstanceReferenceOperation } read }]
            } ? read.Field : null,
        };
        return field is { IsReadOnly: false } && field.ContainingType.SameAs(type)
            && SymbolEqualityComparer.IncludeNullability.Equals(field.Type, property.Type)
                ? field
                : null;
    }

    // [AlsoNotify] would add PropertyChanging for a name. Where that could be heard, only inference may take its place.
    private static string? WhyNotRaised(MigrationScope scope, Written written, SetterBehaviour setter, string name)
    {
        var type = written.Property.ContainingType;
        if (Lineage.PropertyNamed(type, name) is not { } further)
        {
            return $"its setter raises '{name}', which is no property";
        }

        bool isInferred = further.DeclaringSyntaxReferences.SelectMany(part => ClassText.NamesIn(part.GetSyntax()))
            .Any(read => read == written.Property.Name || read == written.Field!.Name);
        return !isInferred && setter.Announced == Announcement.OwnName && scope.Index.ListensToChanging(type)
            ? $"[AlsoNotify] would raise PropertyChanging for '{name}' too, and code in the solution may listen to that"
            : null;
    }

    private sealed record Written(IPropertySymbol Property, PropertyDeclarationSyntax Declaration, IFieldSymbol? Field)
    {
        public LeftMember Left(string reason) => new(Property.ContainingType, Property.Name, Declaration.Identifier, reason);
    }
}

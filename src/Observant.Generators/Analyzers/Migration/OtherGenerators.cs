using Microsoft.CodeAnalysis;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration;

/// <summary>
/// No generator sees a property that is generated from a field, so one that another may read has to stay declared.
/// </summary>
internal static class OtherGenerators
{
    // These read any type that they are pointed at, with no attribute on it.
    private static readonly string[] Mappers =
        ["Riok.Mapperly.Abstractions", "Mapster.Core", "YamlDotNet.Analyzers.StaticGenerator", "Dapper.AOT", "PolyType"];

    public static bool MayRead(MigrationScope scope, IPropertySymbol property)
    {
        var type = property.ContainingType;
        var family = scope.Index.DerivedFrom(type).Prepend(type).ToList();
        return scope.IsSerializedByGenerator(type)
            || scope.IsWinUIUnderAot
            || scope.Compilation.ReferencedAssemblyNames.Any(assembly =>
                Mappers.Contains(assembly.Name)
                    || (assembly.Name == "ReactiveUI.Binding" && scope.Index.IsReadByLambda(property.Name)))
            || scope.GeneratesConfigurationBinding
            || family.SelectMany(member => member.GetAttributes()).Concat(property.GetAttributes()).Any(MayDriveGenerator)
            || (property.GetAttributes().Any(KnownAttributes.IsValidation)
                && Lineage.Of(type).Any(ancestor => ancestor.Name == "ObservableValidator"))
            || family.SelectMany(member => scope.TextOf(member).AttributesNaming[property.Name])
                .Any(attribute => ClassText.NameOf(attribute) is not ("AlsoNotify" or "ComputedFrom" or "NotifyCanExecute"));
    }

    private static bool MayDriveGenerator(AttributeData attribute) =>
        attribute.AttributeClass is { DeclaringSyntaxReferences.IsEmpty: true } type
            ? type.ToDisplayString()
                .Split('.')[0] is not ("System" or "Newtonsoft" or "Avalonia" or "Observant" or "CommunityToolkit" or "JetBrains")
            : attribute.AttributeClass?.DeclaringSyntaxReferences.Any(part => part.SyntaxTree.IsGenerated()) == true;
}

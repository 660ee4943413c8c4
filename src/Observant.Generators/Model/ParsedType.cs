namespace Observant.Generators.Model;

/// <summary>All that the parser found in one type. It does not depend on MSBuild properties.</summary>
/// <param name="Type">Null for a type that is refused as a whole.</param>
/// <param name="RuntimeUses">Problems that hold only if the project excludes the run time.</param>
internal sealed record ParsedType(
    Place Place,
    TypeModel? Type,
    ComputedModel? Computed,
    EquatableArray<Problem> Problems,
    EquatableArray<Problem> RuntimeUses);

internal sealed record BuildOptions(bool InferDependencies, bool RuntimeExcluded);

/// <summary>A parsed type with the build's options applied.</summary>
/// <param name="Output">Null where there is nothing to emit.</param>
internal sealed record PlannedType(TypeOutput? Output, EquatableArray<Problem> Problems);

/// <summary>The emitter's whole input. It holds no position, so moving a class emits nothing again.</summary>
internal sealed record TypeOutput(TypeModel Type, Plan Plan);

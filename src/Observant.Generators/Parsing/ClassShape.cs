using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>
/// One class as it will be once every generator has run, as far as its declarations tell. Derived classes and the
/// preview ask this where they cannot ask the compiler.
/// </summary>
internal sealed class ClassShape(DeclaredClass declared, TypeModel? model, Findings findings, IReadOnlyList<CheckSource> checks)
    : DeclaredClass(declared)
{
    private HandRaising? _handRaising;

    /// <summary>Null unless Observant generates for the class.</summary>
    public TypeModel? Model => model;

    public FutureMembers Future => findings.Members;

    public IReadOnlyList<Problem> Problems => findings.Problems;

    public IReadOnlyList<Problem> RuntimeUses => findings.RuntimeUses;

    /// <summary>Where to find what each check of its validation reads.</summary>
    public IReadOnlyList<CheckSource> CheckSources => checks;

    public HandRaising HandRaising => _handRaising ??= new HandRaising(this);

    public FutureMember? FutureNamed(string name) => Future.Named(name);
}

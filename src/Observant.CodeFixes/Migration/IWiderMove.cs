using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers.Migration;

namespace Observant.CodeFixes.Migration;

/// <summary>Changes that depend on which members are converted, and so are drafted and reviewed together with those.</summary>
internal interface IWiderMove
{
    /// <summary>Adds its edits to a draft. They are measured against the same text as the members' are.</summary>
    void AddTo(SolutionEdits edits, IReadOnlyList<ConvertedClass> classes);

    /// <summary>Of the members that were refused, those to leave. It may give up a change of its own in their place.</summary>
    IReadOnlyCollection<MemberConversion> Concede(IReadOnlyCollection<MemberConversion> refused);
}

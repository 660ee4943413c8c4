using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>A class that takes its event from the Toolkit, with what it and the classes below it use of that.</summary>
/// <param name="Declarations">Where it names the base class, or the attribute that stands for one.</param>
/// <param name="Calls">The uses of inherited members that Observant does not generate by itself.</param>
/// <param name="Attributes">The Toolkit's attributes that need that base.</param>
/// <param name="Inactive">Such members and attributes anywhere in inactive code.</param>
internal sealed record RootClass(
    List<Mention> Declarations, List<Mention> Calls, List<Mention> Attributes, List<InactiveMention> Inactive)
{
    public INamedTypeSymbol Type { get; } = Declarations[0].Owner!;

    public string Id => BasePlan.IdOf(Type);

    public IEnumerable<INamedTypeSymbol> Family => Declarations[0].Scope.Index.DerivedFrom(Type).Prepend(Type);

    public bool HasInactiveUse => Inactive.Exists(IsInFamily);

    /// <summary>Why it needs the base even once all its properties are converted.</summary>
    public string? Obstacle =>
        !WrittenCode.CanChange(Type) ? Verdict.NoObservant
        : Type.IsFileLocal ? "it is file-local, so nothing can be generated for it"
        : Calls.Exists(call => call.Text is "SetPropertyAndNotifyOnCompletion" or "TaskNotifier")
            ? "Observant has nothing in the place of SetPropertyAndNotifyOnCompletion"
        : Attributes.Exists(attribute => attribute.Text.Contains("Recipient")) ? "[ObservableRecipient] needs the base class"
        : HasInactiveUse ? "inactive #if code uses the base class"
        : null;

    // The inactive code may stand in a class, or hold a whole one.
    private bool IsInFamily(InactiveMention mention) => Family.Any(type =>
        Lineage.WrittenParts(type).Any(part => part.SyntaxTree == mention.Code.SyntaxTree && part.Span.Contains(mention.Position))
        || Regex.IsMatch(mention.Code.ToString(), $@"(:|\bclass)\s*([\w.]+\.)?{type.Name}\b"));
}

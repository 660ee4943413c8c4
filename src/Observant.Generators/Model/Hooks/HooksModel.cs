namespace Observant.Generators.Model;

/// <summary>The partial methods that the user implemented and the generator must declare.</summary>
internal sealed record HooksModel(EquatableArray<HookDeclaration> Declarations, bool OnAnyPropertyChanged, bool OnChangesRejected)
{
    public static readonly HooksModel None = new([], false, false);

    /// <summary>The names of those that take the exceptions of a command or a watcher.</summary>
    public EquatableArray<string> Failures { get; init; }
}

internal sealed record HookDeclaration(string Signature, bool IsOblivious);

[Flags]
internal enum PropertyHooks
{
    None = 0,
    Coerce = 1,
    ChangingWithValue = 2,
    ChangingWithBoth = 4,
    Changed = 8,
    ChangedWithValue = 16,
    ChangedWithBoth = 32,
    CollectionChanged = 64,
}

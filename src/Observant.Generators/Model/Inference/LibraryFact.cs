namespace Observant.Generators.Model;

/// <summary>
/// Something that inference in another project must know of a type or a member. The attributes leave no metadata, so it is
/// written as assembly metadata, which needs no reference to Observant.dll. Compiled libraries depend on the two kinds.
/// </summary>
internal sealed record LibraryFact(string Kind, string Subject)
{
    public const string Constant = "Observant.AssumeConstant";
    public const string Unraised = "Observant.DoNotNotify";
}

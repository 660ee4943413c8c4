namespace Observant;

internal static class AttributeCondition
{
    /// <summary>Unless a project defines this symbol, the attributes leave no trace, and so no reference, in its assembly.</summary>
    public const string Symbol = "OBSERVANT_KEEP_ATTRIBUTES";
}

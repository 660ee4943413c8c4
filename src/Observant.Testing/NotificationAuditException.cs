namespace Observant.Testing;

/// <summary>A <see cref="NotificationAudit"/> found properties that changed without being raised.</summary>
public sealed class NotificationAuditException : Exception
{
    internal NotificationAuditException(string message, IReadOnlyList<string> propertyNames)
        : base(message) => PropertyNames = propertyNames;

    /// <summary>The properties that a binding would now show wrongly.</summary>
    public IReadOnlyList<string> PropertyNames { get; }
}

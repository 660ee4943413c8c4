namespace Observant.Generators.Model;

/// <summary>What it takes to make an attribute with <c>new</c>.</summary>
/// <param name="Options">Assignments, such as <c>ErrorMessage = "…"</c>.</param>
internal sealed record AttributeText(string Type, EquatableArray<string> Arguments, EquatableArray<string> Options);

/// <summary>One validation attribute.</summary>
internal sealed record AttributeModel(AttributeText Text, AttributeTest Test)
{
    /// <summary>If it fails, the property's other attributes are not asked.</summary>
    public bool IsRequired { get; init; }

    /// <summary>A <c>[Range]</c> can exclude its limits from .NET 8.</summary>
    public bool CanExcludeLimits { get; init; }

    /// <summary>For <see cref="AttributeTest.Compare"/>.</summary>
    public ComparedProperty? Other { get; init; }
}

/// <param name="Member">The field or property to read.</param>
/// <param name="IsSameValueType">It can be compared without boxing.</param>
internal sealed record ComparedProperty(string Name, string Member, AttributeText? Display, bool IsSameValueType);

/// <summary>How a value is judged. All but the first two spare the attribute an allocation or reflection.</summary>
internal enum AttributeTest
{
    /// <summary>The attribute needs only the value.</summary>
    Value,

    /// <summary>The attribute needs a <c>ValidationContext</c>, and words its own message.</summary>
    Context,

    HasValue,
    NumberRange,
    TypedRange,
    Allowed,
    Denied,
    DefinedEnum,
    Phone,
    CreditCard,
    FileExtension,
    LeastCount,
    MostCount,
    CountBetween,
    Compare,
}

using Microsoft.CodeAnalysis;

namespace Observant.CodeFixes.Editing;

/// <summary>Translates between the compiler's accessibilities and <c>Observant.Access</c>.</summary>
internal static class AccessLevels
{
    /// <summary>Indexed by the enum's values.</summary>
    public static readonly ImmutableArray<Accessibility> All =
    [
        Accessibility.Public, Accessibility.ProtectedOrInternal, Accessibility.Internal,
        Accessibility.Protected, Accessibility.ProtectedAndInternal, Accessibility.Private,
    ];

    public static string NameOf(Accessibility access) => access switch
    {
        Accessibility.ProtectedOrInternal => "ProtectedInternal",
        Accessibility.ProtectedAndInternal => "PrivateProtected",
        _ => access.ToString(),
    };
}

using Microsoft.CodeAnalysis;

namespace Observant.CodeFixes.Fixes;

/// <summary>Makes the parser's signature of a hook compile in the user's file.</summary>
internal static class HookText
{
    private const string Args = "NotifyCollectionChangedEventArgs";

    public static string Qualify(string signature, SemanticModel model, int position) =>
        model.LookupNamespacesAndTypes(position, name: Args).IsEmpty
            ? signature.Replace($"({Args} ", $"(System.Collections.Specialized.{Args} ")
            : signature;
}

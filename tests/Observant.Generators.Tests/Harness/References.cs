using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;

namespace Observant.Generators.Tests.Harness;

internal enum Target
{
    Net10,
    NetStandard20,
}

/// <summary>A built project, for another to reference.</summary>
internal sealed record Library(string Name, byte[] Image, string Alias = null)
{
    public MetadataReference Reference { get; } = MetadataReference.CreateFromImage(Image, new MetadataReferenceProperties(aliases: Alias is null ? [] : [Alias]));
}

/// <summary>References are shared by all tests, since the compiler keeps the symbols that it has read from each.</summary>
internal static class References
{
    private static readonly MetadataReference[] Modern =
        [.. Net100.References.All, .. Beside("Observant.dll"), .. Beside("Observant.Testing.dll")];

    private static readonly MetadataReference[] Portable = [.. NetStandard20.References.All, .. Beside("netstandard2.0/Observant.dll")];
    private static readonly MetadataReference[] Toolkit = Beside("CommunityToolkit.Mvvm.dll");
    private static readonly MetadataReference[] Reactive = [.. Beside("ReactiveUI*.dll"), .. Beside("Splat*.dll")];

    public static IEnumerable<MetadataReference> Of(UserProject project) =>
    [
        .. project.Target == Target.Net10 ? Modern : Portable,
        .. project.WithToolkit ? Toolkit : [],
        .. project.WithReactiveUI ? Reactive : [],
        .. project.Libraries.Select(library => library.Reference),
    ];

    private static MetadataReference[] Beside(string pattern) =>
        [.. Directory.GetFiles(AppContext.BaseDirectory, pattern).Select(path => MetadataReference.CreateFromFile(path))];
}

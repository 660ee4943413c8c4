using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis.CSharp;

namespace Observant.Generators.Tests.Architecture;

/// <summary>The source of <c>Observant.dll</c>, for tests of what the compiled assembly does not show.</summary>
internal static class RunTimeSource
{
    /// <summary>Stands before each file's path within the project.</summary>
    public const string Prefix = "runtime/";

    public static CSharpCompilation Compile(string preprocessorSymbol = "NET")
    {
        var assembly = typeof(RunTimeSource).Assembly;
        var options = new CSharpParseOptions(LanguageVersion.Latest, preprocessorSymbols: [preprocessorSymbol]);
        var trees =
            from name in assembly.GetManifestResourceNames()
            where name.StartsWith(Prefix, StringComparison.Ordinal)
            let text = new StreamReader(assembly.GetManifestResourceStream(name)).ReadToEnd()
            select CSharpSyntaxTree.ParseText(text, options, name);
        string[] usings = ["System", "System.Collections.Generic", "System.Linq", "System.Threading", "System.Threading.Tasks"];
        string directives = string.Concat(usings.Select(name => $"global using {name};"));
        var implicitUsings = CSharpSyntaxTree.ParseText(directives, options, Prefix);
        return CSharpCompilation.Create("RunTime", trees.Append(implicitUsings), Net100.References.All);
    }
}

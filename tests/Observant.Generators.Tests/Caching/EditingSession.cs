using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace Observant.Generators.Tests.Caching;

/// <summary>A project that is open in an editor: each change keeps the driver and whatever of the compilation it can.</summary>
internal sealed class EditingSession
{
    private CSharpCompilation _compilation;

    public EditingSession(UserProject project)
    {
        (Project, _compilation) = (project, project.Compile());
        Build = new BuildResult(project, project.CreateDriver(), _compilation);
    }

    public UserProject Project { get; private set; }

    public BuildResult Build { get; private set; }

    public GeneratorRunResult Run => Build.Driver.GetRunResult().Results[0];

    /// <summary>The types that the last change emitted again.</summary>
    public IEnumerable<string> Regenerated => Run.TrackedSteps["Output"].SelectMany(step => step.Outputs)
        .Where(output => output.Reason is IncrementalStepRunReason.New or IncrementalStepRunReason.Modified)
        .Select(output => ((Model.TypeOutput)output.Value).Type.Header.Name).Order();

    public void Replace(string old, string text)
    {
        int index = Array.FindIndex(Project.Sources, source => source.Contains(old));
        var tree = _compilation.SyntaxTrees[index];
        var change = new TextChange(new TextSpan(tree.ToString().IndexOf(old, StringComparison.Ordinal), old.Length), text);
        var changed = tree.WithChangedText(tree.GetText().WithChanges(change));
        string[] sources = [.. Project.Sources];
        int start = sources[index].IndexOf(old, StringComparison.Ordinal);
        sources[index] = sources[index].Remove(start, old.Length).Insert(start, text);
        Update(Project with { Sources = sources }, _compilation.ReplaceSyntaxTree(tree, changed), Build.Driver);
    }

    /// <summary>Changes settings or references, or adds files, or removes the last ones.</summary>
    public void Become(UserProject project)
    {
        var fresh = project.Compile();
        var trees = fresh.SyntaxTrees.Select(tree => _compilation.SyntaxTrees.FirstOrDefault(old => old.FilePath == tree.FilePath && old.Options.Equals(tree.Options)) ?? tree);
        var compilation = _compilation.RemoveAllSyntaxTrees().AddSyntaxTrees(trees).WithReferences(fresh.References).WithAssemblyName(project.Name);
        Update(
            project,
            fresh.Options.Equals(compilation.Options) ? compilation : compilation.WithOptions(fresh.Options),
            Build.Driver.WithUpdatedParseOptions(project.ParseOptions).WithUpdatedAnalyzerConfigOptions(project.Options));
    }

    private void Update(UserProject project, CSharpCompilation compilation, GeneratorDriver driver) =>
        (Project, _compilation, Build) = (project, compilation, new BuildResult(project, driver, compilation));
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>
/// Declares the members that Observant and the MVVM Toolkit will generate. With these in a private copy of the
/// compilation, the compiler itself binds getters that use them: lambdas, queries and patterns included.
/// </summary>
internal static class PreviewSource
{
    private const string Path = "<Observant preview>";

    public static SyntaxTree[] Create(ParseContext context, CancellationToken cancellation)
    {
        // Types whose members need the same using directives share a file, so nearly all share one.
        Dictionary<string, SourceWriter> files = [];
        foreach (var shape in Shapes(context, cancellation))
        {
            var header = shape.Model?.Header ?? HeaderParser.Parse(shape);
            string usings = string.Join("\n", header.FileUsings);
            if (!files.TryGetValue(usings, out var writer))
            {
                (files[usings] = writer = new SourceWriter()).Lines(header.FileUsings);
            }

            bool notifies = shape.Model?.Raising is not null || ToolkitParser.WillDeclare(shape.Marks, "PropertyChanged");
            using (writer.Reopen(header, notifies ? [Names.ComponentModel + "INotifyPropertyChanged"] : []))
            {
                Declare(shape, writer);
            }
        }

        var options = (CSharpParseOptions)context.Compilation.SyntaxTrees.First().Options;
        return [.. files.Values.Select(file => CSharpSyntaxTree.ParseText(file.ToString(), options, Path, cancellationToken: cancellation))];
    }

    private static IEnumerable<ClassShape> Shapes(ParseContext context, CancellationToken cancellation)
    {
        HashSet<ClassShape> seen = [];
        foreach (var part in context.Compilation.SyntaxTrees.SelectMany(tree => tree.Outline()).OfType<TypeDeclarationSyntax>())
        {
            cancellation.ThrowIfCancellationRequested();
            if (part.IsPartial() && part.MayNeedCode() && ShapeOrNull(context, part, cancellation) is { } shape && seen.Add(shape)
                && (shape.Model is not null || ((shape.Future.Count > 0 || shape.Marks.OnType.Count > 0) && HeaderParser.CanReopen(shape.Symbol))))
            {
                yield return shape;
            }
        }
    }

    private static ClassShape? ShapeOrNull(ParseContext context, TypeDeclarationSyntax part, CancellationToken cancellation)
    {
        try
        {
            return context.ModelOf(part.SyntaxTree).GetDeclaredSymbol(part, cancellation) is { Name.Length: > 0 } type ? context.ShapeOf(type) : null;
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            // The failure is reported when that class is parsed for itself, and must not spread to the class at hand.
            return null;
        }
    }

    private static void Declare(ClassShape shape, SourceWriter writer)
    {
        foreach (var member in shape.Future.Where(member => member.Origin != Origin.Override && shape.Symbol.GetMembers(member.Name).IsEmpty))
        {
            string accessors = member.Origin is Origin.Field or Origin.ToolkitProperty ? "get; set;" : "get;";
            writer.Line($"public extern {member.TypeText} {CSharpText.Identifier(member.Name)} {{ {accessors} }}");
        }

        if (shape.Model?.Tracking is { IsRoot: true })
        {
            writer.Member($$"""
                public extern bool IsChanged { get; }
                public extern bool HasChanged(string propertyName);
                public extern bool WasAssigned(string propertyName);
                public extern object GetOriginalValue(string propertyName);
                public extern {{Names.Generic}}IReadOnlyList<{{Names.Runtime}}PropertyChange> GetChanges();
                public extern {{Names.Generic}}IReadOnlyList<{{Names.Runtime}}PropertyChange> GetAssignments();
                """);
        }

        foreach (var member in shape.Model?.Tracking?.Members.Where(member => member.Kind == Model.TrackedKind.Collection) ?? [])
        {
            writer.Line($"public extern {Names.Runtime}CollectionChanges<{member.Type}> Get{member.Name}Changes();");
        }
    }
}

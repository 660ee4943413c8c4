using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>One type's share of the preview.</summary>
/// <param name="Usings">The using directives that its text needs.</param>
internal sealed record PreviewPart(string Usings, string Text);

/// <summary>
/// Declares the members that Observant and the MVVM Toolkit will generate. With these in a private copy of the
/// compilation, the compiler itself binds getters that use them: lambdas, queries and patterns included.
/// </summary>
internal static class PreviewSource
{
    private const string Path = "<Observant preview>";

    public static SyntaxTree[] Create(ParseContext context, CancellationToken cancellation)
    {
        List<PreviewPart> parts = [];
        foreach (var declaration in context.Compilation.SyntaxTrees.SelectMany(tree => FileOutline.Of(tree).Types))
        {
            cancellation.ThrowIfCancellationRequested();
            if (declaration.IsPartial() && declaration.MayNeedCode()
                && context.Snapshot.PreviewParts.GetOrAdd(declaration, _ =>
                    PartOf(context, declaration, cancellation)).Result is { } part)
            {
                parts.Add(part);
            }
        }

        // Types whose members need the same using directives share a file, so nearly all share one.
        var options = (CSharpParseOptions)context.Compilation.SyntaxTrees.First().Options;
        var texts = parts.GroupBy(part => part.Usings, part => part.Text)
            .Select(file => SourceText.From($"{file.Key}\n{string.Concat(file)}"));
        return [.. texts.Select(
            text => Array.Find(context.Snapshot.EarlierPreview, tree => tree.GetText(cancellation).ContentEquals(text))
            ?? CSharpSyntaxTree.ParseText(text, options, Path, cancellation))];
    }

    private static Remembered<PreviewPart?> PartOf(
        ParseContext context, TypeDeclarationSyntax declaration, CancellationToken cancellation)
    {
        var footprint = new Footprint();
        footprint.Read(declaration.SyntaxTree);
        try
        {
            if (context.ModelOf(declaration.SyntaxTree)
                .GetDeclaredSymbol(declaration, cancellation) is not { Name.Length: > 0 } type)
            {
                return new(null, footprint);
            }

            bool leads = type.Parts().First(part => part.IsPartial() && part.MayNeedCode()) == declaration;
            var shape = leads ? context.ShapeOf(type) : null;
            bool gainsMembers = shape is not null
                && (shape.Model is not null
                    || ((shape.Future.Count > 0 || shape.Marks.OnType.Count > 0) && HeaderParser.CanReopen(type)));
            return new(gainsMembers ? Write(shape!) : null, Footprint.Of(type, shape));
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            // The failure is reported when that class is parsed for itself, and must not spread to the class at hand.
            return new(null, footprint);
        }
    }

    private static PreviewPart Write(ClassShape shape)
    {
        var header = shape.Model?.Header ?? HeaderParser.Parse(shape, shape.Future);
        bool notifies = shape.Model?.Raising is not null || ToolkitParser.WillDeclare(shape.Marks, "PropertyChanged");
        List<string> interfaces = notifies ? [Names.ComponentModel + "INotifyPropertyChanged"] : [];
        if (shape.Model?.Validation is { IsRoot: true })
        {
            interfaces.Add(Names.Runtime + "IValidated");
        }

        var writer = new SourceWriter();
        using (writer.Reopen(header, interfaces))
        {
            Declare(shape, writer);
        }

        return new PreviewPart(string.Join("\n", header.FileUsings), writer.ToString());
    }

    private static void Declare(ClassShape shape, SourceWriter writer)
    {
        foreach (var member in shape.Future.Where(
            member => member.Origin != Origin.Override && shape.Symbol.GetMembers(member.Name).IsEmpty))
        {
            string accessors = member.Origin is Origin.Field or Origin.ToolkitProperty ? "get; set;" : "get;";
            writer.Line($"public extern {member.TypeText} {CSharpText.Identifier(member.Name)} {{ {accessors} }}");
        }

        if (shape.Model is { SortKeys: not null, Header.Self: var self })
        {
            writer.Line($"public static extern {Names.Generic}IComparer<{self}> {Names.ComparerFor}(string propertyName, bool "
                + "descending = false);");
        }

        if (shape.Model?.Tracking is { IsChanged.IsDeclared: false })
        {
            writer.Line("public extern bool IsChanged { get; }");
        }

        if (shape.Model?.Tracking is { IsRoot: true })
        {
            writer.Member($$"""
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

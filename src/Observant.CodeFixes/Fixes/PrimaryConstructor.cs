using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Usage;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Fixes;

/// <summary>
/// Rewrites a primary constructor as an ordinary one that calls <c>InitializeObservant()</c>. A captured parameter becomes a
/// field of the same name, so no use of it changes.
/// </summary>
internal sealed class PrimaryConstructor
{
    private readonly ClassDeclarationSyntax _declaration;
    private readonly INamedTypeSymbol _type;
    private readonly List<(ISymbol Member, EqualsValueClauseSyntax Initializer)> _moved = [];
    private readonly List<(ParameterSyntax Parameter, bool IsWritten)> _captured = [];

    public PrimaryConstructor(ClassDeclarationSyntax declaration, SemanticModel model)
    {
        _declaration = declaration;
        _type = model.GetDeclaredSymbol(declaration)!;
        var parameters = declaration.ParameterList!.Parameters;
        var uses = new List<(string Name, bool IsWrite)>();
        foreach (var part in Lineage.WrittenParts(_type))
        {
            var partModel = model.Compilation.GetSemanticModel(part.SyntaxTree);
            foreach (var use in part.Members.SelectMany(member => member.DescendantNodes()).OfType<IdentifierNameSyntax>())
            {
                if (!parameters.Any(parameter => parameter.Identifier.ValueText == use.Identifier.ValueText)
                    || partModel.GetSymbolInfo(use).Symbol is not { DeclaringSyntaxReferences: [var declared] }
                    || declared.GetSyntax().Parent != declaration.ParameterList)
                {
                    continue;
                }

                if (use.Ancestors().OfType<EqualsValueClauseSyntax>().FirstOrDefault(IsMemberInitializer) is not { } initializer)
                {
                    uses.Add((use.Identifier.ValueText,
                        partModel.GetOperation(use) is { } operation && FieldWrites.IsWrite(operation)));
                }
                else if (!_moved.Exists(known => known.Initializer == initializer)
                    && partModel.GetDeclaredSymbol(initializer.Parent!) is { IsStatic: false } member)
                {
                    _moved.Add((member, initializer));
                }
            }
        }

        _captured.AddRange(from parameter in parameters
                           let own = uses.FindAll(use => use.Name == parameter.Identifier.ValueText)
                           where own.Count > 0
                           let isMutable = model.GetDeclaredSymbol(parameter)!.Type
                               is { IsValueType: true, IsReadOnly: false, SpecialType: SpecialType.None }
                           select (parameter, isMutable || own.Exists(use => use.IsWrite)));
    }

    /// <summary>Initializers run before the base constructor and past the setters. Statements do neither.</summary>
    public bool KeepsBehaviour =>
        !_moved.Exists(moved => RunsSetter(moved.Member))
        && (_moved.Count + _captured.Count == 0 || !BaseMayCallBack())
        && !LambdaMayShareParameter;

    // In the new constructor, a lambda would hold the parameter and no longer see writes to the field.
    private bool LambdaMayShareParameter =>
        _captured.Exists(captured => captured.IsWritten)
        && _moved.Exists(moved => moved.Initializer.DescendantNodes().Any(node => node is AnonymousFunctionExpressionSyntax));

    private bool MustAcceptChanges =>
        _moved.Exists(moved => RunsSetter(moved.Member)) && Lineage.Of(_type)
            .SelectMany(type => type.GetAttributes()).Any(a => a.AttributeClass?.Name == "TrackChangesAttribute");

    public void Rewrite(SolutionEdits edits)
    {
        var file = edits.For(_declaration);
        var baseCall = _declaration.BaseList?.Types.FirstOrDefault() as PrimaryConstructorBaseTypeSyntax;
        file.Replace(_declaration.ParameterList!.Span, "");
        if (baseCall is not null)
        {
            file.Replace(baseCall.ArgumentList.Span, "");
        }

        foreach (var (_, initializer) in _moved)
        {
            int end = initializer.Parent is PropertyDeclarationSyntax property ? property.Span.End : initializer.Span.End;
            var previous = initializer.EqualsToken.GetPreviousToken();
            bool endsInComment = previous.TrailingTrivia.Any(SyntaxKind.SingleLineCommentTrivia);
            edits.For(initializer)
                .Replace(TextSpan.FromBounds(endsInComment ? initializer.SpanStart : previous.Span.End, end), "");
        }

        string outer = file.LineBreakAt(_declaration.SpanStart);
        string unit = file.IndentUnit(_declaration);
        string members =
            string.Concat(Lines(file, baseCall, unit).Select(line => line.Length == 0 ? file.NewLine : outer + unit + line));
        if (_declaration.OpenBraceToken.IsKind(SyntaxKind.None))
        {
            file.Replace(_declaration.SemicolonToken.Span, outer + "{" + members + outer + "}");
        }
        else if (_declaration.Members.TakeWhile(member => member is FieldDeclarationSyntax).LastOrDefault() is { } field
            && !_declaration.ContainsDirectives)
        {
            file.Insert(Comments.SpanWith(field).End, file.NewLine + members);
        }
        else
        {
            file.Insert(_declaration.OpenBraceToken.Span.End, members + (_declaration.Members.Count > 0 ? file.NewLine : outer));
        }
    }

    private static bool IsMemberInitializer(EqualsValueClauseSyntax clause) =>
        clause.Parent is PropertyDeclarationSyntax or VariableDeclaratorSyntax { Parent.Parent: BaseFieldDeclarationSyntax };

    private static bool RunsSetter(ISymbol member) =>
        member is IPropertySymbol { SetMethod: { } setter } property
        && (property.IsPartialDefinition || property.IsVirtual || property.IsOverride
            || setter.DeclaringSyntaxReferences.Any(
                part => part.GetSyntax() is not AccessorDeclarationSyntax { Body: null, ExpressionBody: null }));

    private IEnumerable<string> Lines(FileEdits file, PrimaryConstructorBaseTypeSyntax? baseCall, string unit)
    {
        var lines = _captured.Select(
            c => $"private {(c.IsWritten ? "" : "readonly ")}{c.Parameter.Type} {c.Parameter.Identifier};").ToList();
        lines.AddRange(_captured.Count > 0 ? [""] : []);
        lines.AddRange(TakeDocumentation(file));
        foreach (var list in _declaration.AttributeLists.Where(list => list.Target?.Identifier.ValueText == "method"))
        {
            file.Remove(list.Span);
            lines.Add($"[{list.Attributes}]");
        }

        string chain = baseCall is null ? "" : $" : base{baseCall.ArgumentList}";
        lines.Add($"{(_type.IsAbstract ? "protected" : "public")} {_declaration.Identifier.Text}{_declaration.ParameterList}{chain}");
        var statements = _captured.Select(c => $"this.{c.Parameter.Identifier} = {c.Parameter.Identifier};")
            .Concat(_moved.Select(moved => Assignment(moved.Member, moved.Initializer.Value)))
            .Append(InitializeCall.Statement)
            .Concat(MustAcceptChanges ? ["AcceptChanges();"] : []);
        return [.. lines, "{", .. statements.Select(statement => unit + statement), "}"];
    }

    private string Assignment(ISymbol member, ExpressionSyntax value)
    {
        bool isHidden = _declaration.ParameterList!.Parameters.Any(parameter => parameter.Identifier.ValueText == member.Name);
        var type = value is InitializerExpressionSyntax
            ? (member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type
            : null;
        return $"{(isHidden ? "this." : "")}{DeclarationEdits.Escaped(member.Name)} = {(type is null ? "" : $"new {type} ")}{value};";
    }

    // The class's <param> elements describe the constructor, and are an error on a class that has no parameters.
    private List<string> TakeDocumentation(FileEdits file)
    {
        var lines = new List<string>();
        bool isInParameter = false;
        foreach (var comment in Comments.Above(_declaration).Where(Comments.IsDocumentation))
        {
            int first = file.Text.Lines.IndexOf(comment.SpanStart);
            for (int number = first; file.Text.Lines[number].Start < comment.Span.End; number++)
            {
                var line = file.Text.Lines[number];
                string text = line.ToString().Trim();
                isInParameter |= text.TrimStart('/', ' ').StartsWith("<param ", StringComparison.Ordinal);
                if (isInParameter)
                {
                    lines.Add(text);
                    file.Remove(line.Span);
                    isInParameter = !text.EndsWith("</param>", StringComparison.Ordinal)
                        && !text.EndsWith("\"/>", StringComparison.Ordinal);
                }
            }
        }

        return Comments.Above(_declaration).Any(Comments.IsDocumentation)
            ? ["/// <summary>Initializes a new instance.</summary>", .. lines]
            : lines;
    }

    private bool BaseMayCallBack()
    {
        var overridden = _type.GetMembers()
            .Where(member => member.IsOverride && !member.Locations.All(l => l.SourceTree!.IsGenerated())).ToList();
        return overridden.Count > 0 && Lineage.Of(_type).Skip(1).SelectMany(Lineage.WrittenParts)
            .SelectMany(part => part.Members.OfType<ConstructorDeclarationSyntax>())
            .SelectMany(constructor => constructor.DescendantNodes())
            .Any(node => node is InvocationExpressionSyntax
                || (node is IdentifierNameSyntax name && overridden.Exists(m => m.Name == name.Identifier.ValueText)));
    }
}

using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.Generators;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Fixes;

/// <summary>
/// Mends the method of a command or a watcher: its return type, the place of its token, or a name that is taken.
/// </summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class CommandFix() : EditingFix(Rules.InvalidCommand, Rules.InvalidWatcher, Rules.NameClash)
{
    private protected override IEnumerable<Offer> Offers(FixSite site)
    {
        if (site.Enclosing<MethodDeclarationSyntax>() is not { } method || site.Model.GetDeclaredSymbol(method) is not { } symbol)
        {
            return [];
        }

        var offer = site.Diagnostic.Id == Rules.NameClash.Id ? GiveName(method, symbol) : MendSignature(site, method, symbol);
        return offer is null ? [] : [offer];
    }

    private static Offer? MendSignature(FixSite site, MethodDeclarationSyntax method, IMethodSymbol symbol)
    {
        if (symbol is { IsAsync: true, ReturnsVoid: true })
        {
            string task = NameOf(site, "System.Threading.Tasks.Task", method);
            return new Offer("Return Task", "ReturnTask", edits => edits.For(method).Replace(method.ReturnType.Span, task));
        }

        var parameters = method.ParameterList.Parameters;
        if (!symbol.ReturnsVoid && symbol.Parameters is [{ Type.Name: nameof(CancellationToken) }, _])
        {
            string swapped = $"{parameters[1]}, {parameters[0]}";
            return new Offer("Take the token last", "TokenLast", edits => edits.For(method).Replace(parameters.Span, swapped));
        }

        bool needsToken = site.Enclosing<AttributeArgumentSyntax>()?.Expression.LastName() == "Restart" && !symbol.ReturnsVoid;
        if (needsToken)
        {
            string type = NameOf(site, "System.Threading.CancellationToken", method);
            string token = $"{(parameters.Count > 0 ? ", " : "")}{type} token = default";
            int end = method.ParameterList.CloseParenToken.SpanStart;
            return new Offer("Take a CancellationToken", "AddToken", edits => edits.For(method).Insert(end, token));
        }

        return null;
    }

    // Overloads differ in their parameter, so its name tells their commands apart.
    private static Offer? GiveName(MethodDeclarationSyntax method, IMethodSymbol symbol)
    {
        var attribute = method.AttributeLists.SelectMany(list => list.Attributes)
            .FirstOrDefault(each => each.Name.LastName() is "Command" or "CommandAttribute");
        bool isNamed = attribute?.ArgumentList?.Arguments.Any(each => each.NameEquals?.Name.Identifier.Text == "Name") == true;
        if (attribute is null || isNamed)
        {
            return null;
        }

        string stem = MethodCalls.Stem(symbol.Name, isAsync: !symbol.ReturnsVoid);
        string name = MethodCalls.Parameters(symbol) is [{ Name: var parameter }]
            ? $"{stem}{char.ToUpperInvariant(parameter[0])}{parameter.Substring(1)}Command"
            : $"Run{stem}Command";
        string option = $"Name = {SymbolDisplay.FormatLiteral(name, quote: true)}";
        var (position, text) = attribute.ArgumentList switch
        {
            null => (attribute.Span.End, $"({option})"),
            { Arguments.Count: 0 } list => (list.CloseParenToken.SpanStart, option),
            var list => (list.CloseParenToken.SpanStart, ", " + option),
        };
        return new Offer($"Name the command '{name}'", "GiveName", edits => edits.For(method).Insert(position, text));
    }

    private static string NameOf(FixSite site, string type, SyntaxNode where) =>
        site.Model.Compilation.GetTypeByMetadataName(type)?.ToMinimalDisplayString(site.Model, where.SpanStart) ?? type;
}

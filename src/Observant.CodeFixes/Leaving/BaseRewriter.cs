using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Editing;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Leaving;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Leaving;

/// <summary>Makes a class own the events that it had from the Toolkit.</summary>
/// <param name="calls">The uses of inherited members that the draft leaves in its family.</param>
internal sealed class BaseRewriter(SolutionEdits edits, RootClass root, List<Mention> calls)
{
    public const string Changed = "System.ComponentModel.INotifyPropertyChanged";
    private const string Changing = "System.ComponentModel.INotifyPropertyChanging";

    private readonly Mention _first = root.Declarations[0];

    private bool KeepsChanging => root.Type.Implements(SymbolFacts.ComponentModel, "INotifyPropertyChanging")
        && (_first.Scope.Index.ListensToChanging(root.Type) || calls.Exists(call => call.Text == "OnPropertyChanging"));

    /// <param name="hasProperty">Whether a converted property already makes Observant generate the event.</param>
    public void Rewrite(bool hasProperty)
    {
        var removals = new AttributeRemovals();
        var part = _first.Name.FirstAncestorOrSelf<TypeDeclarationSyntax>()!;
        var file = edits.For(part);
        var listed = Interfaces().Select(_first.Spell).ToList();
        foreach (var declaration in root.Declarations)
        {
            if (declaration.Attribute is { } attribute)
            {
                removals.Add(attribute);
                List(edits.For(attribute), attribute.FirstAncestorOrSelf<TypeDeclarationSyntax>()!, listed);
            }
            else
            {
                ReplaceBase(edits.For(declaration.Name), (BaseTypeSyntax)declaration.Whole.Parent!, listed);
            }
        }

        if (!hasProperty && !AsksForEvent())
        {
            file.AddAttribute("Notify", _first.Model, part);
        }

        removals.AddTo(edits);
        StandAlone();
        var helpers = SetPropertyText.For(file, root, calls, KeepsChanging);
        if (helpers.Count > 0)
        {
            file.AddAtEnd(part, helpers);
        }
    }

    private static void ReplaceBase(FileEdits file, BaseTypeSyntax type, List<string> interfaces)
    {
        var list = (BaseListSyntax)type.Parent!;
        if (interfaces.Count > 0)
        {
            file.Replace(type.Span, string.Join(", ", interfaces));
        }
        else if (list.Types.Count > 1)
        {
            file.Remove(TextSpan.FromBounds(type.SpanStart, list.Types.GetSeparator(0).Span.End));
        }
        else
        {
            file.Replace(TextSpan.FromBounds(list.ColonToken.GetPreviousToken().Span.End, type.Span.End), "");
        }
    }

    private static void List(FileEdits file, TypeDeclarationSyntax part, List<string> interfaces)
    {
        if (interfaces.Count > 0)
        {
            var last = part.BaseList?.Span ?? part.ParameterList?.Span ?? part.TypeParameterList?.Span ?? part.Identifier.Span;
            file.Insert(last.End, (part.BaseList is null ? " : " : ", ") + string.Join(", ", interfaces));
        }
    }

    // WinRT's generator, which cannot see what Observant adds, exposes only the interfaces that a class lists.
    private IEnumerable<string> Interfaces()
    {
        bool isWinRT = _first.Scope.Compilation.ReferencedAssemblyNames.Any(assembly => assembly.Name == "WinRT.Runtime");
        var written = Lineage.WrittenParts(root.Type).SelectMany(part => part.BaseList?.Types ?? [])
            .Select(listed => "System.ComponentModel." + listed.Type.LastName()).ToList();
        return new[] { isWinRT ? Changed : null, KeepsChanging ? Changing : null }.OfType<string>().Except(written);
    }

    private bool AsksForEvent() => root.Type.GetMembers().Prepend<ISymbol>(root.Type).SelectMany(member => member.GetAttributes())
        .Any(attribute =>
            attribute.AttributeClass is { Name: "NotifyAttribute" or "ValidateAttribute" } type && type.IsIn("Observant"));

    // An override of a raise method becomes the method itself, and `base` has nothing left to mean.
    private void StandAlone()
    {
        var overrides = root.Type.GetMembers().OfType<IMethodSymbol>().Where(method => Toolkit.Owns(method.OverriddenMethod))
            .ToList();
        var declarations = overrides.Select(method => (MethodDeclarationSyntax)method.DeclaringSyntaxReferences[0].GetSyntax());
        foreach (var method in declarations)
        {
            bool isSealed = method.Modifiers.Any(SyntaxKind.SealedKeyword);
            string modifiers = root.Type.IsSealed ? "private" : isSealed ? "protected" : "protected virtual";
            edits.For(method).Replace(method.Modifiers.Span, modifiers);
        }

        var accesses = Lineage.WrittenParts(root.Type)
            .SelectMany(part => part.DescendantNodes(node => node == part || node is not TypeDeclarationSyntax))
            .OfType<MemberAccessExpressionSyntax>().Where(access => access.Expression is BaseExpressionSyntax);
        foreach (var access in accesses)
        {
            var member = _first.Scope.ModelOf(access).GetSymbolInfo(access).Symbol;
            if (overrides.Exists(method => method.OverriddenMethod.SameAs(member))
                && access.Parent is InvocationExpressionSyntax call)
            {
                var head = TextSpan.FromBounds(access.SpanStart, call.ArgumentList.OpenParenToken.Span.End);
                edits.For(access).Replace(head, $"{member!.Name.Substring("On".Length)}?.Invoke(this, ");
            }
            else if (Toolkit.Owns(member))
            {
                edits.For(access).Replace(TextSpan.FromBounds(access.SpanStart, access.Name.SpanStart), "");
            }
        }
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Observant.Generators.Parsing;

// Objects that the code makes. Their own state needs no following, but what they are given and what they read does.
internal sealed partial class ReadWalker
{
    private Flow Create(IObjectCreationOperation creation)
    {
        var made = creation.Constructor is null ? Flow.None : Call(creation.Constructor, null, creation.Arguments, creation);
        Eval(creation.Initializer);
        return made.Or(Flow.Settled);
    }

    private Flow Construct(CallSite call)
    {
        var type = call.Method.ContainingType;
        if (!_code.IsInProject(type) || RunsLater(type))
        {
            return CallForeign(call);
        }

        // A primary constructor's parameters live on in the object.
        var declaration = _code.SyntaxOf(call.Method);
        if (declaration is TypeDeclarationSyntax)
        {
            call.Method.Parameters.ToList().ForEach(parameter => Keep(call.Argument(parameter.Ordinal)));
        }

        InlineElsewhere(call with { Receiver = Flow.Settled }, () =>
        {
            Initialize(type);
            var start = declaration is TypeDeclarationSyntax primary
                ? primary.BaseList?.Types.OfType<PrimaryConstructorBaseTypeSyntax>().FirstOrDefault()
                : declaration;
            return start is null ? null : _code.OperationOf(start);
        });
        return Flow.Settled;
    }

    private void Initialize(INamedTypeSymbol type)
    {
        var initializers = _code.CodeOf(type)?.Marks.Parts.SelectMany(part => part.Members)
            .Where(member => !member.Modifiers.Any(SyntaxKind.StaticKeyword) && !member.Modifiers.Any(SyntaxKind.ConstKeyword))
            .SelectMany(member => member switch
            {
                FieldDeclarationSyntax field => field.Declaration.Variables.Select(variable => variable.Initializer),
                PropertyDeclarationSyntax property => [property.Initializer],
                _ => [],
            });
        foreach (var initializer in initializers?.OfType<EqualsValueClauseSyntax>() ?? [])
        {
            Keep(Eval((_code.OperationOf(initializer) as ISymbolInitializerOperation)?.Value));
        }
    }

    // A `with` expression reads all of its operand.
    private Flow Copy(IWithOperation copy)
    {
        var original = Eval(copy.Operand);
        foreach (var reach in original.Direct)
        {
            ReadAllOf(reach, copy, Keep);
        }

        if (original.IsThis)
        {
            ReadAllOf(_owner!.Own.Itself, copy, Keep);
        }

        Eval(copy.Initializer);
        return original.Contents.Or(Flow.Settled);
    }

    /// <summary>Reads each stored property of a record, as the members that the compiler writes for it do.</summary>
    private void ReadAllOf(Reach record, IOperation where, Action<Flow> use)
    {
        var from = record is { Root.Expression: Model.PathRoot.This, Links.Count: 0 } ? Flow.This : Flow.Of([record]);
        var properties = _code.AllMembersOf(record.Type).OfType<IPropertySymbol>()
            .Where(property => property is { IsStatic: false, IsIndexer: false, DeclaredAccessibility: Accessibility.Public });
        foreach (var property in properties.Where(property => _code.BodyOf(property) is null))
        {
            use(Through(where.Syntax, () => Read(from, property, new MemberUse(where, record.Type, []))).Optional());
        }
    }
}

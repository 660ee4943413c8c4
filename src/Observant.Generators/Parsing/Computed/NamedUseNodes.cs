using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>The dependents that have no body, and only use members that an attribute names: guards, watchers, checks.</summary>
internal static class NamedUseNodes
{
    public static bool AnyIn(TypeModel model) =>
        model.Watchers.Count > 0 || model.Validation?.Checks.Count > 0
        || model.Commands.Any(command => command.Guard is not null);

    /// <summary>Each node, with the walks that found its reads.</summary>
    public static List<(GraphNode Node, List<NodeReads> Walks)> Walk(ClassReads owner) =>
        [.. Guards(owner), .. Watchers(owner), .. Checks(owner)];

    private static IEnumerable<(GraphNode, List<NodeReads>)> Guards(ClassReads owner)
    {
        foreach (var command in owner.Shape.Model!.Commands)
        {
            var marked = owner.Shape.FutureNamed(command.Name)!.Marked!;
            if (command.Guard is { } guard && FindGuard(owner, marked, guard) is { } member)
            {
                var where = marked[Mark.Command]!.Option(GuardParser.Option)!;
                yield return Node(NodeKind.Guard, command.Name, where, [owner.WalkUse(member, where)]);
            }
        }
    }

    private static IEnumerable<(GraphNode, List<NodeReads>)> Watchers(ClassReads owner)
    {
        var marked = owner.Shape.Marks.Members.Where(member => member.Has(Mark.Watch)).ToLookup(member => member.Name);
        foreach (var watcher in owner.Shape.Model!.Watchers)
        {
            var method = marked[watcher.Name].First();
            var walks =
                from name in method.Texts(Mark.Watch)
                where watcher.Properties.Contains(name.Text)
                let property = DeclaredReads.Find(owner, owner.Self, name.Text)
                where property is not null
                select owner.WalkUse(property, name.Syntax);
            yield return Node(NodeKind.Watcher, watcher.Name, method[Mark.Watch]!.Syntax, [.. walks]);
        }
    }

    private static IEnumerable<(GraphNode, List<NodeReads>)> Checks(ClassReads owner) =>
        owner.Shape.CheckSources.Select(source => Node(NodeKind.Check, source.Key, source.Where, [source.Walk(owner)]));

    // The preview has symbols of its own, and in it the generated properties are members like any other.
    private static ISymbol? FindGuard(ClassReads owner, MarkedMember command, GuardModel guard)
    {
        var parameter = guard.TakesParameter ? ParameterOf(owner, (MethodDeclarationSyntax)command.Syntax) : null;
        return owner.Self.Supertypes().SelectMany(level => level.GetMembers(guard.Name)).FirstOrDefault(member =>
            GuardParser.Fits(member, parameter, owner.Code.Compilation)
            && (member is IMethodSymbol { Parameters.Length: 1 }) == guard.TakesParameter
            && owner.Code.Compilation.IsSymbolAccessibleWithin(member, owner.Self));
    }

    private static ITypeSymbol? ParameterOf(ClassReads owner, MethodDeclarationSyntax command) =>
        owner.Self.GetMembers(command.Identifier.ValueText).OfType<IMethodSymbol>()
            .SelectMany(method => new[] { method, method.PartialImplementationPart })
            .FirstOrDefault(method => method?.Locations[0].SourceSpan == command.Identifier.Span)
            ?.Parameters.FirstOrDefault()?.Type;

    private static (GraphNode, List<NodeReads>) Node(NodeKind kind, string subject, SyntaxNode where, List<NodeReads> walks)
    {
        var node = new GraphNode(GraphNode.KeyOf(kind, subject), kind, where.GetLocation().ToPlace())
        {
            Subject = subject,
            Reads = [.. walks.SelectMany(walk => walk.Reads).Distinct()],
            Unfollowed = [.. walks.SelectMany(walk => walk.Unfollowed)],
        };
        return (node, walks);
    }
}

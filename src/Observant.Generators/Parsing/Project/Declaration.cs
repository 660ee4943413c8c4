using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>Who can be affected when a declaration changes.</summary>
internal enum Audience
{
    /// <summary>Code that names this member and meets its type, or one that derives from it.</summary>
    UsersOfMember,

    /// <summary>Code that meets the type of this name, or one that derives from it.</summary>
    UsersOfType,

    /// <summary>Every file in which this name stands, and so whatever those files declare.</summary>
    UsersOfName,

    Everyone,
}

/// <summary>Something that a file shows to other files. Two versions of a file are compared by these.</summary>
/// <param name="Text">Its tokens, without the code inside it.</param>
/// <param name="Owner">For a member, the name of its type.</param>
internal sealed record Declaration(Audience Audience, string Name, string Text, string Owner = "")
{
    // The compiler or the parser looks for these members where no code names them.
    private static readonly HashSet<string> ImpliedMembers =
    [
        "Deconstruct", "GetEnumerator", "MoveNext", "Add", "Slice", "Dispose", "GetAwaiter", "Create", "Invoke", "ToString",
        "Equals", "GetHashCode", "Compare", "CompareTo", "Select", "SelectMany", "Where", "Join", "GroupJoin", "GroupBy",
        "OrderBy", "OrderByDescending", "ThenBy", "ThenByDescending", "Cast", "BeginEdit", "CancelEdit", "EndEdit",
        Generators.Text.Names.Defer, "Current", "Count", "Length", "field", Generators.Text.Names.ComparerFor,
        .. TrackingParser.InterfaceMembers, .. ValidationParser.InterfaceMembers,
    ];

    // Generated code names types of these namespaces by itself, and a project may supply them.
    private static readonly string[] SuppliedNamespaces = ["System", "Newtonsoft", "ReactiveUI", "CommunityToolkit"];

    public static IEnumerable<Declaration> In(SyntaxTree tree)
    {
        var root = tree.GetCompilationUnitRoot();
        string setting = $"{tree.FilePath} {tree.IsGenerated()} {Spell(root.Externs)} {Spell(root.Usings)}";
        List<DirectiveTriviaSyntax> nullable =
            [.. tree.Directives().Where(directive => directive is NullableDirectiveTriviaSyntax { IsActive: true })];
        return FileOutline.ProjectWide(tree).Select(node => new Declaration(Audience.Everyone, "", Spell([node])))
            .Concat(In(root.Members, setting, container: null, nullable));
    }

    private static IEnumerable<Declaration> In(
        SyntaxList<MemberDeclarationSyntax> members, string setting, TypeDeclarationSyntax? container,
        List<DirectiveTriviaSyntax> nullable)
    {
        Dictionary<string, int> copies = [];
        foreach (var member in members.Where(member => member is not GlobalStatementSyntax))
        {
            string own = NullableBefore(member, nullable) + Spell([member]);
            copies[own] = copies.TryGetValue(own, out int count) ? count + 1 : 1;
            string text = $"{setting} {own} {copies[own]}";
            if (member is BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax)
            {
                var inner = member is TypeDeclarationSyntax type
                    ? In(type.Members, text, type, nullable)
                    : In(((BaseNamespaceDeclarationSyntax)member).Members, text, null, nullable);
                foreach (var declaration in inner)
                {
                    yield return declaration;
                }
            }

            if (member is TypeDeclarationSyntax whole)
            {
                // The order of members concerns only those who use them all.
                string typeName = whole.Identifier.ValueText ?? "";
                string order =
                    string.Join(" ", whole.Members.Where(each => each is not MethodDeclarationSyntax).SelectMany(NamesOf));
                yield return new Declaration(Audience.UsersOfMember, "", $"{text} {order}", typeName);
                yield return new Declaration(Audience.UsersOfType, typeName, $"{text} {Character(whole)}");
            }

            foreach (var (audience, name) in AudiencesOf(member, container))
            {
                yield return new Declaration(audience, name, text, container?.Identifier.ValueText ?? "");
            }
        }
    }

    private static IEnumerable<(Audience, string)> AudiencesOf(MemberDeclarationSyntax member, TypeDeclarationSyntax? container)
    {
        if (member is BaseNamespaceDeclarationSyntax space)
        {
            return space.Name.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken))
                .Select(token =>
                    (SuppliedNamespaces.Contains(token.ValueText) ? Audience.Everyone : Audience.UsersOfName, token.ValueText));
        }

        var names = NamesOf(member).ToList();
        bool extends = container is { Identifier.ValueText: "" or null }
            || member is MethodDeclarationSyntax { ParameterList.Parameters: [var first, ..] }
                && first.Modifiers.Any(SyntaxKind.ThisKeyword);
        if (!extends && IsOrdinary(member, container))
        {
            var generated = names.Where(_ => member is FieldDeclarationSyntax).Select(PropertyNames.FromField);
            if (names.Concat(generated).ToList() is var all && !all.Exists(IsImplied))
            {
                return all.Select(name => (Audience.UsersOfMember, name));
            }
        }

        bool isType = member is BaseTypeDeclarationSyntax or DelegateDeclarationSyntax;
        bool isSupplied = isType && member.Ancestors().OfType<BaseNamespaceDeclarationSyntax>()
            .Any(outer => SuppliedNamespaces.Contains(outer.Name.GetFirstToken().ValueText));
        if (isSupplied || (extends && (names.Count == 0 || names.Exists(IsImplied))) || (container is null && !isType))
        {
            return [(Audience.Everyone, "")];
        }

        bool standsAlone = isType || extends || member.Modifiers.Any(SyntaxKind.ConstKeyword);
        return names.Where(_ => standsAlone).Select(name => (Audience.UsersOfName, name))
            .Concat(container is null ? [] : [(Audience.UsersOfType, container.Identifier.ValueText ?? "")]);
    }

    // Such a member gives no name but its own, and matters only to code that uses that name.
    private static bool IsOrdinary(MemberDeclarationSyntax member, TypeDeclarationSyntax? container) => member switch
    {
        MethodDeclarationSyntax method => method is { AttributeLists.Count: 0, ExplicitInterfaceSpecifier: null },
        FieldDeclarationSyntax or PropertyDeclarationSyntax { ExplicitInterfaceSpecifier: null } =>
            container is ClassDeclarationSyntax or InterfaceDeclarationSyntax
            && !member.Modifiers.Any(SyntaxKind.StaticKeyword) && !member.Modifiers.Any(SyntaxKind.ConstKeyword)
            && AttributesOf(member)
                .All(use => use.ArgumentList is null && use.Name.LastName() is "Notify" or "ObservableProperty"),
        _ => false,
    };

    // What its members say of a type as a whole: whether it comes to notify, and whether its code handles the event.
    private static string Character(TypeDeclarationSyntax type)
    {
        var marks = type.Members.SelectMany(AttributesOf).Select(use => use.Name.ToString());
        var properties = type.Members.OfType<PropertyDeclarationSyntax>().ToList();
        bool hasPartial = properties.Exists(property => property.IsPartial());

        // A class that only has collections, commands or watchers gets an event for its first visible getter.
        string[] live = ["ExposeReadOnly", "LiveView", "Command", "Watch"];
        var getters = properties.Where(_ => marks.Any(mark => live.Any(mark.Contains)))
            .Select(property => $"{property.Modifiers}{property.ReadingBody() is null}");
        var traits = marks.Concat(getters).Distinct().OrderBy(trait => trait, StringComparer.Ordinal);
        return $"{string.Join(" ", traits)} {hasPartial} {OwnSenders.NamesEvent(type)}";
    }

    private static IEnumerable<AttributeSyntax> AttributesOf(MemberDeclarationSyntax member) =>
        member.AttributeLists.SelectMany(list => list.Attributes);

    private static bool IsImplied(string name) =>
        ImpliedMembers.Contains(name) || name.Contains("PropertyChang") || name.Contains("CanExecute")
            || name.Contains("bservant");

    private static IEnumerable<string> NamesOf(MemberDeclarationSyntax member) => member switch
    {
        BaseTypeDeclarationSyntax type => [type.Identifier.ValueText ?? ""],
        DelegateDeclarationSyntax type => [type.Identifier.ValueText],
        MethodDeclarationSyntax method => [method.Identifier.ValueText],
        PropertyDeclarationSyntax property => [property.Identifier.ValueText],
        BaseFieldDeclarationSyntax field => field.Declaration.Variables.Select(variable => variable.Identifier.ValueText),
        _ => [],
    };

    private static string NullableBefore(SyntaxNode member, List<DirectiveTriviaSyntax> nullable)
    {
        var text = new StringBuilder();
        foreach (var directive in nullable.TakeWhile(directive => directive.SpanStart < member.Span.End))
        {
            bool isInside = directive.SpanStart > member.SpanStart;
            if (!(isInside && member is TypeDeclarationSyntax or BaseNamespaceDeclarationSyntax))
            {
                text.Append(directive).Append(isInside);
            }
        }

        return text.ToString();
    }

    private static string Spell(IEnumerable<SyntaxNode> nodes)
    {
        var text = new StringBuilder();
        foreach (var top in nodes)
        {
            foreach (var part in top.DescendantNodesAndTokens(node => node == top || !IsHidden(node)))
            {
                string word = part.IsToken
                    ? part.AsToken().Text
                    : IsHidden(part.AsNode()!) && part.AsNode() is not MemberDeclarationSyntax ? "…" : "";
                text.Append(word).Append(word.Length > 0 ? " " : "");
            }
        }

        return text.ToString();
    }

    // What an init accessor stores decides which members are generated, so its code is part of the declaration.
    private static bool IsHidden(SyntaxNode node) => node switch
    {
        BlockSyntax or ArrowExpressionClauseSyntax =>
            !node.Ancestors().Any(outer => outer.IsKind(SyntaxKind.InitAccessorDeclaration)),
        EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax } => true,
        EqualsValueClauseSyntax { Parent.Parent.Parent: BaseFieldDeclarationSyntax field } =>
            !field.Modifiers.Any(SyntaxKind.ConstKeyword),
        _ => node is MemberDeclarationSyntax and not EnumMemberDeclarationSyntax,
    };
}

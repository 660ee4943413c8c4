using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Parsing;

/// <summary>The attributes on one type of this project and on its members. Reading them looks at no other type.</summary>
internal sealed class TypeMarks
{
    private static readonly Dictionary<string, Mark> MarksByName = Enum.GetValues(typeof(Mark)).Cast<Mark>()
        .SelectMany(mark => new[] { (Name: mark.ToString(), mark), (Name: mark + "Attribute", mark) })
        .ToDictionary(pair => pair.Name, pair => pair.mark);

    private readonly ParseContext _context;

    public TypeMarks(ParseContext context, INamedTypeSymbol type)
    {
        _context = context;
        Parts = type.DeclaringSyntaxReferences.Length > 1
            ? [.. type.Parts().OrderBy(part => context.PositionOf(part.SyntaxTree))]
            : [.. type.Parts()];
        foreach (var part in Parts)
        {
            ReadPart(part);
        }
    }

    public IReadOnlyList<TypeDeclarationSyntax> Parts { get; }

    public List<AttributeUse> OnType { get; } = [];

    public List<AttributeUse> OnParameters { get; } = [];

    /// <summary>In declaration order.</summary>
    public List<MarkedMember> Members { get; } = [];

    public bool UsesObservant { get; private set; }

    public AttributeUse? this[Mark mark] => OnType.Find(use => use.Mark == mark);

    public static bool IsMarkName(string? name) => name is not null && MarksByName.ContainsKey(name);

    public bool Has(Mark mark) => this[mark] is not null;

    public bool AnyMemberHas(Mark mark) => Members.Exists(member => member.Has(mark));

    private void ReadPart(TypeDeclarationSyntax part)
    {
        var model = _context.ModelOf(part.SyntaxTree);

        // One spelling means one attribute throughout a declaration, so each is bound once.
        var bound = new Dictionary<string, Mark?>();
        OnType.AddRange(Read(part.AttributeLists, model, bound));
        foreach (var parameter in part.ParameterList?.Parameters ?? default)
        {
            OnParameters.AddRange(Read(parameter.AttributeLists, model, bound));
        }

        foreach (var member in part.Members)
        {
            if (member is not (FieldDeclarationSyntax or PropertyDeclarationSyntax or IndexerDeclarationSyntax
                or MethodDeclarationSyntax))
            {
                continue;
            }

            var attributes = Read(member.AttributeLists, model, bound);
            if (member is FieldDeclarationSyntax field && attributes.Length > 0)
            {
                foreach (var variable in field.Declaration.Variables)
                {
                    Add(model.GetDeclaredSymbol(variable), member, model, attributes);
                }
            }
            else if (attributes.Length > 0
                || (member is PropertyDeclarationSyntax && member.Modifiers.Any(SyntaxKind.PartialKeyword)))
            {
                Add(model.GetDeclaredSymbol(member), member, model, attributes);
            }
        }
    }

    private void Add(
        ISymbol? symbol, MemberDeclarationSyntax syntax, SemanticModel model, ImmutableArray<AttributeUse> attributes)
    {
        // A member with no name is still being typed, and the compiler has already said so.
        if (symbol is { Name.Length: > 0 })
        {
            Members.Add(new MarkedMember(symbol, syntax, model, attributes));
        }
    }

    private ImmutableArray<AttributeUse> Read(
        SyntaxList<AttributeListSyntax> lists, SemanticModel model, Dictionary<string, Mark?> bound)
    {
        ImmutableArray<AttributeUse> uses = [];
        foreach (var list in lists)
        {
            foreach (var attribute in list.Attributes)
            {
                string name = attribute.Name.LastName() ?? "";
                if (!IsMarkName(name) && !_context.IsAttributeAlias(name))
                {
                    continue;
                }

                string spelling = attribute.Name is IdentifierNameSyntax ? name : attribute.Name.ToString();
                if (!bound.TryGetValue(spelling, out var mark))
                {
                    bound[spelling] = mark = MarkOf(AttributeTypes.Resolve(attribute, model));
                }

                if (mark is { } known)
                {
                    var use = new AttributeUse(known, attribute, model);
                    uses = uses.Add(use);
                    UsesObservant |= use.IsObservant;
                }
            }
        }

        return uses;
    }

    private static Mark? MarkOf(INamedTypeSymbol? type)
    {
        if (type is null || !MarksByName.TryGetValue(type.Name, out var mark))
        {
            return null;
        }

        bool isKnown = mark < Mark.ObservableProperty
            ? type.IsIn("Observant") && type.ContainingAssembly.Name == "Observant"
            : type.IsIn("CommunityToolkit.Mvvm.ComponentModel") || type.IsIn("CommunityToolkit.Mvvm.Input");
        return isKnown ? mark : null;
    }
}

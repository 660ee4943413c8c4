using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Resolves the paths in <c>[ComputedFrom]</c>. A name after a collection that lacks it is one of its items'.</summary>
internal static class DeclaredReads
{
    public static List<Problem> Add(ClassReads owner, MarkedMember member, NodeReads reads)
    {
        List<Problem> problems = [];
        reads.AddsDeclaredReads = true;
        foreach (var (path, syntax) in member.Texts(Mark.ComputedFrom))
        {
            ITypeSymbol type = owner.Self;
            var flow = Flow.This;
            string[] names = path.Split('.');
            for (int i = 0; i < names.Length; i++)
            {
                if (!flow.IsThis && Find(owner, type, names[i]) is null && type.ItemType() is { } item)
                {
                    (flow, type) = (owner.Code.Items.Of(flow, syntax, reads).As(item, owner.Code.Compilation), item);
                }

                if (Find(owner, type, names[i]) is not { } next)
                {
                    problems.Add(Unknown(owner, type, names, i, syntax, reads));
                    flow = Flow.None;
                    break;
                }

                flow = flow.IsThis ? ReadOwn(owner, next, syntax, reads) : ReadChild(owner.Code, flow, type, next, syntax, reads);
                type = next.ValueType()!;
                owner.Code.See(type);
                flow = flow.As(type, owner.Code.Compilation);
            }

            if (type.IsObservableCollection() || Platform.IsBindingList(type))
            {
                owner.Code.Items.Of(flow, syntax, reads);
            }
        }

        reads.AddsDeclaredReads = false;
        return problems;
    }

    // The user vouches for the name, so it is heard even where no raise of it could be seen.
    private static Flow ReadOwn(ClassReads owner, ISymbol member, SyntaxNode where, NodeReads reads)
    {
        if (member is IPropertySymbol && owner.Code.Declares(member) && owner.Code.BodyOf(member) is not null)
        {
            owner.Walk(member);
        }

        if (member is IPropertySymbol { SetMethod.IsInitOnly: false } && owner.Shape.FutureNamed(member.Name) is null)
        {
            reads.Add(new HeardRead(member.Name) { IsOptional = true });
        }

        return owner.Own.Read(member, where, reads).Value;
    }

    public static Flow ReadChild(ProjectCode code, Flow from, ITypeSymbol type, ISymbol member, SyntaxNode where,
        NodeReads reads) =>
        from.Direct.Aggregate(from.Contents, (all, reach) => all.Or(code.Children.Read(reach, type, member, where, reads).Value));

    private static Problem Unknown(
        ClassReads owner, ITypeSymbol type, string[] names, int index, SyntaxNode where, NodeReads reads)
    {
        // Another generator may yet add it to this class, and then it is heard like a base's.
        bool mayAppear = names.Length == 1 && Text.CSharpText.IsIdentifier(names[0]);
        if (mayAppear)
        {
            reads.Add(new HeardRead(names[0]) { IsOptional = true });
        }

        string? nearest = Spelling.Nearest(names[index], Readable(owner, type).Select(member => member.Name));
        return Rules.UnknownName.At(where.GetLocation(), "ComputedFrom", names[index], type.Name, Spelling.Advice(nearest)) with
        {
            Suggestion = nearest is null ? null : string.Join(".", names.Select((name, at) => at == index ? nearest : name)),
            MayBeMendedByAnotherGenerator = mayAppear,
        };
    }

    public static ISymbol? Find(ClassReads owner, ITypeSymbol type, string name) => Readable(owner, type, name).FirstOrDefault();

    private static IEnumerable<ISymbol> Readable(ClassReads owner, ITypeSymbol type, string? name = null) =>
        type.Supertypes().SelectMany(part => name is null ? part.GetMembers() : part.GetMembers(name))
            .Where(member => member is (IPropertySymbol { GetMethod: not null } or IFieldSymbol)
                and { IsStatic: false, CanBeReferencedByName: true }
                && owner.Code.Compilation.IsSymbolAccessibleWithin(member, owner.Self));
}

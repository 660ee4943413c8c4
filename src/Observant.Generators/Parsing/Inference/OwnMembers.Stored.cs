using Microsoft.CodeAnalysis;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

// Members that no attribute of this class speaks for: a base's, and plain fields.
internal sealed partial class OwnMembers
{
    private MemberValue ReadInherited(IPropertySymbol property, SyntaxNode where, NodeReads reads, bool throughBase)
    {
        if (property.Name == "Items" && property.ContainingType.IsIn("System.Collections.ObjectModel"))
        {
            return new(Flow.Of(Itself));
        }

        string name = property.IsIndexer ? "Item[]" : property.Name;
        string expression = (throughBase && reads.Site is null ? "base." : "this.") + CSharpText.Identifier(property.Name);
        bool notifies = property.ContainingType.IsNotifying() || _code.Self.BaseType!.IsNotifying();
        var constancy = _shape.HandRaising.IsRaised(name) ? Constancy.Raised : _code.Constancies.Of(property, notifies);
        if (property.IsIndexer && Platform.Owns(property) && CollectionItems.IsCollection(_code.Self))
        {
            return new(_code.Items.Of(Itself, where, reads));
        }

        if (constancy == Constancy.Silent)
        {
            reads.CannotFollow(
                where, name, $"'{property.ContainingType.Name}' does not raise it; raise it by hand when it changes", property);
        }
        else if (constancy == Constancy.Plain)
        {
            reads.CannotFollow(where, name, "nothing is seen to raise it; make it a [Notify] property", property);
        }

        bool isOpen = Constancies.IsOverridable(property) && !_code.Self.IsSealed && !throughBase;
        bool mayBeRaised = constancy is Constancy.Raised or Constancy.Plain
            || (constancy is Constancy.Doubtful or Constancy.Walkable && (notifies || isOpen));
        if (mayBeRaised)
        {
            reads.Add(new HeardRead(name) { IsOptional = constancy != Constancy.Raised || property.IsIndexer });
        }

        var value =
            Root(property, expression, mayBeRaised ? [name] : LateTriggers(property), isOptional: constancy == Constancy.Silent);
        return new(value, constancy == Constancy.Walkable ? property : null);
    }

    private MemberValue ReadInheritedVariable(ISymbol variable, SyntaxNode where, NodeReads reads)
    {
        bool isRewritten = _code.Stored.IsRewritten(variable);
        bool isWritable = variable is IFieldSymbol { IsReadOnly: false };
        if ((isWritable || !_code.CanRead(variable)) && _code.IsInProject(variable)
            && _code.Stored.PropertyOver(variable) is { } property)
        {
            if (!isRewritten && property is not { IsExtern: true, SetMethod: not null })
            {
                return new(Root(_code.CanRead(variable) ? variable : property, []));
            }

            if (_code.Constancies.Of(property, classNotifies: true) == Constancy.Raised)
            {
                reads.Add(new HeardRead(property.Name) { IsOptional = !property.IsExtern });
                return new(Root(_code.CanRead(variable) ? variable : property, [property.Name]));
            }
        }

        bool isWrittenHere = isRewritten && _shape.Usage.WritesTo(variable.Name).Any();
        if (isRewritten && !isWrittenHere)
        {
            reads.CannotFollow(where, variable.Name, "it is a plain field; make it [Notify] or readonly", variable);
        }

        return new(isWrittenHere ? ReadVariable(variable, where, reads) : Root(variable, LateTriggers(variable), isRewritten));
    }

    // A field that no attribute speaks for, or a primary constructor's parameter.
    private Flow ReadVariable(ISymbol variable, SyntaxNode where, NodeReads reads)
    {
        if (variable is IFieldSymbol { IsReadOnly: true })
        {
            return Root(variable, LateTriggers(variable));
        }

        var writes = _code.Declares(variable)
            ? _code.Stored.LaterWrites(variable)
            : [.. _shape.Usage.WritesTo(variable.Name).Where(write => !CodeUsage.IsInConstruction(write))];
        bool isPrivate = variable is IParameterSymbol || variable.DeclaredAccessibility == Accessibility.Private;
        if (isPrivate && writes.Count > 0 && StoredMembers.CachedBy(writes) is { } getter)
        {
            return Root(variable, CSharpText.OnThis(getter), []);
        }

        // Code that raises the reader itself, or every name, beside the write needs nothing more.
        var announcements = writes.Select(_shape.HandRaising.AnnouncementOf).ToList();
        var heard = announcements.Where(each => each.IsBySetter || !(each.Names.Contains(reads.Name) || each.Names.Contains("")))
            .Where(each => each.Names.Count > 0).Select(each =>
                each.IsBySetter ? _shape.HandRaising.ReadOf(each.Names[0]) : new HeardRead(each.Names[0]) { IsOptional = true })
            .ToList();
        heard.ForEach(reads.Add);

        bool isAnnounced = announcements.Exists(each => each.Names.Count > 0)
            && !announcements.Exists(each => each.IsSurelySilent);
        bool isPlain = !isAnnounced && (!isPrivate || writes.Count > 0);
        if (isPlain)
        {
            reads.CannotFollow(where, variable.Name, "it is a plain field; make it [Notify] or readonly", variable);
        }

        string[] triggers = [.. announcements.SelectMany(each => each.Names.Take(1)).Where(name => name.Length > 0).Distinct()];
        bool isBySetter = heard.Exists(read => !read.IsOptional);
        return Root(variable, [.. triggers, .. LateTriggers(variable)],
            isOptional: !isBySetter && (!isPrivate || writes.Count > 0));
    }
}

using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using Observant.CodeFixes.Editing;

namespace Observant.CodeFixes.Leaving;

/// <summary>
/// Attributes to delete. They are gathered first, since the commas and the brackets depend on which others stay.
/// </summary>
internal sealed class AttributeRemovals
{
    private readonly HashSet<AttributeSyntax> _attributes = [];

    public void Add(AttributeSyntax attribute) => _attributes.Add(attribute);

    public void AddTo(SolutionEdits edits)
    {
        foreach (var list in _attributes.Select(attribute => (AttributeListSyntax)attribute.Parent!).Distinct())
        {
            var (file, all) = (edits.For(list), list.Attributes);
            int lastKept = all.LastIndexOf(attribute => !_attributes.Contains(attribute));
            if (lastKept < 0)
            {
                file.Remove(list.Span);
                continue;
            }

            foreach (int index in Enumerable.Range(0, lastKept).Where(index => _attributes.Contains(all[index])))
            {
                file.Replace(TextSpan.FromBounds(all[index].SpanStart, all[index + 1].SpanStart), "");
            }

            file.Replace(TextSpan.FromBounds(all[lastKept].Span.End, all.Span.End), "");
        }
    }
}

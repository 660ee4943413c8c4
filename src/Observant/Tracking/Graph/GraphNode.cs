namespace Observant;

/// <summary>The part of a tracker that only an object with deep members, or in an edit, pays for.</summary>
internal sealed class GraphNode
{
    public DeepMember? FirstMember { get; set; }

    /// <summary>The live links that start here.</summary>
    public int ChildCount { get; set; }

    public EditSnapshot? Edit { get; set; }

    public bool IsIdle => FirstMember is null && Edit is null;

    public IEnumerable<Link> Links()
    {
        for (var member = FirstMember; member is not null; member = member.Next)
        {
            foreach (var link in member.Links())
            {
                yield return link;
            }
        }
    }
}

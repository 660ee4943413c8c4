namespace Observant;

/// <summary>One member of an owner holds one child, once or more.</summary>
internal sealed class ChildLink(ValidityNode owner, ValidityNode child)
{
    private const int None = -1;

    private int _amongInvalid = None;
    private int _amongPending = None;

    public ValidityNode Owner => owner;

    public ValidityNode Child => child;

    /// <summary>Lists the child among the reasons for which a fact holds of the owner.</summary>
    public void AddCause(Fact fact)
    {
        var causes = owner[fact].Causes ??= [];
        PlaceAmong(fact) = causes.Count;
        causes.Add(this);
    }

    /// <returns>False if the child was not among them.</returns>
    public bool RemoveCause(Fact fact)
    {
        int place = PlaceAmong(fact);
        if (place == None)
        {
            return false;
        }

        var causes = owner[fact].Causes!;
        var last = causes[causes.Count - 1];
        causes[place] = last;
        last.PlaceAmong(fact) = place;
        causes.RemoveAt(causes.Count - 1);
        PlaceAmong(fact) = None;
        return true;
    }

    private ref int PlaceAmong(Fact fact) => ref fact == Fact.Invalid ? ref _amongInvalid : ref _amongPending;
}

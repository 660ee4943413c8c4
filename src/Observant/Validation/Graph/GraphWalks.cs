using Observant.CompilerServices;

namespace Observant;

/// <summary>What concerns an object and everything below it. Each object is met once, with no recursion.</summary>
internal static class GraphWalks
{
    public static void Validate(ObjectValidator root)
    {
        var round = Round.Current;
        round.Enter();
        try
        {
            root.StartSoon(round);
            round.Settle();
            Visit(root, validator => CheckAgain(validator, round));
        }
        finally
        {
            round.Leave();
        }

        round.Announce();
    }

    public static void Hide(ObjectValidator root)
    {
        var round = Round.Current;
        Visit(root.Settled(), validator => validator.RevealAll(isRevealed: false, round));
        round.Announce();
    }

    /// <summary>Only an invalid object can show an error, so the others are passed over.</summary>
    public static List<PropertyError> ShownErrors(ObjectValidator root)
    {
        List<PropertyError> errors = [];
        HashSet<ObjectValidator> seen = [];
        for (var waiting = new Stack<(ObjectValidator, PropertyPath?)>([(root.Settled(), null)]); waiting.Count > 0;)
        {
            var (validator, path) = waiting.Pop();
            if (!validator.Node.IsInvalid || !seen.Add(validator))
            {
                continue;
            }

            validator.Reword();
            foreach (var (name, message) in validator.Results.Shown())
            {
                errors.Add(new PropertyError(name.Length == 0 ? path : new PropertyPath(path, name), message));
            }

            foreach (var child in validator.Node.HasInvalidChild ? InvalidChildren(validator, path).Reverse() : [])
            {
                waiting.Push(child);
            }
        }

        return errors;
    }

    // What has been started by this very call has just been checked.
    private static void CheckAgain(ObjectValidator validator, Round round)
    {
        if (!validator.IsNew)
        {
            validator.MarkAll(static check => check is not AsyncRuleCheck, round);
            round.Settle();
        }

        validator.RevealAll(isRevealed: true, round);
        foreach (var rule in validator.Checks.Checks.OfType<AsyncRuleCheck>())
        {
            rule.Hurry(validator, round);
        }
    }

    private static void Visit(ObjectValidator root, Action<ObjectValidator> visit)
    {
        HashSet<ObjectValidator> seen = [root];
        for (var waiting = new Queue<ObjectValidator>(seen); waiting.Count > 0;)
        {
            var validator = waiting.Dequeue();
            visit(validator);
            foreach (var child in MembersOf(validator).SelectMany(member => member.Children.Children()).Where(seen.Add))
            {
                waiting.Enqueue(child);
            }
        }
    }

    private static IEnumerable<(ChildrenCheck Check, ChildSet Children)> MembersOf(ObjectValidator validator) =>
        from check in validator.Checks.Checks.OfType<ChildrenCheck>()
        let children = validator.Results.WorkOf<ChildSet>(check)
        where children is not null
        select (check, children);

    private static IEnumerable<(ObjectValidator, PropertyPath?)> InvalidChildren(ObjectValidator owner, PropertyPath? path)
    {
        foreach (var (check, children) in MembersOf(owner))
        {
            int index = 0;
            foreach (object? item in check.ItemsOf(children.Value))
            {
                if (check.ValidatorOf(item) is { Node.IsInvalid: true } child)
                {
                    yield return (child, check.PathOf(path, item, index));
                }

                index++;
            }
        }
    }
}

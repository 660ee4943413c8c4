using System.ComponentModel;

namespace Observant.CompilerServices;

/// <summary>
/// For generated code: one thing that is checked of every object of a class. It is a property's attributes, a rule, or the
/// children in a member.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Check
{
    private protected Check(string[] names) => Names = names;

    /// <summary>Its place in the list of its class, and of every class derived from that.</summary>
    internal int Index { get; set; }

    /// <summary>The names under which its errors are shown.</summary>
    internal string[] Names { get; }

    /// <summary>The property that has changed when this check is told of a change, if it stands for one.</summary>
    internal string? Property { get; private protected init; }

    /// <summary>Whether it may wait for other checks, and so must run after them.</summary>
    internal bool RunsLate { get; private protected init; }

    /// <summary>Whether it is left out while another check fails.</summary>
    internal virtual bool WaitsFor(Check other) => false;

    /// <summary>Runs the user's code, and gives the validator the result.</summary>
    internal abstract void Run(ObjectValidator validator, Round round);
}

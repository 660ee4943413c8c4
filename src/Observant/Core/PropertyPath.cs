using System.Text;

namespace Observant;

/// <summary>
/// A path that shares its prefix with its neighbours and is spelt out on demand. Spelling every path of a long chain at
/// once would take quadratic time and memory.
/// </summary>
internal sealed class PropertyPath(PropertyPath? parent, string name, int index = -1)
{
    private readonly PropertyPath? _parent = parent;
    private readonly string _name = name;
    private readonly int _index = index;
    private string? _text;

    public override string ToString() => _text ??= _parent is null && _index < 0 ? _name : Spell();

    private string Spell()
    {
        var steps = new Stack<PropertyPath>();
        for (var step = this; step is not null; step = step._parent)
        {
            steps.Push(step);
        }

        var text = new StringBuilder();
        foreach (var step in steps)
        {
            text.Append(step._parent is null ? "" : ".").Append(step._name);
            if (step._index >= 0)
            {
                text.Append('[').Append(step._index).Append(']');
            }
        }

        return text.ToString();
    }
}

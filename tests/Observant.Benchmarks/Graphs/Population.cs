using System.ComponentModel;

namespace Observant.Benchmarks.Graphs;

/// <summary>Many objects of one contender, each with a subscriber, as if it were bound.</summary>
internal sealed class Population
{
    private readonly IOwner[] _owners;
    private readonly PropertyChangedEventHandler _binding;
    private long _events;

    public Population(int count) => (_owners, _binding) = (new IOwner[count], OnChanged);

    public Population Fill(Func<IOwner> make)
    {
        for (int i = 0; i < _owners.Length; i++)
        {
            _owners[i] = make();
            _owners[i].PropertyChanged += _binding;
        }

        return this;
    }

    /// <summary>Changes a child of each object, and fails unless each has raised its computed property once.</summary>
    public void ChangeEach()
    {
        (long events, int shown) = (_events, _owners[^1].Shown);
        foreach (var owner in _owners)
        {
            owner.ChangeChild();
        }

        if (_events != events + _owners.Length || _owners[^1].Shown != shown + 1)
        {
            throw new InvalidOperationException($"{_owners[0].GetType().Name} did not follow its child.");
        }
    }

    private void OnChanged(object sender, PropertyChangedEventArgs e) => _events += e.PropertyName == nameof(IOwner.Shown) ? 1 : 0;
}

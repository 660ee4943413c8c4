using System.ComponentModel;

namespace Observant.Tests.Testing;

/// <summary>Raises only what a test tells it to.</summary>
internal class HandWrittenModel : INotifyPropertyChanged, INotifyPropertyChanging
{
    public event PropertyChangedEventHandler PropertyChanged;

    public event PropertyChangingEventHandler PropertyChanging;

    public int Size { get; set; }

    internal bool IsObserved => PropertyChanged is not null || PropertyChanging is not null;

    public void Raise(string name) => PropertyChanged?.Invoke(this, new(name));

    public void Announce(string name) => PropertyChanging?.Invoke(this, new(name));
}

using System.ComponentModel;

namespace PlainLibrary;

/// <summary>A framework's base class, whose virtual method does more than the one that takes event args.</summary>
public abstract class Screen : INotifyPropertyChanged, INotifyPropertyChanging
{
    public event PropertyChangedEventHandler PropertyChanged;

    public event PropertyChangingEventHandler PropertyChanging;

    public bool IsNotifying { get; set; } = true;

    public virtual void NotifyOfPropertyChange(string name)
    {
        if (IsNotifying)
        {
            OnPropertyChanged(new PropertyChangedEventArgs(name));
        }
    }

    protected void OnPropertyChanged(PropertyChangedEventArgs e) => PropertyChanged?.Invoke(this, e);

    protected void RaisePropertyChanging(string name) => PropertyChanging?.Invoke(this, new PropertyChangingEventArgs(name));
}

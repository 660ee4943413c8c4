using System.ComponentModel;
using Observant;
using static Tour.Narrator;

namespace Tour.Scenes.Notifying;

internal static partial class BaseClass
{
    public static void Play()
    {
        var page = Watch(new Page());
        Do(() => page.Title = "Inbox");
    }

    private abstract class ViewModelBase : INotifyPropertyChanged
    {
        public event PropertyChangedEventHandler? PropertyChanged;

        protected void RaisePropertyChanged(string name)
        {
            Say("through the base's RaisePropertyChanged");
            PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(name));
        }
    }

    private sealed partial class Page : ViewModelBase
    {
        [Notify] public partial string? Title { get; set; }
    }
}

using System.Collections.ObjectModel;
using System.Text.Json;
using System.Windows.Input;
using CommunityToolkit.Mvvm.ComponentModel;
using Observant.Testing;
using Observant.Tests.Collections;
using Observant.Tests.Computed;
using Observant.Tests.Threads;

namespace Observant.Tests.Commands;

public partial class GuardTests
{
    private sealed record Shape(int Limit, bool IsOpen, int Twice);

    [Notify]
    private sealed partial class Form(string name)
    {
        public partial string Name { get; set; } = name;

        public partial ObservableCollection<Line> Lines { get; set; } = [];

        public Address Address { get; } = new();

        private bool CanSave() => Name != "" && Address.Zip >= 0 && Lines.Any(line => line.Price > 0);

        [Command(CanExecute = nameof(CanSave))]
        private void Save() => Name = "";
    }

    [TrackChanges]
    private sealed partial class Editor
    {
        public partial int Limit { get; set; }

        public partial bool IsOpen { get; set; }

        public int Twice => Limit * 2;

        private bool CanPick(int number) => number < Limit && number < Twice;

        [Command(CanExecute = nameof(IsChanged))]
        private void Save() => AcceptChanges();

        [Command(CanExecute = nameof(IsOpen))]
        private void OnClose() => IsOpen = false;

        [Command(CanExecute = nameof(CanPick))]
        private static void Pick(int number) => _ = number;
    }

    [Notify, Deferrable]
    private sealed partial class Panel
    {
        public partial int Level { get; set; }

        [NotifyCanExecute(nameof(ResetCommand))] public partial string Note { get; set; }

        public Probe Probe { get; } = new();

        private bool CanReset => Level != 0;

        private bool CanRead => Probe.Level > 0;

        public Panel Copy() => (Panel)MemberwiseClone();

        [Command(CanExecute = nameof(CanReset))]
        private void Reset() => Level = 0;

        [Command(CanExecute = nameof(CanRead))]
        private void Read() => Level = Probe.Level;
    }

    private class Titled : ObservableObject
    {
        public string Title { get; set => SetProperty(ref field, value); }
    }

    private sealed partial class Page(string printer) : Titled
    {
        private bool CanPrint => Title is not null;

        private bool CanStop => LoadCommand.IsRunning;

        [Command(CanExecute = nameof(CanPrint))]
        private void Print() => Title = printer;

        [Command(CanExecute = nameof(CanStop))]
        private void Stop() => LoadCommand.Cancel();

        [Command]
        private static Task LoadAsync(CancellationToken token) => Task.Delay(Timeout.Infinite, token);
    }

    [Notify]
    private partial class Wizard
    {
        public partial int Step { get; set; }

        protected virtual bool CanGoOn() => Step < 3;

        [Command(CanExecute = nameof(CanGoOn))]
        private void Next() => Step++;
    }

    [Notify]
    private sealed partial class StrictWizard : Wizard
    {
        public Address Address { get; } = new();

        protected override bool CanGoOn() => base.CanGoOn() && Address.Zip > 0;
    }

    private sealed partial class DepthReport : ReleasedLibrary.Node
    {
        private bool CanShow => Depth > 0;

        [Command(CanExecute = nameof(CanShow))]
        private void Show() => Offset = 0;
    }

    private sealed partial class Picker<T>
    {
        [Notify] private bool _hasPicked;

        private bool CanPick(T item) => item is not null && !HasPicked;

        [Command(CanExecute = nameof(CanPick))]
        private void Pick(T item) => HasPicked = item is not null;
    }

    private sealed partial class Plain
    {
        public ObservableList<int> Numbers { get; } = [];

        private bool CanClear => Numbers.Count > 0;

        [Command(CanExecute = nameof(CanClear))]
        private void Clear() => Numbers.Clear();
    }

    [Notify, Dispatch]
    private sealed partial class Feed
    {
        public partial int Count { get; set; }

        private bool CanSend => Count > 0;

        [Command(CanExecute = nameof(CanSend))]
        private static Task SendAsync() => Task.CompletedTask;
    }

    [Notify]
    private sealed partial class OneField
    {
        public partial string Name { get; set; }

        public object Field { get; set; }
    }

    [Notify]
    private sealed partial class OneCommand
    {
        public partial string Name { get; set; }

        private bool CanClear => Name is not null;

        [Command(CanExecute = nameof(CanClear))]
        private void Clear() => Name = null;
    }
}

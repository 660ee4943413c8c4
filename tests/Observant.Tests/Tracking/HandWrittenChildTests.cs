using System.Collections.ObjectModel;
using System.ComponentModel;

namespace Observant.Tests.Tracking;

public partial class HandWrittenChildTests
{
    private readonly Counter _counter = new();
    private readonly Desk _desk;

    public HandWrittenChildTests()
    {
        _desk = new Desk { Counter = _counter };
        _desk.AcceptChanges();
    }

    [Fact]
    public void It_bubbles_even_if_it_never_raises_IsChanged()
    {
        Assert.Equal("IsChanged", _desk.Raises(() => _counter.Value = 1));
        Assert.Equal("Counter", _desk.GetChanges().Paths());
        Assert.Equal("IsChanged", _desk.Raises(() => _counter.Value = 0));
    }

    [Fact]
    public void Accept_and_reject_reach_it()
    {
        _counter.Value = 1;
        Assert.Equal("IsChanged", _desk.Raises(_desk.AcceptChanges));

        _counter.Value = 2;
        _desk.Counter = null;
        Assert.Equal("Counter IsChanged", _desk.Raises(_desk.RejectChanges));
        Assert.Equal(1, _counter.Value);
    }

    [Fact]
    public void Its_own_list_of_changes_continues_the_path()
    {
        var listing = new ListingCounter();
        _desk.Items.Add("plain");
        _desk.Items.Add(listing);
        _desk.AcceptChanges();

        listing.Value = 4;

        Assert.Equal("Items[1].Value: 0 -> 4", Assert.Single(_desk.GetChanges()).ToString());
        Assert.Same(listing, Assert.Single(_desk.GetItemsChanges().Modified));
    }

    [Fact]
    public void It_is_unsubscribed_when_its_last_owner_lets_go()
    {
        _desk.Items.Add(_counter);
        _desk.Counter = null;
        Assert.True(_counter.HasHandlers);

        _desk.Items.Clear();

        Assert.False(_counter.HasHandlers);
    }

    [Fact]
    public void It_keeps_no_owner_alive()
    {
        var shared = new Counter();

        Assert.True(Observations.IsCollected(() => new Desk { Counter = shared }));

        shared.Value = 1;
        Assert.False(shared.HasHandlers);
    }

    [Fact]
    public void One_that_throws_stays_changed_and_the_rest_is_rejected()
    {
        _counter.Value = 1;
        _counter.Rejecting = () => throw new InvalidOperationException();
        _desk.Items.Add("a");

        Assert.Throws<InvalidOperationException>(_desk.RejectChanges);

        Assert.Equal("Counter", _desk.GetChanges().Paths());
    }

    [Fact]
    public void One_that_passes_a_reject_back_to_its_owner_does_not_loop()
    {
        _counter.Value = 1;
        _counter.Rejecting = _desk.RejectChanges;

        _desk.RejectChanges();

        Assert.False(_desk.IsChanged);
    }

    [Fact]
    public void Cancelling_an_edit_rejects_one_that_was_clean()
    {
        _desk.BeginEdit();
        _counter.Value = 1;

        _desk.CancelEdit();

        Assert.Equal(0, _counter.Value);
    }

    [Fact]
    public void An_edit_is_passed_on_to_one_that_is_editable()
    {
        var editable = new EditableCounter { Value = 1 };
        _desk.Counter = editable;
        _desk.BeginEdit();
        editable.Value = 2;

        _desk.CancelEdit();

        Assert.Equal(1, editable.Value);
    }

    [TrackChanges]
    private sealed partial class Desk : IEditableObject
    {
        [TrackDeep] public partial Counter Counter { get; set; }

        [TrackDeep] public partial ObservableCollection<object> Items { get; } = [];
    }

    private class Counter : IRevertibleChangeTracking, INotifyPropertyChanged
    {
        public Action Rejecting;

        public event PropertyChangedEventHandler PropertyChanged;

        public int Value
        {
            get;
            set
            {
                field = value;
                PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(Value)));
            }
        }

        public bool HasHandlers => PropertyChanged is not null;

        public bool IsChanged => Value != Original;

        protected int Original { get; private set; }

        public void AcceptChanges() => Original = Value;

        public void RejectChanges()
        {
            Rejecting?.Invoke();
            Value = Original;
        }
    }

    private sealed class ListingCounter : Counter, IChangeTracked
    {
        public bool HasChanged(string propertyName) => IsChanged;

        public bool WasAssigned(string propertyName) => IsChanged;

        public object GetOriginalValue(string propertyName) => Original;

        public void RejectChange(string propertyName) => RejectChanges();

        public IReadOnlyList<PropertyChange> GetChanges() =>
            IsChanged ? [new PropertyChange(nameof(Value), Original, Value)] : [];

        public IReadOnlyList<PropertyChange> GetAssignments() => GetChanges();
    }

    private sealed class EditableCounter : Counter, IEditableObject
    {
        private int _saved;

        public void BeginEdit() => _saved = Value;

        public void CancelEdit() => Value = _saved;

        public void EndEdit() => _saved = Value;
    }
}

using System.Runtime.CompilerServices;

namespace Observant;

/// <summary>Whoever has opened an edit: an item's own <c>IEditableObject</c>, or a grid.</summary>
internal interface IEditor
{
    /// <summary>Whether cancelling the edit could lose anything.</summary>
    bool HasChanges { get; }
}

/// <summary>
/// An item that is being edited, from the first editor's beginning to the last one's end. It is the source whose listeners
/// hear of that end, under <see cref="Topic.Editing"/>.
/// </summary>
internal sealed class OpenEdit
{
    private static readonly ConditionalWeakTable<object, OpenEdit> Edits = new();
    private static volatile int s_count;

    private volatile IEditor[] _editors = [];

    /// <summary>False means that no item needs looking up.</summary>
    public static bool Any => s_count > 0;

    public bool IsOpen => _editors.Length > 0;

    public bool HasChanges => Array.Exists(_editors, static editor => editor.HasChanges);

    public static OpenEdit? Of(object? item) => Any && item is not null && Edits.TryGetValue(item, out var edit) ? edit : null;

    public static void Begin(object item, IEditor editor)
    {
        lock (Edits)
        {
            var edit = Edits.GetValue(item, static _ => new());
            s_count += edit.IsOpen ? 0 : 1;
            edit._editors = [.. edit._editors, editor];
        }
    }

    public static void End(object item, IEditor editor)
    {
        OpenEdit? edit;
        lock (Edits)
        {
            edit = Of(item);
            if (edit is null)
            {
                return;
            }

            edit._editors = edit.EditorsBeside(editor);
            if (edit.IsOpen)
            {
                return;
            }

            Edits.Remove(item);
            s_count--;
        }

        edit.TellListeners();
    }

    public bool HasEditorBeside(IEditor editor) => EditorsBeside(editor).Length > 0;

    /// <summary>A listener that has to come after others stays subscribed, and is told again in the next round.</summary>
    private void TellListeners()
    {
        var failure = default(FirstFailure);
        while (Subscriptions.HasSubscriber(this, Topic.Editing))
        {
            failure.Run(this, static edit => Wave.Current.Deliver(edit, Topic.Editing, Hookup.None, EventArgs.Empty));
        }

        failure.ThrowIfAny();
    }

    private IEditor[] EditorsBeside(IEditor editor) => Array.FindAll(_editors, other => other != editor);
}

using Microsoft.EntityFrameworkCore.ChangeTracking.Internal;
using Microsoft.EntityFrameworkCore.Internal;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Update;

namespace Observant.EntityFrameworkCore;

/// <summary>Records what a save sends, and accepts that in Observant whenever EF Core accepts it.</summary>
internal sealed class AcceptingStateManager(StateManagerDependencies dependencies, Journal journal) : StateManager(dependencies)
{
    /// <summary>The save that is under way, or that has succeeded and waits for <see cref="AcceptAllChanges"/>.</summary>
    private SentChanges? _sent;

    public override IEntityFinder CreateEntityFinder(IEntityType entityType) =>
        new LoadingFinder(base.CreateEntityFinder(entityType), journal);

    public override int SaveChanges(bool acceptAllChangesOnSuccess)
    {
        ForgetSave();
        int count;
        try
        {
            count = base.SaveChanges(acceptAllChangesOnSuccess: false);
        }
        catch
        {
            ForgetSave();
            throw;
        }

        EndSave(acceptAllChangesOnSuccess);
        return count;
    }

    public override async Task<int> SaveChangesAsync(
        bool acceptAllChangesOnSuccess, CancellationToken cancellationToken = default)
    {
        ForgetSave();
        int count;
        try
        {
            // Accepting raises events, so it returns to the caller's context, as EF Core's own does.
            count = await base.SaveChangesAsync(acceptAllChangesOnSuccess: false, cancellationToken)
                .ConfigureAwait(acceptAllChangesOnSuccess);
        }
        catch
        {
            ForgetSave();
            throw;
        }

        EndSave(acceptAllChangesOnSuccess);
        return count;
    }

    public override void AcceptAllChanges()
    {
        var sent = _sent ?? new SentChanges(this, GetEntriesToSave(cascadeChanges: false));
        _sent = null;
        Accept(sent, base.AcceptAllChanges);
    }

    public override void Clear(bool resetting)
    {
        ForgetSave();
        base.Clear(resetting);
    }

    protected override int SaveChanges(IList<IUpdateEntry> entriesToSave)
    {
        _sent ??= new SentChanges(this, entriesToSave);
        return base.SaveChanges(entriesToSave);
    }

    // A retry may run on any thread, and the first record is the safe one: what it lacks stays a change.
    protected override Task<int> SaveChangesAsync(
        IList<IUpdateEntry> entriesToSave, CancellationToken cancellationToken = default)
    {
        _sent ??= new SentChanges(this, entriesToSave);
        return base.SaveChangesAsync(entriesToSave, cancellationToken);
    }

    private void ForgetSave()
    {
        journal.Stored.Forget();
        _sent?.Abandon();
        _sent = null;
    }

    // With no row to write there may still be something to accept, such as another order of a list.
    private void EndSave(bool accepts)
    {
        var sent = _sent ?? new SentChanges(this, []);
        _sent = accepts ? null : sent;
        if (accepts)
        {
            Accept(sent, sent.AcceptEntries);
        }
    }

    // EF Core goes first, so that a handler which saves again does not insert a row twice.
    private void Accept(SentChanges sent, Action acceptEntries)
    {
        try
        {
            using (journal.Begin(isLoad: true))
            {
                var edits = sent.FindLaterEdits();
                RunAccepting(acceptEntries);
                edits.ForEach(edit => edit.MarkUnsaved());
            }
        }
        finally
        {
            sent.AcceptTracking();
        }
    }

    private void RunAccepting(Action acceptEntries)
    {
        bool wasSaving = SavingChanges;
        SavingChanges = journal.IsAcceptingSave = true;
        try
        {
            acceptEntries();
        }
        finally
        {
            (SavingChanges, journal.IsAcceptingSave) = (wasSaving, false);
        }
    }
}

using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Observant.EntityFrameworkCore;

/// <summary>Notes each entity that EF Core makes, whether or not the context is going to track it.</summary>
internal sealed class ArrivalInterceptor : IMaterializationInterceptor
{
    public object InitializedInstance(MaterializationInterceptionData materializationData, object entity)
    {
        if (GeneratedClass.Of(entity).IsWatched)
        {
            var journal = Journal.Of(materializationData.Context);
            using var operation = journal.Begin(isLoad: true);
            MissingCollections.Create(entity, materializationData.EntityType);
            journal.NoteArrival(entity, materializationData.EntityType);
        }

        return entity;
    }
}

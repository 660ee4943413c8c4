using System.Collections.Specialized;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Internal;

namespace Observant.EntityFrameworkCore;

/// <summary>
/// Gives an entity an empty collection for each observable navigation that is null. EF Core would make it when the first row
/// comes, and says nothing then, so nobody would follow it.
/// </summary>
internal static class MissingCollections
{
    public static List<FieldWrite> Create(object entity, IEntityType type)
    {
        var writes = new List<FieldWrite>();
        if (!GeneratedClass.Of(entity).IsWatched)
        {
            return writes;
        }

        foreach (var navigation in type.GetNavigations().Concat<INavigationBase>(type.GetSkipNavigations()))
        {
            if (CanBeMade(navigation) && FieldWrite.Before(entity, navigation) is { OldValue: null } write)
            {
                navigation.GetCollectionAccessor()!.GetOrCreate(entity, forMaterialization: true);
                writes.Add(write.After(isLoad: true)!);
            }
        }

        return writes;
    }

    private static bool CanBeMade(INavigationBase navigation) =>
        navigation.IsCollection
        && navigation.ClrType.IsAssignableTo(typeof(INotifyCollectionChanged))
        && (navigation.FieldInfo is not null || navigation.PropertyInfo is { CanWrite: true })
        && navigation.ClrType.GetConstructor(Type.EmptyTypes) is not null;
}

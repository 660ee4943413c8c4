using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Metadata.Conventions;
using Microsoft.EntityFrameworkCore.Metadata.Conventions.Infrastructure;

namespace Observant.EntityFrameworkCore;

/// <summary>Leaves live views out of the model, and puts each exposed navigation on its field.</summary>
internal sealed class GeneratedMemberConvention : IConventionSetPlugin, IEntityTypeAddedConvention, IModelFinalizingConvention
{
    // First, so that no relationship is discovered through a view, and proxies do not ask for a virtual wrapper.
    public ConventionSet ModifyConventions(ConventionSet conventionSet)
    {
        conventionSet.EntityTypeAddedConventions.Insert(0, this);
        conventionSet.ModelFinalizingConventions.Insert(0, this);
        return conventionSet;
    }

    public void ProcessEntityTypeAdded(
        IConventionEntityTypeBuilder entityTypeBuilder, IConventionContext<IConventionEntityTypeBuilder> context)
    {
        foreach (var view in entityTypeBuilder.Metadata.ClrType.GetProperties().Where(GeneratedClass.IsView))
        {
            entityTypeBuilder.Ignore(view.Name, fromDataAnnotation: true);
        }
    }

    public void ProcessModelFinalizing(IConventionModelBuilder modelBuilder, IConventionContext<IConventionModelBuilder> context)
    {
        foreach (var type in modelBuilder.Metadata.GetEntityTypes())
        {
            IConventionNavigationBase[] navigations = [.. type.GetDeclaredNavigations(), .. type.GetDeclaredSkipNavigations()];
            foreach (var navigation in navigations)
            {
                ExposedNavigation.MoveToField(navigation);
            }
        }
    }
}

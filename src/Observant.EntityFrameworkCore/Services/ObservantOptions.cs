using Microsoft.EntityFrameworkCore.ChangeTracking.Internal;
using Microsoft.EntityFrameworkCore.Diagnostics;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata.Conventions.Infrastructure;
using Microsoft.EntityFrameworkCore.Query.Internal;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Observant.EntityFrameworkCore;

/// <summary>
/// Puts this package's services into a context. None is a provider's, so the order of the options does not matter.
/// </summary>
internal sealed class ObservantOptions : IDbContextOptionsExtension
{
    public DbContextOptionsExtensionInfo Info => new Description(this);

    public void ApplyServices(IServiceCollection services)
    {
        services.AddScoped<Journal>();
        services.AddScoped<IConventionSetPlugin, GeneratedMemberConvention>();
        services.AddSingleton<ISingletonInterceptor, ArrivalInterceptor>();
        services.Replace(ServiceDescriptor.Scoped<IQueryCompiler, LoadingQueryCompiler>());
        services.Replace(ServiceDescriptor.Scoped<IInternalEntityEntryNotifier, JournalingNotifier>());
        services.Replace(ServiceDescriptor.Scoped<IStateManager, AcceptingStateManager>());
        services.Replace(ServiceDescriptor.Singleton<IInternalEntrySubscriber, EntitySubscriber>());
    }

    public void Validate(IDbContextOptions options)
    {
    }

    private sealed class Description(IDbContextOptionsExtension extension) : DbContextOptionsExtensionInfo(extension)
    {
        public override bool IsDatabaseProvider => false;

        public override string LogFragment => "using Observant ";

        public override int GetServiceProviderHashCode() => 0;

        public override bool ShouldUseSameServiceProvider(DbContextOptionsExtensionInfo other) => other is Description;

        public override void PopulateDebugInfo(IDictionary<string, string> debugInfo) => debugInfo["Observant"] = "1";
    }
}

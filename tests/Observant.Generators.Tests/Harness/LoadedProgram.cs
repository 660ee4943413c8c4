using System.Reflection;
using System.Runtime.Loader;

namespace Observant.Generators.Tests.Harness;

/// <summary>A built project and its libraries in a collectible context. The run time and the peers are the tests' own.</summary>
internal sealed class LoadedProgram : AssemblyLoadContext, IDisposable
{
    private readonly Library[] _libraries;

    public LoadedProgram(Library program, Library[] libraries)
        : base(isCollectible: true)
    {
        _libraries = libraries;
        Assembly = LoadFromStream(new MemoryStream(program.Image));
    }

    public Assembly Assembly { get; }

    public dynamic Create(string typeName, params object[] arguments) =>
        Activator.CreateInstance(Assembly.GetType(typeName, throwOnError: true), arguments);

    /// <summary>Calls a static method that has no overloads.</summary>
    public object Call(string typeName, string methodName, params object[] arguments) =>
        Assembly.GetType(typeName, throwOnError: true)
            .GetMethod(methodName, BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic)
            .Invoke(null, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    public void Dispose() => Unload();

    protected override Assembly Load(AssemblyName assemblyName) =>
        _libraries.FirstOrDefault(library => library.Name == assemblyName.Name) is { } found ? LoadFromStream(new MemoryStream(found.Image)) : null;
}

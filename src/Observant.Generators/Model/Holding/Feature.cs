namespace Observant.Generators.Model;

/// <summary>Whether a class defers or dispatches, and whether it is the one that began to.</summary>
internal enum Feature
{
    Absent,
    Declared,
    Inherited,
}

using System.Reflection;
using System.Reflection.Emit;

namespace Observant.Tests.Loading;

/// <summary>Hot reload adds a static field and does not run its initializer. Clearing the fields gives the same state.</summary>
public partial class HotReloadTests
{
    [Fact]
    public void A_property_whose_static_fields_are_null_raises_its_name()
    {
        foreach (var holder in typeof(Reloaded).GetNestedTypes(BindingFlags.NonPublic)
            .Where(type => type is { IsAbstract: true, IsSealed: true }))
        {
            Array.ForEach(holder.GetFields(BindingFlags.Static | BindingFlags.NonPublic | BindingFlags.Public), Clear);
        }

        var reloaded = new Reloaded();
        var names = LoadScopeTests.Record(reloaded);

        reloaded.Name = "new";
        reloaded.RejectChanges();

        Assert.Equal(["Name", "Shouted", "IsChanged", "Name", "IsChanged"], names);
    }

    // Reflection refuses to write a static readonly field.
    private static void Clear(FieldInfo field)
    {
        var method = new DynamicMethod("Clear", null, null, field.DeclaringType, skipVisibility: true);
        var code = method.GetILGenerator();
        code.Emit(OpCodes.Ldnull);
        code.Emit(OpCodes.Stsfld, field);
        code.Emit(OpCodes.Ret);
        method.Invoke(null, null);
    }

    [TrackChanges]
    private sealed partial class Reloaded
    {
        public partial string Name { get; set; } = "";

        public string Shouted => Name.ToUpperInvariant();
    }
}

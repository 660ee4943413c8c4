using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Serialization;
using Force.DeepCloner;
using Moq;
using Newtonsoft.Json;
using NSubstitute;
using YamlDotNet.Serialization;

namespace Observant.Tests.Loading;

/// <summary>
/// Each kind of generated state, in an object from each kind of maker. It must work, and leave its source alone.
/// </summary>
public class MakerTests
{
    private const BindingFlags Fields = BindingFlags.Instance | BindingFlags.NonPublic | BindingFlags.DeclaredOnly;

    private static readonly Dictionary<string, Func<ISpecimen, ISpecimen>> Makers = new()
    {
        ["new"] = source => Fill(Activator.CreateInstance(source.GetType()), source),
        ["MemberwiseClone"] = source => WriteParts(DropSubscribers(source.ShallowClone()), source),
        ["DeepCloner"] = source => source.DeepClone(),
        ["DeepCloner, twice"] = source => source.DeepClone().DeepClone(),
        ["no constructor, setters"] = source => Fill(RuntimeHelpers.GetUninitializedObject(source.GetType()), source),
        ["no constructor, fields"] = source =>
            WriteParts((ISpecimen)RuntimeHelpers.GetUninitializedObject(source.GetType()), source),
        ["DataContractSerializer"] = ThroughDataContract,
        ["System.Text.Json"] = source =>
            (ISpecimen)System.Text.Json.JsonSerializer.Deserialize(
                System.Text.Json.JsonSerializer.Serialize((object)source), source.GetType()),
        ["Newtonsoft.Json"] = source =>
            (ISpecimen)JsonConvert.DeserializeObject(JsonConvert.SerializeObject(source), source.GetType()),
        ["YamlDotNet"] = source =>
            (ISpecimen)new Deserializer().Deserialize(new Serializer().Serialize(source), source.GetType()),
        ["Moq"] = source => Fill(MockOf(source.GetType(), callBase: true), source),
        ["NSubstitute"] = source => Fill(PartsOf(source.GetType()), source),
    };

    // Each is given an object with a size of 0 and one part that weighs 1.
    private static readonly Dictionary<Type, Action<ISpecimen>> Checks = new()
    {
        [typeof(TrackedSpecimen)] = made => CheckTracking((TrackedSpecimen)made),
        [typeof(DerivedTrackedSpecimen)] = made => CheckTracking((TrackedSpecimen)made),
        [typeof(PathSpecimen)] = CheckPaths,
        [typeof(ViewSpecimen)] = made => CheckView((ViewSpecimen)made),
        [typeof(HookSpecimen)] = made => CheckHook((HookSpecimen)made),
        [typeof(DeferringSpecimen)] = made => CheckDeferral((DeferringSpecimen)made),
        [typeof(DispatchingSpecimen)] = made => CheckDispatch((DispatchingSpecimen)made),
        [typeof(ExposingSpecimen)] = made => CheckExposure((ExposingSpecimen)made),
        [typeof(InheritingSpecimen)] = made =>
        {
            Assert.Equal("Size Twice", Raised(made, () => made.Size = 4));
            CheckPaths(made);
        },
    };

    public static MatrixTheoryData<Type, string> Pairs => new(Checks.Keys, Makers.Keys);

    [Theory, MemberData(nameof(Pairs))]
    public void The_state_works_and_is_the_objects_own(Type kind, string maker)
    {
        // The source has used its state, so that there is some to copy.
        var source = (ISpecimen)Activator.CreateInstance(kind);
        source.Parts.Add(new Part { Weight = 1 });
        (source as IChangeTracked)?.AcceptChanges();
        Checks[kind](source);
        Reset(source);
        var heard = new Counter();
        ((INotifyPropertyChanged)source).PropertyChanged += heard.Count;
        string before = Describe(source);
        using var scope = (source as DeferringSpecimen)?.DeferNotifications();

        var made = Makers[maker](source);
        if (maker.Contains("Json")
            || maker is "YamlDotNet" or "DataContractSerializer" or "new" or "Moq" or "NSubstitute" or "no constructor, setters")
        {
            (made as IChangeTracked)?.AcceptChanges();
        }

        Checks[kind](made);

        scope?.Dispose();
        Assert.Equal((0, before), (heard.Events, Describe(source)));
        Checks[kind](source);
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_copy_notices_an_edit_of_a_property_that_was_changed_in_its_source(bool deep)
    {
        var source = new Part { Weight = 1 };
        var copy = deep ? source.DeepClone() : source.ShallowClone();

        copy.Weight = 2;

        Assert.Equal("Weight: 1 -> 2", Assert.Single(copy.GetChanges()).ToString());
        Assert.Equal("Weight: 0 -> 1", Assert.Single(source.GetChanges()).ToString());
    }

    [Fact]
    public void A_shallow_copy_that_keeps_the_handlers_hears_its_base_and_its_source_does_not()
    {
        var source = new InheritingSpecimen();
        var copy = source.ShallowClone();
        var names = new List<string>();
        copy.PropertyChanged += (_, e) => names.Add(e.PropertyName);

        Assert.Equal("", Raised(source, () => (copy.Size, copy.Size) = (1, 2)));

        Assert.Equal(2, names.Count(name => name == "Twice"));
    }

    [Fact]
    public void A_deep_copy_that_is_collected_takes_no_weak_reference_of_its_source_with_it()
    {
        var (hooked, viewed) = (new HookSpecimen(), new ViewSpecimen { Parts = { new() } });
        Assert.Empty(viewed.Heavy);
        CloneAndDrop(hooked, viewed);
        GC.Collect();
        GC.WaitForPendingFinalizers();

        hooked.Parts.Add(new Part());
        viewed.Parts[0].Weight = 1;

        Assert.Equal((1, 1), (hooked.Calls, viewed.Heavy.Count));
    }

    [Theory, InlineData(false), InlineData(true)]
    public void A_mock_that_stubs_every_virtual_member_is_tracked(bool moq)
    {
        var mock = (DerivedTrackedSpecimen)(
            moq ? MockOf(typeof(DerivedTrackedSpecimen), callBase: false) : Substitute.For<DerivedTrackedSpecimen>());
        var leaf = moq ? new Mock<Part>().Object : Substitute.For<Part>();
        Assert.Equal(0, leaf.GetOriginalValue("Weight"));

        (mock.Size, leaf.Weight) = (1, 1);
        mock.Parts.Add(leaf);

        Assert.Equal(["Size", "Parts"], mock.GetChanges().Select(change => change.Path));
        mock.RejectChanges();
        Assert.Equal((0, 0, true), (mock.Size, mock.Parts.Count, leaf.IsChanged));
    }

    private static void CheckTracking(TrackedSpecimen made)
    {
        made.Parts.Add(new Part());
        Assert.Equal("Parts", Assert.Single(made.GetChanges()).Path);
        made.RejectChanges();
        Assert.Equal("IsChanged", Raised(made, () => made.Parts[0].Weight = 5));
        made.Size = 2;
        made.RejectChanges();
        Assert.Equal((0, 1), (made.Size, Assert.Single(made.Parts).Weight));
    }

    private static void CheckPaths(ISpecimen made)
    {
        Assert.Equal("Total", Raised(made, () => made.Parts[0].Weight = 5));
        Assert.Equal("Total", Raised(made, () => made.Parts.Add(new Part())));
    }

    private static void CheckView(ViewSpecimen made)
    {
        Assert.Single(made.Heavy);
        made.Size = 3;
        Assert.Empty(made.Heavy);
        made.Parts[0].Weight = 4;
        made.Parts.Add(new Part { Weight = 9 });
        Assert.Equal([4, 9], made.Heavy.Select(part => part.Weight));
    }

    private static void CheckHook(HookSpecimen made)
    {
        int before = made.Calls;
        made.Parts.Add(new Part());
        Assert.Equal(before + 1, made.Calls);
    }

    private static void CheckDeferral(DeferringSpecimen made)
    {
        Assert.Equal("Size", Raised(made, () => made.Size = 1));
        var scope = made.DeferNotifications();
        Assert.Equal("", Raised(made, () => made.Size = 2));
        Assert.Equal("Size", Raised(made, scope.Dispose));
    }

    private static void CheckDispatch(DispatchingSpecimen made) => Assert.Equal("Size", Raised(made, () => made.Size = 1));

    private static void CheckExposure(ExposingSpecimen made)
    {
        Assert.Equal("Count Item[]", Raised(made.Shown, () => made.Parts.Add(new Part())));
        Assert.Equal(made.Parts, made.Shown);
    }

    private static void Reset(ISpecimen source)
    {
        source.Size = 0;
        source.Parts[0].Weight = 1;
        while (source.Parts.Count > 1)
        {
            source.Parts.RemoveAt(1);
        }

        source.Parts[0].AcceptChanges();
    }

    private static string Describe(ISpecimen source) =>
        $"{source.Size} {source.Parts.Sum(part => part.Weight)} {(source as IChangeTracked)?.IsChanged} "
        + $"{(source as ViewSpecimen)?.Heavy.Count} {(source as HookSpecimen)?.Calls}";

    private static string Raised(object source, Action action)
    {
        var names = new List<string>();
        PropertyChangedEventHandler record = (_, e) => names.Add(e.PropertyName);
        ((INotifyPropertyChanged)source).PropertyChanged += record;
        action();
        ((INotifyPropertyChanged)source).PropertyChanged -= record;
        return string.Join(" ", names.Order(StringComparer.Ordinal));
    }

    private static ISpecimen Fill(object made, ISpecimen source)
    {
        ((ISpecimen)made).Parts = [new Part { Weight = source.Parts[0].Weight }];
        return (ISpecimen)made;
    }

    private static ISpecimen WriteParts(ISpecimen made, ISpecimen source)
    {
        var part = new Part { Weight = source.Parts[0].Weight };
        part.AcceptChanges();
        FieldsOf(made).Single(field => field.Name is "_parts" or "<Parts>k__BackingField")
            .SetValue(made, new System.Collections.ObjectModel.ObservableCollection<Part> { part });
        return made;
    }

    private static ISpecimen DropSubscribers(ISpecimen copy)
    {
        foreach (var field in FieldsOf(copy).Where(field => field.FieldType == typeof(PropertyChangedEventHandler)))
        {
            field.SetValue(copy, null);
        }

        return copy;
    }

    private static IEnumerable<FieldInfo> FieldsOf(object made) =>
        made.GetType().GetFields(Fields).Concat(made.GetType().BaseType.GetFields(Fields));

    private static ISpecimen ThroughDataContract(ISpecimen source)
    {
        using var stream = new MemoryStream();
        var serializer = new DataContractSerializer(source.GetType());
        serializer.WriteObject(stream, source);
        stream.Position = 0;
        return (ISpecimen)serializer.ReadObject(stream);
    }

    private static object MockOf(Type type, bool callBase)
    {
        var mock = (Mock)Activator.CreateInstance(typeof(Mock<>).MakeGenericType(type));
        mock.CallBase = callBase;
        return mock.Object;
    }

    private static object PartsOf(Type type) =>
        NSubstitute.Core.SubstitutionContext.Current.SubstituteFactory.CreatePartial([type], []);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void CloneAndDrop(params object[] sources) => sources.DeepClone();

    private sealed class Counter
    {
        public int Events { get; private set; }

        public void Count(object sender, PropertyChangedEventArgs e) => Events++;
    }
}

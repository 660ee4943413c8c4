using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>
/// Runs each feature's parser over one class, and joins what they return. Each is given what it needs of the others.
/// </summary>
internal sealed class ShapeParser
{
    private static readonly Mark[] NotOnRecords =
    [
        Mark.TrackChanges, Mark.Deferrable, Mark.Dispatch, Mark.NotifyOverrides, Mark.OverrideCollection, Mark.ExposeReadOnly,
        Mark.LiveView, Mark.Command, Mark.Watch, Mark.Validate,
    ];

    private readonly DeclaredClass _shape;
    private Findings _all;
    private IReadOnlyList<CheckSource> _checkSources = [];

    private ShapeParser(DeclaredClass shape) => (_shape, _all) = (shape, ToolkitParser.Parse(shape));

    public static ClassShape Parse(ParseContext context, INamedTypeSymbol type)
    {
        var shape = new DeclaredClass(context, type);
        var parser = new ShapeParser(shape);
        var model = shape.IsObservant ? parser.ParseModel() : null;
        return new ClassShape(shape, model, parser._all, parser._checkSources);
    }

    private T Join<T>(Found<T> found)
    {
        _all = _all.Plus(found.Findings);
        return found.Value;
    }

    private TypeModel? ParseModel()
    {
        // A class that only derives from a tracked or validated one, and asks for nothing, need not be partial.
        var marks = _shape.Marks;
        var uses = marks.OnType.Concat(marks.OnParameters).Concat(marks.Members.SelectMany(member => member.Attributes));
        bool asks = uses.Any(use => use.IsObservant && use.Mark is not (Mark.Untracked or Mark.DoNotNotify))
            || marks.Members.Exists(member => PropertyParser.IsCovered(_shape, member))
            || (_shape.InheritsValidation && ValidationParser.IsAskedFor(_shape));
        bool canGenerate = asks
            ? Join(HeaderParser.Check(_shape)) && Join(CheckRecord())
            : (_shape.IsTracked || _shape.IsValidated) && HeaderParser.CanReopen(_shape.Symbol);
        var model = canGenerate && Join(CheckReservedNames()) ? ParseFeatures() : null;
        if (_shape.IsTracked && (model is not null || !asks))
        {
            _all = _all with { Problems = _all.Problems.AddRange(UntrackedProperties.Find(_shape, _all.Members)) };
        }

        return model;
    }

    private TypeModel ParseFeatures()
    {
        var collectionOverrides = Join(new OverridesParser(_shape, _all.Members).ParseCollections());
        var overrides = Join(new OverridesParser(_shape, _all.Members).ParseProperties());
        List<PropertyModel> properties = [.. overrides, .. Join(new PropertyParser(_shape, _all.Members).Parse())];
        var exposures = Join(new ExposureParser(_shape, _all.Members).Parse());
        var views = Join(new LiveViewParser(_shape, _all.Members).Parse());
        (var validation, _checkSources) = Join(new ValidationParser(_shape, _all.Members).Parse());
        var commands = Join(new CommandParser(_shape, _all.Members).Parse());
        var watchers = Join(new WatcherParser(_shape, _all.Members).Parse());
        var failureHooks = commands.Select(each => each.FailureHook).Concat(watchers.Select(each => each.FailureHook));
        var hooks = Join(new HookParser(_shape, _all.Members, failureHooks, anyIsRefused: !_all.Problems.IsEmpty).Parse());
        var tracking = Join(new TrackingParser(_shape, _all.Members, _all.Problems).Parse(properties));
        var sortKeys = Join(new SortableParser(_shape, _all.Members).Parse());
        var (deferral, dispatch) = Join(new HoldingParser(_shape, _all.Members).Parse());
        var raising = Notifies(properties, exposures) ? Join(new RaisingParser(_shape, _all.Members).Parse()) : null;
        var loading = LoadingParser.Parse(_shape, properties);
        return new TypeModel(HeaderParser.Parse(_shape, _all.Members))
        {
            Raising = raising,
            Properties = [.. properties.Select(property =>
                ExposureParser.RaisingItsWrappers(hooks.Apply(property), exposures, _all.Members))],
            Exposures = [.. exposures.Select(hooks.Apply)],
            LiveViews = [.. views],
            Commands = [.. commands],
            Watchers = [.. watchers],
            CollectionOverrides = [.. collectionOverrides],
            Hooks = hooks.Model,
            Tracking = tracking,
            Validation = validation,
            SortKeys = sortKeys,
            Loading = loading,
            Deferral = deferral,
            Dispatch = dispatch,
        };
    }

    // A class that only exposes collections or sorts gets no event, unless a getter of its own could come to be raised.
    private bool Notifies(List<PropertyModel> properties, List<ExposureModel> exposures)
    {
        var marks = _shape.Marks;
        bool asksForEvent = properties.Count > 0 || _shape.NotifiesAll || marks.OnType.Exists(use => use.Mark != Mark.Sortable)
            || marks.AnyMemberHas(Mark.Notify) || marks.AnyMemberHas(Mark.ComputedFrom)
            || marks.AnyMemberHas(Mark.NotifyCanExecute);
        if (asksForEvent || _shape.Symbol.IsNotifying() || RaisingParser.InheritsChangedEvent(_shape))
        {
            return true;
        }

        bool hasLiveMember = marks.AnyMemberHas(Mark.LiveView) || marks.AnyMemberHas(Mark.Command)
            || marks.AnyMemberHas(Mark.Watch)
            || exposures.Exists(exposure => exposure.IsObservable || HasItemsThatMayNotify(exposure));
        return hasLiveMember && _shape.Symbol.GetMembers().OfType<IPropertySymbol>()
            .Any(property =>
                property is { IsStatic: false, DeclaredAccessibility: not Accessibility.Private } && !property.IsAutoProperty());
    }

    private bool HasItemsThatMayNotify(ExposureModel exposure) =>
        _all.Members.Named(exposure.Name)!.Source.ValueType()!.ItemType()
            is { IsValueType: false, SpecialType: SpecialType.None };

    private Found<bool> CheckRecord()
    {
        var (found, marks) = (new FindingsBuilder(_shape, FutureMembers.None), _shape.Marks);
        foreach (var use in marks.OnParameters.Where(use => use.IsObservant))
        {
            string name = use.Syntax.FirstAncestorOrSelf<ParameterSyntax>()!.Identifier.ValueText;
            found.Refuse(Rules.UnsupportedMember, use.Syntax.GetLocation(), name,
                "it is a parameter; declare a partial property or a field");
        }

        var uses = _shape.Symbol.IsRecord ? marks.OnType.Concat(marks.Members.SelectMany(member => member.Attributes)) : [];
        var refused = uses.Where(use => NotOnRecords.Contains(use.Mark)).ToList();
        refused.ForEach(use => found.Refuse(Rules.NotOnRecord, use.Syntax.GetLocation(), $"[{use.Mark}]", _shape.Symbol.Name));
        return found.Return(refused.Count == 0);
    }

    private Found<bool> CheckReservedNames()
    {
        var (found, type) = (new FindingsBuilder(_shape, FutureMembers.None), _shape.Symbol);
        List<ISymbol> taken = [type, .. type.TypeParameters, .. type.GetMembers()];
        taken.RemoveAll(member => !Names.IsReserved(member.Name));
        taken.ForEach(member => found.Refuse(Rules.NameClash, member.Locations[0], member.Name, $"'{type.Name}' uses that name"));
        return found.Return(taken.Count == 0);
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Runs each feature's parser over one class, in the order in which they build on each other.</summary>
internal static class ShapeParser
{
    private static readonly Mark[] NotOnRecords =
    [
        Mark.TrackChanges, Mark.Deferrable, Mark.Dispatch, Mark.NotifyOverrides, Mark.OverrideCollection, Mark.ExposeReadOnly, Mark.LiveView,
    ];

    public static ClassShape Parse(ParseContext context, INamedTypeSymbol type)
    {
        var shape = new ClassShape(context, type);
        ToolkitParser.Parse(shape);
        if (!shape.IsObservant)
        {
            return shape;
        }

        // A class that only derives from a tracked one, and asks for nothing, need not be partial.
        bool asks = shape.Marks.OnType.Concat(shape.Marks.OnParameters).Concat(shape.Marks.Members.SelectMany(member => member.Attributes))
                .Any(use => use.IsObservant && use.Mark is not (Mark.Untracked or Mark.DoNotNotify))
            || shape.Marks.Members.Exists(member => PropertyParser.IsCovered(shape, member));
        if ((asks ? HeaderParser.Check(shape) && CheckRecord(shape) : shape.IsTracked && HeaderParser.CanReopen(type)) && CheckReservedNames(shape))
        {
            shape.Model = ParseFeatures(shape);
        }

        if (shape.IsTracked && (shape.Model is not null || !asks))
        {
            UntrackedProperties.Report(shape);
        }

        return shape;
    }

    private static TypeModel ParseFeatures(ClassShape shape)
    {
        var collectionOverrides = OverridesParser.ParseCollections(shape);
        List<PropertyModel> properties = [.. OverridesParser.ParseProperties(shape), .. PropertyParser.Parse(shape)];
        var exposures = ExposureParser.Parse(shape, properties);
        var views = LiveViewParser.Parse(shape);
        var hooks = HookParser.Parse(shape, properties, exposures);
        var tracking = TrackingParser.Parse(shape, properties);
        var sortKeys = SortableParser.Parse(shape);
        var deferral = ParseDeferral(shape);
        var dispatch = ParseDispatch(shape);
        var raising = Notifies(shape, properties, exposures) ? RaisingParser.Parse(shape) : null;
        return new TypeModel(HeaderParser.Parse(shape))
        {
            Raising = raising,
            Properties = [.. properties],
            Exposures = [.. exposures],
            LiveViews = [.. views],
            CollectionOverrides = [.. collectionOverrides],
            Hooks = hooks,
            Tracking = tracking,
            SortKeys = sortKeys,
            Deferral = deferral,
            Dispatch = dispatch,
        };
    }

    // A class that only exposes collections or sorts gets no event, unless a getter of its own could come to be raised.
    private static bool Notifies(ClassShape shape, List<PropertyModel> properties, List<ExposureModel> exposures) =>
        properties.Count > 0
        || shape.IsTracked
        || shape.Marks.OnType.Exists(use => use.Mark != Mark.Sortable)
        || shape.Marks.AnyMemberHas(Mark.Notify)
        || shape.Marks.AnyMemberHas(Mark.ComputedFrom)
        || shape.Marks.AnyMemberHas(Mark.NotifyCanExecute)
        || shape.Symbol.IsNotifying()
        || RaisingParser.InheritsChangedEvent(shape)
        || ((shape.Marks.AnyMemberHas(Mark.LiveView) || exposures.Exists(exposure => exposure.IsObservable || HasItemsThatMayNotify(shape, exposure)))
            && shape.Symbol.GetMembers().Any(member => member is IPropertySymbol { IsStatic: false, DeclaredAccessibility: not Accessibility.Private } property
                && !property.IsAutoProperty()));

    private static bool HasItemsThatMayNotify(ClassShape shape, ExposureModel exposure) =>
        shape.FutureNamed(exposure.Name)!.Source.ValueType()!.ItemType() is { IsValueType: false, SpecialType: SpecialType.None };

    private static Feature ParseDeferral(ClassShape shape)
    {
        if (shape.Bases.Any(level => level.Shape?.Marks.Has(Mark.Deferrable) ?? level.Type.GetMembers(Names.Defer).Any(RaisingParser.IsGeneratedByUs)))
        {
            return Feature.Inherited;
        }

        if (shape.Marks[Mark.Deferrable]?.Syntax.GetLocation() is not { } location || !shape.Claim(Names.Defer, location))
        {
            return Feature.Absent;
        }

        shape.NeedRuntime(location, shape.Symbol.Name, "[Deferrable]");
        return Feature.Declared;
    }

    private static Feature ParseDispatch(ClassShape shape)
    {
        if (shape.Bases.Any(level => level.Shape?.Marks.Has(Mark.Dispatch) ?? !level.Type.GetMembers(Names.Dispatcher).IsEmpty))
        {
            return Feature.Inherited;
        }

        if (shape.Marks[Mark.Dispatch] is not { } use)
        {
            return Feature.Absent;
        }

        shape.NeedRuntime(use.Syntax.GetLocation(), shape.Symbol.Name, "[Dispatch]");
        return Feature.Declared;
    }

    private static bool CheckRecord(ClassShape shape)
    {
        foreach (var use in shape.Marks.OnParameters.Where(use => use.IsObservant))
        {
            shape.Refuse(Rules.UnsupportedMember, use.Syntax.GetLocation(), use.Syntax.FirstAncestorOrSelf<ParameterSyntax>()!.Identifier.ValueText,
                "it is a parameter; declare a partial property or a field");
        }

        var refused = shape.Symbol.IsRecord
            ? shape.Marks.OnType.Concat(shape.Marks.Members.SelectMany(member => member.Attributes)).Where(use => NotOnRecords.Contains(use.Mark)).ToList()
            : [];
        refused.ForEach(use => shape.Refuse(Rules.NotOnRecord, use.Syntax.GetLocation(), $"[{use.Mark}]", shape.Symbol.Name));
        return refused.Count == 0;
    }

    private static bool CheckReservedNames(ClassShape shape)
    {
        List<ISymbol> taken = [shape.Symbol, .. shape.Symbol.TypeParameters, .. shape.Symbol.GetMembers()];
        taken.RemoveAll(member => !Names.IsReserved(member.Name));
        taken.ForEach(member => shape.Refuse(Rules.NameClash, member.Locations[0], member.Name, $"'{shape.Symbol.Name}' uses that name"));
        return taken.Count == 0;
    }
}

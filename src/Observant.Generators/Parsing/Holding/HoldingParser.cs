using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Reads <c>[Deferrable]</c> and <c>[Dispatch]</c>, which hold notifications back.</summary>
internal sealed class HoldingParser(DeclaredClass shape, FutureMembers taken)
{
    private readonly FindingsBuilder _found = new(shape, taken);

    public Found<(Feature Deferral, Feature Dispatch)> Parse() => _found.Return((ParseDeferral(), ParseDispatch()));

    private Feature ParseDeferral()
    {
        bool isInherited = shape.Bases.Any(level =>
            level.Shape?.Marks.Has(Mark.Deferrable) ?? level.Type.GetMembers(Names.Defer).Any(RaisingParser.IsGeneratedByUs));
        if (isInherited)
        {
            return Feature.Inherited;
        }

        if (shape.Marks[Mark.Deferrable]?.Syntax.GetLocation() is not { } location || !_found.Claim(Names.Defer, location))
        {
            return Feature.Absent;
        }

        _found.NeedRuntime(location, shape.Symbol.Name, "[Deferrable]");
        return Feature.Declared;
    }

    private Feature ParseDispatch()
    {
        if (shape.Bases.Any(level => level.Shape?.Marks.Has(Mark.Dispatch) ?? !level.Type.GetMembers(Names.Dispatcher).IsEmpty))
        {
            return Feature.Inherited;
        }

        if (shape.Marks[Mark.Dispatch] is not { } use)
        {
            return Feature.Absent;
        }

        _found.NeedRuntime(use.Syntax.GetLocation(), shape.Symbol.Name, "[Dispatch]");
        return Feature.Declared;
    }
}

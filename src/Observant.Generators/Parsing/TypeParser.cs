using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>The parser's way in, for the generator, the analyzers and the code fixes alike.</summary>
internal static class TypeParser
{
    /// <summary>
    /// Null for a type that Observant has no business with. The symbol may come from before or after generation.
    /// </summary>
    public static ParsedType? Parse(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation) =>
        LeadingPart(type.OriginalDefinition) is { } part && compilation.ContainsSyntaxTree(part.SyntaxTree)
            ? Parse(part, compilation, cancellation)
            : null;

    /// <summary>Of a type's parts, only the leading one gives a result, so that each type gets one file.</summary>
    public static ParsedType? Parse(TypeDeclarationSyntax part, Compilation compilation, CancellationToken cancellation)
    {
        var context = ParseContext.Of(compilation);
        if (context.BeforeGeneration is { } earlier && earlier.Types.TryGetValue(part, out var known)
            && known.Result?.Problems.Any(problem => problem.MayBeMendedByAnotherGenerator) != true)
        {
            return known.Result;
        }

        return Remember(context, part, cancellation).Result;
    }

    /// <summary>The result for a base class, on which the footprint's own result then rests.</summary>
    public static ParsedType? ParseBase(ClassShape shape, Footprint footprint, CancellationToken cancellation)
    {
        var known = LeadingPart(shape.Symbol) is { } part ? Remember(shape.Context, part, cancellation) : null;
        footprint.Add(known?.Footprint ?? new Footprint());
        return known?.Result;
    }

    public static Problem Failure(Place place, string typeName, Exception exception) =>
        new(Rules.GeneratorFailed.Id, place, [typeName, $"{exception.GetType().Name}: {exception.Message}"]);

    private static Remembered<ParsedType?> Remember(
        ParseContext context, TypeDeclarationSyntax part, CancellationToken cancellation)
    {
        if (context.Snapshot.Types.TryGetValue(part, out var known))
        {
            return known;
        }

        var footprint = new Footprint();
        footprint.Read(part.SyntaxTree);
        ParsedType? result = null;
        if (context.ModelOf(part.SyntaxTree).GetDeclaredSymbol(part, cancellation) is { Name.Length: > 0 } type)
        {
            footprint.Add(Footprint.Of(type, null));
            result = LeadingPart(type) == part ? ParseSafely(context, type, footprint, cancellation) : null;
        }

        return context.Snapshot.Types.GetOrAdd(part, new Remembered<ParsedType?>(result, footprint));
    }

    private static TypeDeclarationSyntax? LeadingPart(INamedTypeSymbol type)
    {
        var parts = type.Parts().Where(part => !ParseContext.IsOutput(part.SyntaxTree));
        return parts.FirstOrDefault(SyntaxShapes.MayNeedCode) ?? parts.FirstOrDefault(part => part.BaseList is not null);
    }

    private static ParsedType? ParseSafely(
        ParseContext context, INamedTypeSymbol type, Footprint footprint, CancellationToken cancellation)
    {
        try
        {
            if (context.ShapeOf(type) is not { } shape)
            {
                return null;
            }

            var (computed, problems) = shape.Model is not null ? ComputedParser.Parse(shape, footprint, cancellation)
                : (null, shape.Problems.Count == 0 ? UnseenOverrides.Find(shape, footprint, cancellation) : []);
            footprint.AddOwn(shape);
            return shape.IsObservant || problems.Count > 0
                ? new ParsedType(
                    shape.Location.ToPlace(), shape.Model, computed, [.. shape.Problems, .. problems], [.. shape.RuntimeUses])
                : null;
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            // An exception that escaped would cost every other class in the project its code.
            var place = type.Locations[0].ToPlace();
            return new ParsedType(place, null, null, [Failure(place, type.Name, exception)], []);
        }
    }
}

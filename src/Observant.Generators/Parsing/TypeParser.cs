using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>The parser's way in, for the generator, the analyzers and the code fixes alike.</summary>
internal static class TypeParser
{
    /// <summary>Null for a type that Observant has no business with. The symbol may come from before or after generation.</summary>
    public static ParsedType? Parse(INamedTypeSymbol type, Compilation compilation, CancellationToken cancellation) =>
        LeadingPart(type.OriginalDefinition) is { } part && compilation.ContainsSyntaxTree(part.SyntaxTree)
            ? Parse(part, compilation, cancellation)
            : null;

    /// <summary>Of a type's parts, only the leading one gives a result, so that each type gets one file.</summary>
    public static ParsedType? Parse(TypeDeclarationSyntax part, Compilation compilation, CancellationToken cancellation)
    {
        var context = ParseContext.Of(compilation);
        if (context.BeforeGeneration is { } earlier && earlier.TryGet(part, context.Compilation, out var known)
            && known?.Problems.Any(problem => problem.MayBeMendedByAnotherGenerator) != true)
        {
            return known;
        }

        if (!context.Declarations.TryGet(part, context.Compilation, out var result))
        {
            var type = context.ModelOf(part.SyntaxTree).GetDeclaredSymbol(part, cancellation);
            bool leads = type is { Name.Length: > 0 } && LeadingPart(type) == part;
            result = leads ? ParseSafely(context, type!, cancellation) : null;
            context.Declarations.Remember(part, leads ? FilesRead(type!, context.Compilation) : [], result);
        }

        return result;
    }

    public static Problem Failure(Place place, string typeName, Exception exception) =>
        new(Rules.GeneratorFailed.Id, place, [typeName, $"{exception.GetType().Name}: {exception.Message}"]);

    // What is generated beside a base's own raise method depends on how its code calls that method.
    private static SyntaxTree[] FilesRead(INamedTypeSymbol type, Compilation compilation) =>
    [
        .. type.Bases().Where(level => level.MemberNames.Any(name => name is "OnPropertyChanged" or "OnPropertyChanging" or "RaisePropertyChanged"))
            .Prepend(type).SelectMany(level => level.DeclaringSyntaxReferences).Select(part => part.SyntaxTree).Where(compilation.ContainsSyntaxTree),
    ];

    private static TypeDeclarationSyntax? LeadingPart(INamedTypeSymbol type)
    {
        var parts = type.Parts().Where(part => !ParseContext.IsOutput(part.SyntaxTree));
        return parts.FirstOrDefault(SyntaxShapes.MayNeedCode) ?? parts.FirstOrDefault(part => part.BaseList is not null);
    }

    private static ParsedType? ParseSafely(ParseContext context, INamedTypeSymbol type, CancellationToken cancellation)
    {
        try
        {
            var shape = context.ShapeOf(type);
            if (shape is not { IsObservant: true })
            {
                return null;
            }

            List<Problem> problems = [.. shape.Problems];
            var computed = shape.Model is null ? null : ComputedParser.Parse(shape, problems, cancellation);
            return new ParsedType(type.Locations[0].ToPlace(), shape.Model, computed, [.. problems], [.. shape.RuntimeUses]);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            // An exception that escaped would cost every other class in the project its code.
            var place = type.Locations[0].ToPlace();
            return new ParsedType(place, null, null, [Failure(place, type.Name, exception)], []);
        }
    }
}

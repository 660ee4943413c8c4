using Microsoft.CodeAnalysis;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>The <c>Debounce</c> option of watchers and rules.</summary>
internal static class Debouncing
{
    public const string Option = "Debounce";

    public static int MillisecondsOf(AttributeUse use) =>
        use.Constant(Option) is (int or short or ushort or byte) and IConvertible number ? number.ToInt32(null) : 0;

    /// <summary>An expression for the class's <c>TimeProvider</c>, if it has one.</summary>
    public static string? ClockOf(DeclaredClass shape)
    {
        var inherited = shape.Bases.SelectMany(level => level.Type.GetMembers()).Where(shape.CanReach);
        var declared = shape.Symbol.GetMembers().Concat(inherited);
        if (declared.Where(IsClock).OrderBy(member => member.IsStatic).FirstOrDefault() is { } clock)
        {
            return clock.IsStatic ? CSharpText.Identifier(clock.Name) : CSharpText.OnThis(clock.Name);
        }

        var primary = shape.Marks.Parts.SelectMany(part => part.ParameterList?.Parameters ?? default)
            .Select(parameter => shape.Context.ModelOf(parameter.SyntaxTree).GetDeclaredSymbol(parameter));
        return primary.FirstOrDefault(parameter => parameter is not null && IsClock(parameter)) is { } captured
            ? CSharpText.Identifier(captured.Name)
            : null;
    }

    private static bool IsClock(ISymbol member) =>
        member is (IFieldSymbol or IPropertySymbol { GetMethod: not null } or IParameterSymbol)
        && member.CanBeReferencedByName && member.ValueType()!.Implements("System", "TimeProvider");
}

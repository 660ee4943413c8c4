using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>The member that one check reads or calls.</summary>
/// <param name="Key">The check's.</param>
/// <param name="Where">The attribute at which what cannot be followed is reported.</param>
internal sealed record CheckSource(string Key, string Member, CheckUse Use, SyntaxNode Where)
{
    /// <summary>For a rule, which may have overloads.</summary>
    public int ParameterCount { get; init; }

    public NodeReads Walk(ClassReads owner)
    {
        var reads = new NodeReads(Member);
        if (Use is CheckUse.Set or CheckUse.Raise)
        {
            reads.Add(Use == CheckUse.Set ? new NodeRead(Member) : new HeardRead(Member) { IsOptional = true });
            return reads;
        }

        // The preview has symbols of its own, and in it the generated properties are members like any other.
        if (owner.Self.Supertypes().SelectMany(level => level.GetMembers(Member)).FirstOrDefault(Fits) is not { } member)
        {
            return reads;
        }

        reads = owner.WalkUse(member, Where, readsItems: Use is CheckUse.Items or CheckUse.Children);
        if (Use == CheckUse.Children)
        {
            // The run time hears the collection itself. The walk has only said whether it can.
            reads.Reads.RemoveAll(read => read is PathRead { Links: [.., { Name: null }] });
        }

        return reads;
    }

    private bool Fits(ISymbol member) => member is IMethodSymbol method
        ? Use == CheckUse.Call && method.Parameters.Length == ParameterCount && method.Parameters.All(MethodCalls.IsToken)
        : Use != CheckUse.Call;
}

internal enum CheckUse
{
    /// <summary>It only needs to know when the generated setter has run.</summary>
    Set,

    /// <summary>It only needs to know when other code raises the name.</summary>
    Raise,

    Value,

    /// <summary>It reads the value and, that being a collection, its items.</summary>
    Items,

    /// <summary>It validates the collection's items.</summary>
    Children,

    Call,
}

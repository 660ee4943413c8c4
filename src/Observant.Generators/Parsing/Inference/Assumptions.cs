using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

/// <summary>Answers for <c>[AssumeConstant]</c>: on a type, on a member, or on an assembly for some type.</summary>
internal sealed class Assumptions(ProjectCode code)
{
    private readonly Dictionary<ISymbol, bool> _known = new(SymbolEqualityComparer.Default);

    public static bool IsAssumeConstant(AttributeData data) =>
        data.AttributeClass?.Is("Observant", "AssumeConstantAttribute") == true;

    public bool Covers(ITypeSymbol type)
    {
        if (type.SpecialType != SpecialType.None)
        {
            return false;
        }

        if (!_known.TryGetValue(type, out bool isCovered))
        {
            code.See(type);
            _known[type] = isCovered = type.Supertypes()
                .Any(part => IsNamedByAssembly(part) || IsMarked(part.OriginalDefinition));
        }

        return isCovered;
    }

    /// <summary>Whether the member itself is marked, or the field that it is generated from.</summary>
    public bool Marks(ISymbol member)
    {
        member = member.OriginalDefinition;
        if (!_known.TryGetValue(member, out bool isMarked))
        {
            var source = member is IPropertySymbol { IsExtern: true }
                ? code.ShapeOf(member.ContainingType)?.FutureNamed(member.Name)?.Source
                : null;
            _known[member] = isMarked = IsMarked(source ?? member);
        }

        return isMarked;
    }

    // Binding attributes is dear, so their spelling is looked at first.
    private static bool MayBeMarked(SyntaxReference part) =>
        part.GetSyntax().FirstAncestorOrSelf<MemberDeclarationSyntax>() is { } declaration
        && declaration.AttributeLists.SelectMany(list => list.Attributes)
            .Any(attribute => attribute.Name.LastName() is "AssumeConstant" or "AssumeConstantAttribute");

    private bool IsMarked(ISymbol symbol) => symbol.ContainingAssembly?.Name == code.Compilation.AssemblyName
        ? symbol.DeclaringSyntaxReferences.Any(MayBeMarked) && symbol.GetAttributes().Any(IsAssumeConstant)
        : LibraryFactsParser.Holds(LibraryFact.Constant, symbol);

    private bool IsNamedByAssembly(INamedTypeSymbol type) => code.Compilation.Assembly.GetAttributes().Any(data =>
        IsAssumeConstant(data) && data.ConstructorArguments is [{ Value: INamedTypeSymbol named }]
        && (named.IsUnboundGenericType ? named.OriginalDefinition.SameAs(type.OriginalDefinition) : named.SameAs(type)));
}

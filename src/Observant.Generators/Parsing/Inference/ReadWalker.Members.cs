using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Observant.Generators.Parsing;

// Fields and properties: of the object itself, of other objects, and static ones.
internal sealed partial class ReadWalker
{
    // Getters that build on each other can multiply paths without bound.
    private const int LongestPath = 64;
    private const int MostAlternatives = 256;

    private const string IsStatic =
        "it is static; keep its value in a [Notify] property, or declare it constant with [AssumeConstant]";

    private static bool IsExtensionBlock(INamedTypeSymbol type) =>
        type is { CanBeReferencedByName: false, IsAnonymousType: false, IsTupleType: false, TypeKind: not TypeKind.Error };

    private static bool IsThroughBase(IOperation? instance) => instance?.Syntax is BaseExpressionSyntax;

    private Flow Member(IMemberReferenceOperation reference)
    {
        var member = reference.Member;
        _code.See(member.ContainingType);
        if (reference.Instance is null)
        {
            return Static(member, reference);
        }

        var from = Eval(reference.Instance);
        Flow[] arguments =
            [.. ((reference as IPropertyReferenceOperation)?.Arguments ?? []).Select(argument => Eval(argument.Value))];
        bool isLikeMethod = IsExtensionBlock(member.ContainingType)
            || (from is { IsThis: true, Reaches.IsEmpty: true } && _code.Declares(member)
                && Array.Exists(arguments, each => each.CarriesAnything));
        if (isLikeMethod && member is IPropertySymbol { GetMethod: { } getter })
        {
            return Invoke(new CallSite(getter, from, index => arguments.ElementAtOrDefault(index) ?? Flow.None, reference));
        }

        return Read(from, member, new MemberUse(reference, reference.Instance.Type ?? member.ContainingType, arguments));
    }

    private Flow Parameter(IParameterReferenceOperation reference)
    {
        var parameter = reference.Parameter;
        if (parameter.ContainingSymbol is INamedTypeSymbol)
        {
            // The receiver of an extension block.
            return _self;
        }

        bool isCaptured = parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor } constructor
            && !_active.ContainsKey(constructor) && _code.SyntaxOf(constructor) is TypeDeclarationSyntax;
        return isCaptured
            ? Read(_self, parameter, new MemberUse(reference, parameter.ContainingType, []))
            : Variable(parameter, reference);
    }

    private Flow Read(Flow from, ISymbol member, MemberUse use)
    {
        var where = use.Operation.Syntax;
        if (from.Reaches.Length > MostAlternatives || from.Reaches.Any(reach => reach.Links.Count >= LongestPath))
        {
            string reason =
                $"its path has more than {LongestPath} links or {MostAlternatives} alternatives; move part of it into the child";
            _reads.CannotFollow(where, member.Name, reason);
            return Flow.Settled;
        }

        var result = Flow.None;
        if (from.IsThis)
        {
            bool throughBase = IsThroughBase((use.Operation as IMemberReferenceOperation)?.Instance);
            result = Complete(_owner!.Own.Read(member, where, _reads, throughBase), Flow.This, use);
        }

        foreach (var reach in from.Direct)
        {
            result = result.Or(Complete(_code.Children.Read(reach, use.Receiver, member, where, _reads), Flow.Of([reach]), use));
        }

        if (member.ValueType()!.TypeKind == TypeKind.Delegate && result.Functions.IsEmpty
            && FixedFunction(member) is { } function)
        {
            return function;
        }

        bool isFollowed = from.IsThis || from.Direct.Any();
        return isFollowed && from.Contents.IsEmpty ? result : result.Or(ReadUnfollowed(from.Contents, member, use));
    }

    // A holder, a new object or a plain value. Its member is something that it holds, or is computed from that.
    private Flow ReadUnfollowed(Flow from, ISymbol member, MemberUse use)
    {
        if (member is IPropertySymbol { GetMethod: { } getter } && _code.BodyOf(member) is { } body
            && !_code.Assumptions.Covers(use.Receiver) && !_code.Assumptions.Marks(member))
        {
            return InlineElsewhere(new CallSite(getter, from, use.Argument, use.Operation), body);
        }

        if (member.ContainingType is { IsValueType: true } type && Platform.Owns(type) && !Platform.IsImmutable(type))
        {
            string reason = $"'{type.Name}' does not say when it changes; keep its state in a [Notify] property";
            _reads.CannotFollow(use.Operation.Syntax, Describe(use.Operation), reason);
        }

        return from.IsSettled && !member.ContainingType.IsAnonymousType ? from.Or(_reads.Stored) : from;
    }

    // Where nothing raises a property, its getter says what it depends on.
    private Flow Complete(MemberValue read, Flow self, MemberUse use)
    {
        if (read.Getter is not { GetMethod: { } getter } property || _code.BodyOf(property) is not { } body)
        {
            return read.Value;
        }

        var returned = InlineElsewhere(new CallSite(getter, self, use.Argument, use.Operation), body);

        // What the getter takes from a private field can still be reached through the property.
        bool isHidden = returned.Reaches.Any(reach => reach.Hearing == Hearing.None && reach.Static is null && !reach.IsHeld);
        if (isHidden && read.Value.Reaches.Any(reach => reach.Hearing == Hearing.Path))
        {
            var hidden = returned.Direct.First(reach => reach.Hearing == Hearing.None);
            return Flow.Of(
                read.Value.Reaches.Select(reach => reach with { Type = Narrower(reach, hidden), Member = hidden.Member }));
        }

        return Constancies.IsOverridable(property) ? returned.Or(read.Value) : returned;
    }

    private static ITypeSymbol Narrower(Reach declared, Reach actual) =>
        actual.Type.Supertypes().Any(type => type.SameAs(declared.Type)) ? actual.Type : declared.Type;

    /// <summary>The lambda or method group with which a member is initialized, if nothing else is ever stored there.</summary>
    private Flow? FixedFunction(ISymbol member)
    {
        if (member is IParameterSymbol || !_code.IsInProject(member) || _code.Stored.IsRewritten(member)
            || _code.Stored.ValuesOf(member).ToList() is not [{ Parent: EqualsValueClauseSyntax initializer }]
            || member is IPropertySymbol { SetMethod: not null } || _code.ShapeOf(member.ContainingType)!.Future.Any(IsOver))
        {
            return null;
        }

        var value = (_code.OperationOf(initializer) as ISymbolInitializerOperation)?.Value;
        var function = (value as IDelegateCreationOperation)?.Target;
        return function is IAnonymousFunctionOperation or IMethodReferenceOperation { Instance: null }
            ? Flow.Of(new Closure(function, _code.Declares(member) ? _self : Flow.None))
            : null;

        bool IsOver(FutureMember future) => future.Source.Name == member.Name;
    }

    private Flow Static(ISymbol member, IOperation where)
    {
        var type = member.ContainingType;
        if (member is IFieldSymbol { IsConst: true } || _code.Assumptions.Covers(type) || _code.Assumptions.Marks(member)
            || Platform.IsResourceClass(type))
        {
            return Flow.Settled;
        }

        var valueType = member.ValueType()!;
        var shared = Reach.Unheard($"{type.Name}.{member.Name}", valueType) with { Member = member, Static = member };
        if (member is IPropertySymbol { GetMethod: { } getter } && _code.BodyOf(member) is { } body)
        {
            return InlineElsewhere(new CallSite(getter, Flow.None, _ => Flow.None, where), body);
        }

        if (Platform.Owns(type) ? Platform.IsAmbient(member) : CanBeReplaced(member))
        {
            var culprit = Platform.Owns(type) ? null : _code.Declares(member) ? member : type;
            _reads.CannotFollow(where.Syntax, shared.Display, Platform.Owns(type) ? IsAmbient : IsStatic, culprit);
            return Flow.Settled;
        }

        // The platform's shared brushes, comparers and the like are constants, but its current application or clock is not.
        bool isConstant = Platform.Owns(type) && member.Name is not ("Current" or "Shared" or "System" or "Instance");
        return isConstant
            ? Flow.Settled
            : (valueType.TypeKind == TypeKind.Delegate ? FixedFunction(member) : null) ?? Flow.Of(shared);
    }

    private bool CanBeReplaced(ISymbol member) => member switch
    {
        IFieldSymbol { AssociatedSymbol: { } property } => _code.Stored.IsRewritten(property),
        IPropertySymbol { SetMethod: null } property when !_code.IsInProject(property) =>
            !Constancies.HasGeneratedGetter(property)
                && !(property.Type.IsValueType && property.Type.SameAs(property.ContainingType)),
        _ => _code.Stored.IsRewritten(member),
    };

    /// <param name="Receiver">The type of the expression that the member is read from.</param>
    private sealed record MemberUse(IOperation Operation, ITypeSymbol Receiver, Flow[] Arguments)
    {
        public Flow Argument(int index) => index < Arguments.Length ? Arguments[index] : Flow.None;
    }
}

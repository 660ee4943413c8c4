using Microsoft.CodeAnalysis;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>One check, with where to find what it reads. A class's own attributes have no such place.</summary>
internal sealed record ParsedCheck(CheckModel Model, CheckSource? Source);

/// <summary>Reads <c>[Validate]</c>, and has the class's checks read.</summary>
internal sealed class ValidationParser(DeclaredClass shape, FutureMembers taken)
{
    public static readonly string[] InterfaceMembers =
        [ValidationModel.IsValidName, ValidationModel.ErrorsName, "Validate", "ValidateAsync"];

    private const string ErrorInfo = "INotifyDataErrorInfo";
    private const string TrimmingSuppression = "System.Diagnostics.CodeAnalysis.UnconditionalSuppressMessageAttribute";

    private readonly FindingsBuilder _found = new(shape, taken);

    /// <summary>Whether a derived class has anything that needs generated code, beside Observant's own attributes.</summary>
    public static bool IsAskedFor(DeclaredClass shape) =>
        Annotations.OnClass(shape, shape).Count > 0 || MissingErrorInfo(shape).Any()
        || CheckedProperties.DeclaredIn(shape, shape, FutureMembers.None).Any(property => property.Checks.Any());

    public Found<(ValidationModel? Model, IReadOnlyList<CheckSource> Sources)> Parse()
    {
        var model = CanValidate() ? ParseInterface() : null;
        if (model is null)
        {
            return _found.Return<(ValidationModel?, IReadOnlyList<CheckSource>)>((null, []));
        }

        var attributes = new AttributeChecksParser(shape, taken, _found);
        var rules = new RuleParser(shape, taken, _found);
        List<ParsedCheck> checks = [.. attributes.Parse(), .. rules.Parse(), .. ChildrenParser.Parse(shape, taken, _found)];
        bool canSuppress = shape.Context.FindType(TrimmingSuppression) is not null;
        model = model with
        {
            Checks = [.. checks.Select(check => check.Model)],
            AddsErrorText = MissingErrorInfo(shape).Any(member => !member.IsIndexer),
            AddsErrorIndexer = MissingErrorInfo(shape).Any(member => member.IsIndexer),
            CanSuppressTrimming = canSuppress,
            TrimSafeMembers = canSuppress ? [.. attributes.TrimSafeMembers] : [],
        };
        IReadOnlyList<CheckSource> sources = [.. checks.Select(check => check.Source).OfType<CheckSource>()];
        return _found.Return<(ValidationModel?, IReadOnlyList<CheckSource>)>((model, sources));
    }

    // A base that lists the interface has it already, or is about to get it.
    private static IEnumerable<IPropertySymbol> MissingErrorInfo(DeclaredClass shape)
    {
        const string Name = "IDataErrorInfo";
        var listed = shape.Symbol.BaseType?.Implements(SymbolFacts.ComponentModel, Name) == true
            ? null
            : shape.Symbol.As(SymbolFacts.ComponentModel, Name);
        return listed?.GetMembers().OfType<IPropertySymbol>()
            .Where(member => shape.Symbol.FindImplementationForInterfaceMember(member) is null) ?? [];
    }

    private bool CanValidate()
    {
        if (!shape.IsValidated)
        {
            var uses = shape.Marks.Members.SelectMany(member => member.Attributes, (member, use) => (member.Name, use));
            foreach (var (name, use) in uses.Where(pair => pair.use.Mark is Mark.Rule or Mark.ValidateDeep))
            {
                _found.Refuse(Rules.NotValidated, use.Syntax.GetLocation(), use.Mark.ToString(), name, shape.Symbol.Name);
            }

            return false;
        }

        // A base that was refused has said why.
        if (shape.InheritsValidation)
        {
            return !shape.Bases.Any(level => level.Shape is { Model.Validation: null } or { Model: null }
                && level.Shape.Marks.Has(Mark.Validate));
        }

        var location = shape.Marks[Mark.Validate]!.Syntax.GetLocation();
        return OtherValidator() is not { } other
            || _found.Refuse(Rules.ValidatesAlready, location, shape.Symbol.Name, other.Name);
    }

    // The class may list the interface, as long as it leaves the members to the generator.
    private INamedTypeSymbol? OtherValidator()
    {
        var inherited = shape.Symbol.Bases().LastOrDefault(level => level.Implements(SymbolFacts.ComponentModel, ErrorInfo));
        var errorsChanged = shape.Symbol.As(SymbolFacts.ComponentModel, ErrorInfo)?.GetMembers("ErrorsChanged").FirstOrDefault();
        bool isOwn = errorsChanged is not null && shape.Symbol.FindImplementationForInterfaceMember(errorsChanged) is not null;
        return inherited ?? (isOwn ? shape.Symbol : null);
    }

    private ValidationModel? ParseInterface()
    {
        var location = shape.Marks[Mark.Validate]?.Syntax.GetLocation() ?? shape.Location;
        _found.NeedRuntime(location, shape.Symbol.Name, "[Validate]");
        if (shape.InheritsValidation)
        {
            return new ValidationModel(TypeText.Bare(shape.Symbol.BaseType!), []);
        }

        var isValid = DeclarableProperties.Claim(shape, _found, ValidationModel.IsValidName, "bool", location);
        var errors = DeclarableProperties.Claim(shape, _found, ValidationModel.ErrorsName, "ValidationErrors", location);
        bool hasMethods = ClaimMethod("Validate", location) & ClaimMethod("ValidateAsync", location);
        if (isValid is null || errors is null || !hasMethods)
        {
            return null;
        }

        var flag = shape.Context.Compilation.GetSpecialType(SpecialType.System_Boolean);
        _found.Add(new FutureMember(ValidationModel.IsValidName, Origin.Validation, shape.Symbol, flag, "bool", null));
        _found.Add(new FutureMember(
            ValidationModel.ErrorsName, Origin.Validation, shape.Symbol, null, Names.Runtime + "ValidationErrors", null));
        return new ValidationModel(null, []) { IsValid = isValid, Errors = errors };
    }

    // A method with other parameters, such as IValidatableObject's, can stand beside a generated one.
    private bool ClaimMethod(string name, Location fallback)
    {
        static bool Differs(ISymbol member) =>
            member is IMethodSymbol { Parameters: [{ IsOptional: false } first, ..] } && !MethodCalls.IsToken(first);

        var declared = shape.Symbol.GetMembers(name);
        List<ISymbol> all = [.. declared, .. shape.InheritedMembers(name)];
        return (all.Count > 0 && all.TrueForAll(Differs))
            || _found.Claim(name, declared.FirstOrDefault()?.Locations[0] ?? fallback);
    }
}

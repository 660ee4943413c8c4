using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>Decides which classes can trade <c>ObservableValidator</c> for <c>[Validate]</c>.</summary>
internal sealed class ValidatorPlan
{
    public const string TypeName = "ObservableValidator";

    private static readonly string[] Members =
    [
        "ValidateAllProperties", "ValidateProperty", "SetProperty", "TrySetProperty", "ClearErrors", "HasErrors", "GetErrors",
        "ErrorsChanged",
    ];

    public ValidatorPlan(WrittenCode code, Setbacks setbacks)
    {
        var mentions = code.OfToolkit(TypeName).ToList();
        var members = code.Named(Members).ToList();
        var calls = members.Where(use => use.Symbol?.ContainingType?.Name == TypeName).ToLookup(ReceivingRoot);
        var attributes = code.Attributes("NotifyDataErrorInfo").ToLookup(ReceivingRoot);
        var inactive = code.Inactive([.. Members, "NotifyDataErrorInfo"]).ToList();
        bool isAskedBlindly = calls[null].Any()
            || members.Exists(use => use.Symbol?.ContainingType?.Name == "INotifyDataErrorInfo");
        var all = (from declaration in mentions.Where(BasePlan.IsBase)
                   group declaration by BasePlan.IdOf(declaration.Owner!) into parts
                   let root = new RootClass([.. parts], [.. calls[parts.Key]], [.. attributes[parts.Key]], inactive)
                   select new ValidatorClass(root, isAskedBlindly)).ToList();
        var reasons =
            all.ConvertAll(each => each.Root.Family.Any(setbacks.KeepsValidatorOf) ? Verdict.WouldNotCompile : each.Obstacle);

        // A variable of the type may hold any of them.
        var typeUses = mentions.FindAll(mention => !BasePlan.IsBase(mention));
        string? shared = typeUses.Count == 0 ? null
            : typeUses.Exists(use => !WrittenCode.CanChange(use)) || reasons.Exists(reason => reason is not null)
                ? $"code names {TypeName} as a type, and some of it must stay"
            : calls[null].Any(call => call.Text == "GetErrors") ? $"GetErrors is called on a variable of type {TypeName}"
            : null;
        Moving = [.. all.Where((_, index) => (reasons[index] ?? shared) is null)];
        TypeUses = shared is null ? typeUses : [];
        Verdicts = [.. all.Select((each, index) =>
            new Verdict(each.Root.Declarations[0].Name.GetLocation(), each.Root.Type.Name, reasons[index] ?? shared))];
    }

    public List<ValidatorClass> Moving { get; }

    /// <summary>Constraints, variables and the like that come to say <c>IValidated</c>.</summary>
    public List<Mention> TypeUses { get; }

    public List<Verdict> Verdicts { get; }

    // Null where the object is known only to be some validator.
    private static string? ReceivingRoot(Mention use)
    {
        var receiver = use.Whole switch
        {
            MemberAccessExpressionSyntax { Expression: not BaseExpressionSyntax } access => access.Expression,
            MemberBindingExpressionSyntax binding => binding.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>()!.Expression,
            _ => null,
        };
        var type = use.Name.Parent is NameColonSyntax ? null
            : receiver is null ? use.Owner
            : use.Model.GetTypeInfo(receiver).Type;
        return type is not null && BasePlan.RootOf(type) is { } root ? BasePlan.IdOf(root) : null;
    }
}

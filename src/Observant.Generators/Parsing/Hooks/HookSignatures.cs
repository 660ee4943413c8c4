using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

internal enum HookKind
{
    Coerce,
    Changing,
    Changed,
    CollectionChanged,
    AnyPropertyChanged,
    ChangesRejected,
    Failed,
}

/// <summary>A name that is a hook in some class, with the member that it is a hook of.</summary>
internal sealed record HookName(HookKind Kind, FutureMember? Member);

/// <summary>The names and signatures that hooks have.</summary>
internal static class HookSignatures
{
    public static Dictionary<string, HookName> In(DeclaredClass shape, FutureMembers members)
    {
        Dictionary<string, HookName> hooks = [];
        foreach (var member in members.Where(member => member.Origin
            is not (Origin.ToolkitProperty or Origin.ToolkitCommand or Origin.LiveView or Origin.CollectionOverride
                or Origin.Command or Origin.Validation)))
        {
            if (member.Origin != Origin.Exposure && member.Source is not IPropertySymbol { SetMethod: null })
            {
                hooks[$"Coerce{member.Name}"] = new(HookKind.Coerce, member);
                hooks[$"On{member.Name}Changing"] = new(HookKind.Changing, member);
                hooks[$"On{member.Name}Changed"] = new(HookKind.Changed, member);
            }

            // A property that is itself named ...Collection keeps its hook.
            if (member.Source.ValueType()!.IsObservableCollection() && members.Named(member.Name + "Collection") is null)
            {
                hooks[$"On{member.Name}CollectionChanged"] = new(HookKind.CollectionChanged, member);
            }
        }

        hooks["OnAnyPropertyChanged"] = new(HookKind.AnyPropertyChanged, null);
        if (shape.IsTracked)
        {
            hooks["OnChangesRejected"] = new(HookKind.ChangesRejected, null);
        }

        return hooks;
    }

    public static bool LooksLikeHook(string name) =>
        name.StartsWith("On", StringComparison.OrdinalIgnoreCase)
            || name.StartsWith("Coerce", StringComparison.OrdinalIgnoreCase);

    public static bool Fits(IMethodSymbol method, HookName hook, Compilation compilation)
    {
        // A parameter may be wider than the property's type, as long as the value gets there without conversion.
        bool TakesValue(IParameterSymbol parameter) =>
            parameter.Type.TypeKind == TypeKind.Error || hook.Member!.Type!.TypeKind == TypeKind.Error
            || compilation.ClassifyCommonConversion(hook.Member.Type, parameter.Type) is { IsIdentity: true }
                or { IsImplicit: true, IsReference: true };

        var parameters = method.Parameters;
        return method is { IsStatic: false, IsGenericMethod: false, RefKind: RefKind.None }
            && parameters.All(parameter => parameter.RefKind is RefKind.None or RefKind.In)
            && method.ReturnsVoid == (hook.Kind != HookKind.Coerce)
            && hook.Kind switch
            {
                HookKind.Coerce => parameters is [var value] && TakesValue(value)
                    && (method.ReturnType.TypeKind == TypeKind.Error
                        || compilation.HasImplicitConversion(method.ReturnType, hook.Member!.Type)),
                HookKind.Changing => parameters.Length is 1 or 2 && parameters.All(TakesValue),
                HookKind.Changed => parameters.Length <= 2 && parameters.All(TakesValue),
                HookKind.CollectionChanged => parameters is [{ Type.Name: "NotifyCollectionChangedEventArgs" }],
                HookKind.Failed => parameters is [{ Type: var error }] && error.Is("System", nameof(Exception)),
                HookKind.AnyPropertyChanged => parameters is
                [{ Type.SpecialType: SpecialType.System_String }, { Type.SpecialType: SpecialType.System_Object },
                { Type.SpecialType: SpecialType.System_Object }],
                _ => parameters.IsEmpty,
            };
    }

    /// <summary>
    /// The valid signature that is nearest to one with so many parameters, as it would be written at a position.
    /// </summary>
    public static string Expected(string name, HookName hook, int parameterCount, SemanticModel model, int position)
    {
        string type = hook.Member?.Type?.ToMinimalDisplayString(model, position) ?? "";
        string anything = model.GetNullableContext(position).AnnotationsEnabled() ? "object?" : "object";
        return (hook.Kind, parameterCount) switch
        {
            (HookKind.Coerce, _) => $"private partial {type} {name}({type} value)",
            (HookKind.Changing or HookKind.Changed, >= 2) => $"partial void {name}({type} oldValue, {type} newValue)",
            (HookKind.Changing, _) or (HookKind.Changed, 1) => $"partial void {name}({type} value)",
            (HookKind.CollectionChanged, _) => $"partial void {name}(NotifyCollectionChangedEventArgs e)",
            (HookKind.Failed, _) => $"partial void {name}(Exception error)",
            (HookKind.AnyPropertyChanged, _) => $"partial void {name}(string name, {anything} oldValue, {anything} newValue)",
            _ => $"partial void {name}()",
        };
    }

    public static PropertyHooks Flag(HookKind kind, int parameterCount) => (kind, parameterCount) switch
    {
        (HookKind.Coerce, _) => PropertyHooks.Coerce,
        (HookKind.Changing, 1) => PropertyHooks.ChangingWithValue,
        (HookKind.Changing, _) => PropertyHooks.ChangingWithBoth,
        (HookKind.Changed, 0) => PropertyHooks.Changed,
        (HookKind.Changed, 1) => PropertyHooks.ChangedWithValue,
        (HookKind.Changed, _) => PropertyHooks.ChangedWithBoth,
        (HookKind.CollectionChanged, _) => PropertyHooks.CollectionChanged,
        _ => PropertyHooks.None,
    };
}

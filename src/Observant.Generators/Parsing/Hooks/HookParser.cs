using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <param name="ByMember">The hooks of each property and exposed collection that has any.</param>
internal sealed record FoundHooks(HooksModel Model, Dictionary<string, PropertyHooks> ByMember)
{
    public PropertyModel Apply(PropertyModel property) =>
        ByMember.TryGetValue(property.Name, out var hooks) ? property with { Hooks = hooks } : property;

    public ExposureModel Apply(ExposureModel exposure) => exposure with { HasHook = ByMember.ContainsKey(exposure.Name) };
}

/// <summary>Finds the hooks that the user implemented.</summary>
/// <param name="failureHooks">The names under which commands and watchers have a hook.</param>
/// <param name="anyIsRefused">A refused member's hook would only bury the refusal, so then no hook is called unknown.</param>
internal sealed class HookParser(DeclaredClass shape, FutureMembers taken, IEnumerable<string> failureHooks, bool anyIsRefused)
{
    private readonly FindingsBuilder _found = new(shape, taken);

    public Found<FoundHooks> Parse()
    {
        // A command or a watcher may well be named as a hook is.
        HashSet<SyntaxNode> marked = [.. shape.Marks.Members.Where(IsCalledOtherwise).Select(member => member.Syntax)];
        var methods = shape.Marks.Parts.SelectMany(part => part.Members).OfType<MethodDeclarationSyntax>()
            .Where(method => method.ReadingBody() is not null && HookSignatures.LooksLikeHook(method.Identifier.ValueText))
            .Where(method => !marked.Contains(method)).ToList();
        if (methods.Count == 0)
        {
            return _found.Return(new FoundHooks(HooksModel.None, []));
        }

        var names = HookSignatures.In(shape, taken);
        foreach (string name in failureHooks)
        {
            names[name] = new HookName(HookKind.Failed, null);
        }

        var model = HooksModel.None;
        List<HookDeclaration> declarations = [];
        Dictionary<string, PropertyHooks> flags = [];
        foreach (var syntax in methods)
        {
            var semantics = shape.Context.ModelOf(syntax.SyntaxTree);
            if (semantics.GetDeclaredSymbol(syntax) is not { } method || Match(names, method, syntax, semantics) is not { } hook)
            {
                continue;
            }

            if (method.PartialDefinitionPart is null)
            {
                declarations.Add(new HookDeclaration(
                    Signature(method, syntax), !semantics.GetNullableContext(syntax.ReturnType.SpanStart).AnnotationsEnabled()));
            }

            if (hook.Member is { Name: var member })
            {
                if (hook.Member is { Origin: Origin.Exposure, Marked: { } exposed }
                    && shape.Usage.IsSetByInitializer(exposed.Symbol))
                {
                    _found.Refuse(Rules.CannotExpose, exposed.Location, exposed.Name,
                        "an init accessor replaces it after its hook is attached; add the items to it instead");
                }

                flags.TryGetValue(member, out var known);
                flags[member] = known | HookSignatures.Flag(hook.Kind, method.Parameters.Length);
            }
            else
            {
                model = hook.Kind switch
                {
                    HookKind.ChangesRejected => model with { OnChangesRejected = true },
                    HookKind.Failed => model with { Failures = [.. model.Failures, method.Name] },
                    _ => model with { OnAnyPropertyChanged = true },
                };
            }
        }

        return _found.Return(new FoundHooks(model with { Declarations = [.. declarations.Distinct()] }, flags));
    }

    private static bool IsCalledOtherwise(MarkedMember member) =>
        (member.Has(Mark.Command) || member.Has(Mark.Watch)) && !member.Syntax.Modifiers.Any(SyntaxKind.PartialKeyword);

    private HookName? Match(
        Dictionary<string, HookName> names, IMethodSymbol method, MethodDeclarationSyntax syntax, SemanticModel semantics)
    {
        var location = syntax.Identifier.GetLocation();
        if (!names.TryGetValue(method.Name, out var hook))
        {
            if (syntax.IsPartial() && method.PartialDefinitionPart is null)
            {
                ReportUnknown(names, method.Name, location);
            }

            return null;
        }

        bool fits = HookSignatures.Fits(method, hook, shape.Context.Compilation);
        if (!syntax.IsPartial())
        {
            // The hooks of a property named Property have the names of the raise methods.
            if (fits && !method.IsOverride && hook.Member?.Name != "Property" && !shape.Usage.Of(method.Name).Any())
            {
                _found.Refuse(Rules.HookNotPartial, location, method.Name);
            }

            return null;
        }

        if (hook.Kind == HookKind.CollectionChanged && shape.Symbol.IsRecord)
        {
            _found.Refuse(Rules.NotOnRecord, location, $"The hook '{method.Name}'", shape.Symbol.Name);
            return null;
        }

        // The declaration would repeat the compiler's error about the user's own method.
        bool hasAccessibility = syntax.Modifiers.Any(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind()));
        bool isExtended = hasAccessibility || hook.Kind == HookKind.Coerce;
        if (isExtended && shape.Context.Language < LanguageVersion.CSharp9)
        {
            _found.Refuse(Rules.LanguageVersion, location, $"The hook '{method.Name}'", "9",
                hook.Kind == HookKind.Coerce ? "remove it" : "remove its modifier");
            return null;
        }

        fits &= hasAccessibility || !isExtended;
        if (!fits && method.PartialDefinitionPart is null)
        {
            string expected = HookSignatures.Expected(method.Name, hook, method.Parameters.Length, semantics, syntax.SpanStart);
            _found.Report(Rules.HookSignature.At(location, method.Name, expected) with { Suggestion = expected });
        }

        return fits ? hook : null;
    }

    private void ReportUnknown(Dictionary<string, HookName> names, string name, Location location)
    {
        // The Toolkit declares its own hooks.
        bool IsHookOf(string member) => name == $"On{member}Changed" || name == $"On{member}Changing";
        if (anyIsRefused || taken.Any(member => member.Origin == Origin.ToolkitProperty && IsHookOf(member.Name)))
        {
            return;
        }

        // A hook that names a real property is not misspelt.
        string stem = Regex.Match(name, "^On(.+)Chang(?:ed|ing)$|^Coerce(.+)$").Groups.Cast<Group>().Skip(1)
            .FirstOrDefault(group => group.Success)?.Value ?? "";
        var property = shape.Symbol.GetMembers(stem).OfType<IPropertySymbol>().FirstOrDefault();
        string? advice = _found.FutureNamed(stem) is not null ? null
            : property is { SetMethod: null } ? $"'{stem}' is computed, and has no hooks; use [Watch(nameof({stem}))]"
            : property is not null ? $"'{stem}' is not generated; make it a [Notify] property"
            : shape.InheritedFutureNamed(stem) is not null || shape.InheritedMembers(stem).OfType<IPropertySymbol>().Any()
                ? $"'{stem}' belongs to a base class; put the hook there"
            : null;
        string? nearest = advice is null ? Spelling.Nearest(name, names.Keys) : null;
        bool hasOtherGenerator = shape.Marks.Parts.SelectMany(part => part.Members.Prepend(part))
            .SelectMany(member => member.AttributeLists)
            .SelectMany(list => list.Attributes).Any(attribute => !TypeMarks.IsMarkName(attribute.Name.LastName())
                && AttributeTypes.Resolve(attribute, shape.Context.ModelOf(attribute.SyntaxTree))?.IsUnder("System") != true);
        bool endsAsHook = name.EndsWith("Changed", StringComparison.Ordinal)
            || name.EndsWith("Changing", StringComparison.Ordinal)
            || name.StartsWith("Coerce", StringComparison.Ordinal);
        if (nearest is not null || endsAsHook)
        {
            _found.Report(Rules.HookName.At(location, name, advice ?? Spelling.Advice(nearest)) with
            {
                Suggestion = nearest,
                MayBeMendedByAnotherGenerator = hasOtherGenerator,
            });
        }
    }

    private string Signature(IMethodSymbol method, MethodDeclarationSyntax syntax)
    {
        var modifiers = syntax.Modifiers.Where(modifier => !modifier.IsKind(SyntaxKind.AsyncKeyword))
            .Select(modifier => modifier.Text);
        string TypeOf(ITypeSymbol type, SyntaxNode written) => shape.Text.Of(type, written, isSpelledThere: true);
        string Spell(IParameterSymbol parameter, ParameterSyntax written)
        {
            string type = TypeOf(parameter.Type, (SyntaxNode?)written.Type ?? written);
            var keywords = written.Modifiers.Select(modifier => modifier.Text);
            return string.Join(" ", [.. keywords, type, CSharpText.Identifier(parameter.Name)]);
        }

        string result = TypeOf(method.ReturnType, syntax.ReturnType);
        string parameters = string.Join(", ", method.Parameters.Zip(syntax.ParameterList.Parameters, Spell));
        return $"{string.Join(" ", modifiers)} {result} {method.Name}({parameters});";
    }
}

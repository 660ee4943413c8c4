using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.CodeFixes.Editing;
using Observant.CodeFixes.Fixes;
using Observant.Generators.Analyzers;
using Observant.Generators.Analyzers.Leaving;
using Observant.Generators.Parsing;

namespace Observant.CodeFixes.Leaving;

/// <summary>
/// Turns an <c>ObservableValidator</c> into an <c>ObservableObject</c> with <c>[Validate]</c>, which then goes as any other.
/// </summary>
internal sealed class ValidatorRewriter(SolutionEdits edits, ValidatorClass validator)
{
    private const string Start = "StartValidation()";

    private readonly RootClass _root = validator.Root;
    private readonly Mention _place = validator.Root.Declarations[0];
    private bool _startsInConstructor;

    /// <summary>The classes that get generated code. One that is partial already gets it unasked.</summary>
    public static IEnumerable<INamedTypeSymbol> GeneratedFor(ValidatorClass validator) => validator.Root.Family.Where(type =>
        type.SameAs(validator.Root.Type) || ValidatorClass.HasChecks(type)
        || Lineage.WrittenParts(type).Any(part => part.IsPartial()));

    public void Rewrite(AttributeRemovals removals)
    {
        var part = _place.Name.FirstAncestorOrSelf<TypeDeclarationSyntax>()!;
        edits.For(part).AddAttribute("Validate", _place.Model, part);
        GeneratedFor(validator).ToList().ForEach(edits.MakePartial);
        _root.Declarations.ForEach(declaration => edits.For(declaration.Name).Replace(declaration.Name.Span, BasePlan.TypeName));
        _root.Attributes.ForEach(use => removals.Add(use.Attribute!));

        var wrappers = validator.Wrappers.ToList();
        wrappers.ForEach(wrapper => edits.For(wrapper).Remove(Comments.SpanWith(wrapper)));
        foreach (var call in _root.Calls.Where(call => !wrappers.Exists(wrapper => wrapper.Contains(call.Name))))
        {
            ValidatorCallRewriter.Rewrite(edits.For(call.Name), call);
        }

        _root.Family.Where(type => validator.IsAskedAfterSets && IsLastToCheck(type)).ToList().ForEach(StartInConstructors);
        edits.For(part).AddAtEnd(part, Members());
    }

    private bool IsLastToCheck(INamedTypeSymbol type) =>
        ValidatorClass.HasChecks(type) && !_place.Scope.Index.DerivedFrom(type).Any(ValidatorClass.HasChecks);

    // XAML may bind to HasErrors unseen. The others are written only where code uses them.
    private List<string> Members()
    {
        List<string> lines = [.. _place.Summary("Whether an error is shown."), "public bool HasErrors => Errors.All.Count > 0;"];
        if (_root.Calls.Exists(call => call.Text == "ErrorsChanged"))
        {
            string handler =
                $"{_place.Spell("System.EventHandler`1")}<{_place.Spell("System.ComponentModel.DataErrorsChangedEventArgs")}>";
            string target = $"(({_place.Spell("System.ComponentModel.INotifyDataErrorInfo")})this).ErrorsChanged";
            lines.AddRange(
            [
                "",
                .. _place.Summary("Raised when the errors that a property shows have changed."),
                $"public event {handler}{_place.OrNull()} ErrorsChanged",
                "{",
                $"\tadd => {target} += value;",
                $"\tremove => {target} -= value;",
                "}",
            ]);
        }

        if (_root.Calls.Exists(call => call.Text == "GetErrors"))
        {
            string result = _place.Spell("System.ComponentModel.DataAnnotations.ValidationResult");
            string results = $"{_place.Spell("System.Collections.Generic.IEnumerable`1")}<{result}>";
            lines.AddRange(
            [
                "",
                .. _place.Summary("The errors that a property shows, or with no name those of all."),
                $"public {results} GetErrors(string{_place.OrNull()} propertyName = null)",
                "{",
                "\tforeach (var error in Errors.All)",
                "\t{",
                "\t\tif (string.IsNullOrEmpty(propertyName) || error.Path == propertyName)",
                "\t\t{",
                $"\t\t\tyield return new {result}(error.Message, new[] {{ error.Path }});",
                "\t\t}",
                "\t}",
                "}",
            ]);
        }

        if (_startsInConstructor)
        {
            lines.AddRange(
            [
                "",
                "/// <summary>Has a change show its errors even if nothing has asked for any yet.</summary>",
                $"{(_root.Type.IsSealed ? "private" : "protected")} void {Start} => _ = Errors;",
            ]);
        }

        return lines;
    }

    // Starting runs the checks, so it comes last, when the object is whole. A primary constructor has no place for it.
    private void StartInConstructors(INamedTypeSymbol type)
    {
        var parts = Lineage.WrittenParts(type).ToList();
        var constructors = parts.SelectMany(part => part.Members).OfType<ConstructorDeclarationSyntax>()
            .Where(constructor => !constructor.Modifiers.Any(SyntaxKind.StaticKeyword)).ToList();
        if (type.InstanceConstructors is [{ IsImplicitlyDeclared: true }])
        {
            _startsInConstructor = true;
            string[] lines =
                [.. _place.Summary("Starts validation."), $"{(type.IsAbstract ? "protected" : "public")} {type.Name}()"];
            edits.For(parts[0]).AddAtEnd(parts[0], [.. lines, "{", $"\t{Start};", "}"]);
        }

        foreach (var constructor in constructors.Where(constructor => !ValidatorClass.ValidatesAll(constructor)
            && constructor.Initializer?.IsKind(SyntaxKind.ThisConstructorInitializer) != true))
        {
            _startsInConstructor = true;
            InitializeCall.Append(edits.For(constructor), constructor, _place.Scope.ModelOf(constructor), Start + ";");
        }
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Model;
using Observant.Generators.Text;

namespace Observant.Generators.Parsing;

/// <summary>Reads <c>[Command]</c>.</summary>
internal sealed class CommandParser(DeclaredClass shape, FutureMembers taken)
{
    private const string Suffix = "Command";

    private static readonly string[] WhileRunningNames = ["Ignore", "Restart", "Overlap"];

    private readonly FindingsBuilder _found = new(shape, taken);

    public Found<List<CommandPropertyModel>> Parse()
    {
        var marked = shape.Marks.Members.Where(member => member.Has(Mark.Command));
        return _found.Return<List<CommandPropertyModel>>([.. marked.Select(Parse).OfType<CommandPropertyModel>()]);
    }

    private CommandPropertyModel? Parse(MarkedMember member)
    {
        var use = member[Mark.Command]!;
        if ((MethodCalls.WhyNot(member.Symbol) ?? WhyNotParameter((IMethodSymbol)member.Symbol)) is { } reason)
        {
            _found.Refuse(Rules.InvalidCommand, member.Location, member.Name, reason);
            return null;
        }

        var method = (IMethodSymbol)member.Symbol;
        var call = MethodCalls.Of(method);
        var parameter = MethodCalls.Parameters(method).FirstOrDefault()?.Type;
        string name = use.Text("Name") ?? MethodCalls.Stem(call.Name, call.IsAsync) + Suffix;
        if (!CSharpText.IsIdentifier(name))
        {
            var where = use.Option("Name")?.GetLocation() ?? member.Location;
            _found.Refuse(Rules.InvalidCommand, where, member.Name, $"'{name}' is not an identifier");
            return null;
        }

        if (!_found.Claim(name, member.Location))
        {
            return null;
        }

        // A command whose guard is refused is still generated, so that the one error is not buried under its uses.
        string type = TypeOf(member, call, parameter);
        _found.Add(new FutureMember(name, Origin.Command, method, null, type, member));
        _found.NeedRuntime(member.Location, member.Name, "[Command]");
        bool hasSuffix = name.EndsWith(Suffix, StringComparison.Ordinal);
        return new CommandPropertyModel(name, type, call, PreambleOf(member))
        {
            Guard = new GuardParser(shape, taken, _found).Parse(member, parameter),
            WhileRunning = WhileRunningOf(member, call),
            FailureHook = MethodCalls.FailureHook(hasSuffix ? name.Substring(0, name.Length - Suffix.Length) : name),
        };
    }

    private string? WhyNotParameter(IMethodSymbol method) => MethodCalls.Parameters(method) switch
    {
        { Count: > 1 } => "it takes more than one parameter; pass a tuple or a record",
        [{ Type: { IsRefLikeType: true } or IPointerTypeSymbol or IFunctionPointerTypeSymbol }] =>
            "its parameter cannot be passed as an object",
        [var parameter] when !Visibility.Allows(parameter.Type, shape.Symbol) =>
            "its parameter's type is less accessible than a public property would be",
        _ => null,
    };

    private string TypeOf(MarkedMember member, MethodCall call, ITypeSymbol? parameter)
    {
        string type = Names.Runtime + (call.IsAsync ? "AsyncLiveCommand" : "LiveCommand");
        if (parameter is null)
        {
            return type;
        }

        var written = ((MethodDeclarationSyntax)member.Syntax).ParameterList.Parameters[0];
        return $"{type}<{shape.Text.Of(parameter, (SyntaxNode?)written.Type ?? written, isSpelledThere: true)}>";
    }

    private string? WhileRunningOf(MarkedMember member, MethodCall call)
    {
        var use = member[Mark.Command]!;
        if (use.Constant("WhileRunning") is not int value || value == 0)
        {
            return null;
        }

        string? name = WhileRunningNames.ElementAtOrDefault(value);
        string? reason = name is null ? "WhileRunning is not Ignore, Restart or Overlap"
            : !call.IsAsync ? "WhileRunning needs a method that returns a task"
            : name == "Restart" && !call.TakesToken ? "WhileRunning.Restart needs a CancellationToken to end the earlier run"
            : null;
        if (reason is null)
        {
            return name;
        }

        _found.Refuse(Rules.InvalidCommand, use.Option("WhileRunning")!.GetLocation(), member.Name, reason);
        return null;
    }

    // What describes only a method would be a mistake on a property.
    private EquatableArray<string> PreambleOf(MarkedMember member)
    {
        var forwarded = new ForwardedAttributes(shape, _found, member);
        var ignoring = IgnoreAttributes.All(shape.Context, forwarded.TypesFor("property"));
        return [.. Documentation.OfMethod(member), .. forwarded.For("property"), .. ignoring];
    }
}

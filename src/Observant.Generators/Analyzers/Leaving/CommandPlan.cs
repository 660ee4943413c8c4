using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>Decides which of the Toolkit's commands become Observant's. The analyzer and the fix both ask this.</summary>
internal sealed class CommandPlan
{
    public const string Refreshes = "NotifyCanExecuteChangedFor";

    /// <summary>The members of the Toolkit's commands that Observant's do not have under that name.</summary>
    public static readonly ImmutableArray<string> OwnMembers =
        ["CanBeCanceled", "IsCancellationRequested", "CreateCancelCommand"];

    private readonly WrittenCode _code;
    private readonly CommandGroups _groups;

    public CommandPlan(WrittenCode code, Setbacks setbacks)
    {
        (_code, _groups) = (code, new CommandGroups(code));
        List<CommandMethod> methods =
            [.. from mention in code.Attributes("RelayCommand")
                let declaration = mention.Attribute!.Parent!.Parent as MethodDeclarationSyntax
                where declaration is not null
                select new CommandMethod(mention, declaration)];
        var names = code.Named([.. Toolkit.CommandTypes, .. OwnMembers, CommandOptions.TypeName, CommandOptions.CancellableWork])
            .Where(mention => mention.Attribute is null && mention.Symbol?.ContainingAssembly?.Name == Toolkit.Name).ToList();
        List<(Mention Site, string Name, string? Obstacle)> sites =
        [
            .. methods.Select(method => (method.Mention, method.Name, method.Obstacle)),
            .. names.Select(name => (name, name.Text, ObstacleTo(name))),
        ];
        foreach (var (site, name, obstacle) in sites)
        {
            string? setback = setbacks.KeepsCommandsOf(site.Owner) ? Verdict.WouldNotCompile : null;
            if ((obstacle ?? ObstacleInProject(site) ?? setback) is { } reason)
            {
                _groups.Keep(site.Name, name, reason);
            }
        }

        Refreshers = FindRefreshers(methods);
        var inactive = KeepInactive();
        KeepForMarkup(methods, names);
        if (_groups.KeepsAny || code.HasToolkitLibrary || setbacks.KeepsCommands)
        {
            _groups.Find([.. sites.Select(each => each.Site)], use => setbacks.KeepsCommandsOf(use.Owner));
        }

        var reasonFor = _groups.Reasons();
        Methods = methods.FindAll(method => reasonFor(method.Declaration) is null);
        Names = names.FindAll(name => reasonFor(name.Name) is null);
        var active = sites.Select(each => new Verdict(each.Site.Name.GetLocation(), each.Name, reasonFor(each.Site.Name)));
        Verdicts = [.. active, .. inactive];
    }

    public List<CommandMethod> Methods { get; }

    /// <summary>The types, members and options that are to be respelled.</summary>
    public List<Mention> Names { get; }

    public List<Refresher> Refreshers { get; }

    public List<Verdict> Verdicts { get; }

    private static string? ObstacleInProject(Mention site) =>
        !WrittenCode.CanChange(site) ? Verdict.NoObservant
        : site.Scope.ExcludesRuntime ? "commands need Observant.dll, which its project excludes"
        : null;

    private string? ObstacleTo(Mention name) => name.Text switch
    {
        "IsCancellationRequested" => "Observant's commands do not have IsCancellationRequested; ask the method's token",
        "CanBeCanceled" when name.Whole == name.Name || name.Whole.Parent?.Parent?.Parent is InvocationExpressionSyntax call
            && AttributeUse.NameOf(call) is not null =>
                "CanBeCanceled is used by name; use CancelCommand and its CanExecuteChanged",
        "CreateCancelCommand" when name.Symbol is not IMethodSymbol { ReducedFrom: not null }
            || name.Whole.Parent is not InvocationExpressionSyntax => "CreateCancelCommand is not called on a command",
        "IAsyncRelayCommand" when name.Whole.Parent is BaseTypeSyntax => "a type of its own extends IAsyncRelayCommand",
        CommandOptions.TypeName => ObstacleTo(CommandOptions.Around(name)),
        _ => CommandGroups.IsCastOrTest(name) && _code.HasToolkitLibrary
            ? "a compiled library may supply the command whose type is asked for"
            : null,
    };

    // Made by hand, a command has no failure hook. So its work is wrapped, and the command's own task then never faults.
    private string? ObstacleTo(CommandOptions? options) => options switch
    {
        null => "the options are not a constant that is written as the constructor's last argument",
        { FlowsExceptions: true } when !options.CanWrapWork || ReadsTaskOf(options.Holder) =>
            "FlowExceptionsToTaskScheduler needs an On…Failed hook here; make it a [RelayCommand] method first",
        _ => null,
    };

    private bool ReadsTaskOf(string? holder) =>
        _code.InMarkup(@"(\w+)\.ExecutionTask").Select(match => match.Groups[1].Value)
            .Concat(_code.OfToolkit("ExecutionTask", "ExecuteAsync")
                .Select(use => (use.Whole as MemberAccessExpressionSyntax)?.Expression.LastName()))
            .Any(command => command is null || holder is null
                || string.Equals(command.TrimStart('_'), holder.TrimStart('_'), StringComparison.OrdinalIgnoreCase));

    // The Toolkit's generator cannot see Observant's command, so one that it must still refresh stays.
    private List<Refresher> FindRefreshers(List<CommandMethod> methods)
    {
        var byName = methods.ToLookup(method => method.Name);
        var refreshers = _code.Attributes(Refreshes).Select(mention => new Refresher(mention, byName)).ToList();
        foreach (var refresher in refreshers.Where(refresher => !refresher.IsInferred && refresher.StaysWithToolkit()))
        {
            string reason = $"[{Refreshes}] names it on '{refresher.Property}', which stays with the Toolkit";
            refresher.Commands.ForEach(command => _groups.Keep(command.Declaration, command.Name, reason));
            foreach (var declared in refresher.HandMadeCommands.SelectMany(command => command.DeclaringSyntaxReferences))
            {
                _groups.Keep(declared.GetSyntax(), refresher.Property, reason);
            }
        }

        return refreshers;
    }

    private List<Verdict> KeepInactive()
    {
        const string Reason = "inactive #if code names the Toolkit's commands";
        var inactive = _code.Inactive(Toolkit.CommandTypes).ToList();
        inactive.ForEach(mention => _groups.Keep(mention.Around, mention.Text, Reason));
        return inactive.ConvertAll(mention => new Verdict(mention.Location, mention.Text, Reason));
    }

    private void KeepForMarkup(List<CommandMethod> methods, List<Mention> names)
    {
        foreach (var type in _code.InMarkup(@":(I?(Async)?RelayCommand)\b"))
        {
            _groups.KeepAll(type.Groups[1].Value, "XAML names that type");
        }

        foreach (var binding in _code.InMarkup(@"(\w+)\.(CanBeCanceled|IsCancellationRequested)\b"))
        {
            string name = binding.Groups[1].Value;
            var generated = methods.Where(method => method.Name == name).Select(method => method.Mention);
            var handMade = names.Where(site => CommandGroups.DeclaredAround(site).Any(member => member.Name == name));
            foreach (var site in generated.Concat(handMade))
            {
                _groups.Keep(site.Name, name, $"XAML binds to {binding.Value}; bind a button to {name}.CancelCommand");
            }
        }
    }
}

using Microsoft.CodeAnalysis;
using Observant.Generators.Analyzers.Migration;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Leaving;

/// <summary>One use of <c>[NotifyCanExecuteChangedFor]</c>, with the commands that it names.</summary>
internal sealed class Refresher
{
    private readonly ISymbol _member;
    private readonly List<string> _names;

    public Refresher(Mention mention, ILookup<string, CommandMethod> methods)
    {
        (Mention, _member) = (mention, CommandGroups.DeclaredAround(mention).First());
        Property = Toolkit.GeneratedNameOf(_member) ?? _member.Name;
        _names = [.. (mention.Attribute!.ArgumentList?.Arguments ?? [])
            .Select(argument => mention.Model.GetConstantValue(argument.Expression).Value).OfType<string>()];
        var owners = Lineage.Of(_member.ContainingType).Select(type => type.OriginalDefinition).ToList();
        Commands = [.. _names.SelectMany(name => methods[name])
            .Where(command => owners.Exists(owner => owner.SameAs(command.Method.ContainingType)))];
    }

    public Mention Mention { get; }

    public string Property { get; }

    public List<CommandMethod> Commands { get; }

    public IEnumerable<ISymbol> HandMadeCommands => Lineage.Of(_member.ContainingType)
        .SelectMany(type => _names.SelectMany(name => type.GetMembers(name))).Where(command => !Toolkit.Owns(command));

    /// <summary>Whether each command's guard reads the property, so that the attribute has nothing left to do.</summary>
    public bool IsInferred => Commands.Count == _names.Count
        && CommandGroups.DeclaredAround(Mention).Count() == 1
        && Commands.TrueForAll(command =>
            command.Method.ContainingType.SameAs(_member.ContainingType) && command.Follows(Property));

    /// <summary>What the rest of the run will free, a validated property or a guard, is taken to move.</summary>
    public bool StaysWithToolkit()
    {
        var (scope, type) = (Mention.Scope, _member.ContainingType);
        bool mayBeFreed = Lineage.Of(type).Any(ancestor => ancestor.Name == ValidatorPlan.TypeName)
            || scope.TextOf(type).AttributesNaming[Property].Any(attribute => ClassText.NameOf(attribute) == "RelayCommand");
        return !mayBeFreed && scope.Find(ToolkitConversions.Find, type).All(conversion => conversion.Name != Property);
    }
}

using Microsoft.CodeAnalysis;
using Observant.Generators.Model;

namespace Observant.Generators.Parsing;

// Members that an attribute names, and that only generated code reads or calls.
internal sealed partial class ReadWalker
{
    /// <summary>
    /// What code would read that gets a property of the class, or calls one of its methods with objects that nobody hears.
    /// </summary>
    /// <param name="where">The name in the attribute.</param>
    /// <param name="readsItems">The member is a collection, and the code enumerates it.</param>
    public static NodeReads WalkUse(ClassReads owner, ISymbol member, SyntaxNode where, bool readsItems)
    {
        var reads = new NodeReads(member.Name);
        if (!readsItems && PlainFormula.IsOperand(member, owner.Self))
        {
            owner.Own.Read(member, where, reads);
        }
        else if (owner.Code.OperationOf(where) is { } operation)
        {
            new ReadWalker(owner.Code, owner, reads) { _member = member }.Use(member, operation, readsItems);
        }
        else
        {
            reads.CannotFollow(where, member.Name, "its name is not written plainly; use nameof");
        }

        return reads;
    }

    private void Use(ISymbol member, IOperation where, bool readsItems)
    {
        _code.See(member.ContainingType);
        if (member is IMethodSymbol method)
        {
            var receiver = method.IsStatic ? Flow.None : Flow.This;
            Invoke(new CallSite(method, receiver, index => Given(method.Parameters[index]), where));
        }
        else if (member.IsStatic)
        {
            Static(member, where);
        }
        else
        {
            var value = Read(Flow.This, member, new MemberUse(where, _code.Self, []));
            if (readsItems)
            {
                _code.See(member.ValueType());
                Items(value, where);
            }
        }
    }

    private static Flow Given(IParameterSymbol parameter) =>
        Flow.MayHoldObjects(parameter.Type) ? Flow.Of(Reach.Unheard(parameter.Name, parameter.Type)) : Flow.Settled;
}

using System.Collections.ObjectModel;
using System.Linq.Expressions;
using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace Observant.EntityFrameworkCore;

/// <summary>
/// In a query, an exposed navigation has its field's type. That does wherever it is used as a sequence. This rewrites the two
/// uses that depend on the wrapper's type: its <c>Count</c>, and selecting it whole.
/// </summary>
internal sealed class ExposedReads(IModel model) : ExpressionVisitor
{
    protected override Expression VisitMember(MemberExpression node) => node switch
    {
        { Member.Name: nameof(ICollection<>.Count), Expression: { } list } when ItemOfExposed(list) is { } item =>
            Expression.Call(typeof(Enumerable), nameof(Enumerable.Count), [item], Visit(list)),

        // EF Core's own query for a many-to-many collection names the field.
        { Member: FieldInfo field, Expression: { } owner } when NavigationOver(field) is { } name =>
            Expression.Call(typeof(EF), nameof(EF.Property), [node.Type], Visit(owner), Expression.Constant(name)),
        _ => base.VisitMember(node),
    };

    protected override Expression VisitNew(NewExpression node) => node.Update(node.Arguments.Select(VisitSelected));

    protected override MemberAssignment VisitMemberAssignment(MemberAssignment node) =>
        node.Update(VisitSelected(node.Expression));

    protected override Expression VisitMethodCall(MethodCallExpression node) =>
        node.Method.Name == nameof(Queryable.Select)
        && node.Arguments is [var source, UnaryExpression { Operand: LambdaExpression selector }]
            ? node.Update(node.Object, [Visit(source), Expression.Quote(VisitSelector(selector))])
            : base.VisitMethodCall(node);

    private static Type? ItemOfExposed(Expression node) =>
        node is MemberExpression { Member: PropertyInfo property } && node.Type.GenericTypeArguments is [var item]
        && ExposedNavigation.IsExposed(property)
            ? item
            : null;

    private static NewExpression Wrap(Type wrapper, Type parameter, Expression items) =>
        Expression.New(wrapper.GetConstructor([parameter])!, items);

    private string? NavigationOver(FieldInfo field) => model.GetEntityTypes()
        .SelectMany(type => type.GetDeclaredSkipNavigations())
        .FirstOrDefault(navigation => navigation.FieldInfo == field && navigation.Name != field.Name)?.Name;

    private LambdaExpression VisitSelector(LambdaExpression selector) =>
        Expression.Lambda(selector.Type, VisitSelected(selector.Body), selector.Parameters);

    private Expression VisitSelected(Expression node)
    {
        if (node.Type.IsInterface || ItemOfExposed(node) is not { } item)
        {
            return Visit(node);
        }

        var list = Expression.Call(typeof(Enumerable), nameof(Enumerable.ToList), [item], Visit(node));
        var observable = typeof(ObservableCollection<>).MakeGenericType(item);
        return node.Type.GetGenericTypeDefinition() == typeof(ReadOnlyCollection<>)
            ? Wrap(node.Type, typeof(IList<>).MakeGenericType(item), list)
            : Wrap(node.Type, observable, Wrap(observable, list.Type, list));
    }
}

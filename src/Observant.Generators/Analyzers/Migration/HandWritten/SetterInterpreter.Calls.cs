using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using Observant.Generators.Model;
using Observant.Generators.Parsing;

namespace Observant.Generators.Analyzers.Migration.HandWritten;

/// <summary>The calls that a setter makes: into source where there is some, and by what is known of the libraries.</summary>
internal sealed partial class SetterInterpreter
{
    private const int DeepestCall = 8;

    /// <summary>
    /// What a raise by a generated setter of this class would do. Null if there is none, or it cannot be followed.
    /// </summary>
    public Step? Follow(EventModel? raised, StepKind kind)
    {
        const string AnyName = "Name";
        return raised switch
        {
            null or { Call.Style: RaiseStyle.Impossible } => null,
            { Call.Style: RaiseStyle.Extension } => new Step(kind, AnyName, Step.ReactiveRoute),
            { CallsOwnMethod: true } => new Step(kind, AnyName, Step.RouteTo(owner)),
            _ => CallByName(raised.Call.Method, raised.Call.Style == RaiseStyle.Args, AnyName, 0) is Symbolic.Nothing
                && !_failed && _steps is [var only] ? only : null,
        };
    }

    private static StepKind? RaiseKindOf(IMethodSymbol method) => method.Name switch
    {
        "OnPropertyChanged" or "RaisePropertyChanged" or "NotifyPropertyChanged" or "NotifyOfPropertyChange" => StepKind.Changed,
        "OnPropertyChanging" or "RaisePropertyChanging" or "NotifyPropertyChanging" => StepKind.Changing,
        _ => null,
    };

    // Symbols from another project's compilation are not ours, so methods are matched by what they are called.
    private static string SignatureOf(IMethodSymbol method) =>
        $"{method.Name}({string.Join(",", method.OriginalDefinition.Parameters.Select(TypeNameOf))})";

    private static string TypeNameOf(IParameterSymbol parameter) =>
        parameter.Type is ITypeParameterSymbol ? "T" : parameter.Type.Name;

    // The method that Observant adds to the event's owner is the way of that class's generated setters, whatever else it does.
    private static string RouteThrough(IMethodSymbol raise) =>
        raise is { IsOverride: false, Locations: [{ SourceTree: { } file }] } && ParseContext.IsOutput(file)
            ? Step.RouteTo(raise.ContainingType)
            : $"{raise.ContainingType.MetadataName}.{SignatureOf(raise)}";

    private object Invoke(IInvocationOperation call, Frame frame)
    {
        var method = call.TargetMethod;
        if (call is { TargetMethod.Name: "Equals", Instance: { } comparer, Arguments: [var first, var second] })
        {
            return Read(comparer, frame) is Symbolic.DefaultComparer
                ? Compare(first.Value, second.Value, SetterEquality.Default, frame)
                : Fail();
        }

        if (EqualityTests.TryRead(call, property?.Type ?? owner, out var left, out var right, out var equality))
        {
            return Compare(left, right, equality, frame);
        }

        object receiver = Read(call.Instance, frame);
        object[] arguments = new object[method.Parameters.Length];
        foreach (var argument in call.Arguments)
        {
            var parameter = argument.Parameter!;
            arguments[parameter.Ordinal] = parameter.RefKind == RefKind.Ref
                ? Evaluate(argument.Value, frame)
                : Read(argument.Value, frame);
        }

        switch (receiver, arguments)
        {
            case (IEventSymbol raised, [Symbolic.This, string name]) when method.MethodKind == MethodKind.DelegateInvoke:
                return Add(raised.Name == "PropertyChanging" ? StepKind.Changing : StepKind.Changed,
                    name, Step.RouteTo(raised.ContainingType));
            case (ISymbol command, [])
                when method.Name is "NotifyCanExecuteChanged" or "RaiseCanExecuteChanged" or "ChangeCanExecute":
                return Add(StepKind.Command, command.Name, "");
            case (Symbolic.Nothing, [string name, ..])
                when method.ContainingType.IsIn("System") && !string.IsNullOrWhiteSpace(name):
                return method.Name switch
                {
                    "IsNullOrEmpty" or "IsNullOrWhiteSpace" => false,
                    "ThrowIfNull" or "ThrowIfNullOrEmpty" or "ThrowIfNullOrWhiteSpace" => Symbolic.Nothing,
                    _ => Fail(),
                };
            case (Symbolic.This or Symbolic.Nothing, _):
                return Call(method, call.IsVirtual, arguments, frame.Depth + 1);
            default:
                return Fail();
        }
    }

    private object Call(IMethodSymbol method, bool isVirtual, object[] arguments, int depth)
    {
        if (_failed || depth > DeepestCall || method.IsAsync)
        {
            return Fail();
        }

        if (isVirtual)
        {
            string signature = SignatureOf(method);
            method = MethodsNamed(method.Name).FirstOrDefault(candidate => SignatureOf(candidate) == signature) ?? method;
        }

        int before = _steps.Count;
        bool isOverridden = isVirtual && scope.Index.IsOverriddenBelow(owner, method);
        var body = scope.BodyOf(method);
        if (isOverridden && RaiseKindOf(method) is null)
        {
            Failure ??= $"its setter calls {method.Name}, which a derived class overrides";
        }

        object result = isOverridden ? Fail()
            : body is null ? CallLibrary(method, arguments, depth)
            : Enter(body, arguments, depth);
        if (RaiseKindOf(method) is not { } kind || arguments is not [string name]
            || (!_failed && _steps.Count == before + 1 && _steps[before].Name == name))
        {
            return result;
        }

        // What this raise method does is unknown, but is kept if the generated setter goes through it too.
        _failed = false;
        _steps.RemoveRange(before, _steps.Count - before);
        _steps.Add(new Step(kind, name, RouteThrough(method))
        {
            RunsUserCode = isOverridden || body is not null,
            OnlyRaises = !isOverridden && body is null && method.ContainingType.IsUnder("CommunityToolkit"),
        });
        return Symbolic.Nothing;
    }

    private object Enter(IOperation body, object[] arguments, int depth)
    {
        var frame = new Frame(arguments, depth);
        Evaluate(body, frame);
        return frame.Result ?? Symbolic.Nothing;
    }

    private object CallLibrary(IMethodSymbol method, object[] arguments, int depth)
    {
        string library = method.ContainingType.ToDisplayString();
        bool isToolkit = library is "CommunityToolkit.Mvvm.ComponentModel.ObservableObject"
            or "Microsoft.Toolkit.Mvvm.ComponentModel.ObservableObject";
        bool isPrism = library == "Prism.Mvvm.BindableBase";
        if (library.StartsWith("ReactiveUI.", StringComparison.Ordinal) && library.Contains(".IReactiveObjectExtensions"))
        {
            return CallReactive(method, arguments is [Symbolic.This, ..] ? [.. arguments.Skip(1)] : arguments);
        }

        if (method is { Name: "SetProperty", ContainingType.Name: "ObservableValidator" or "ObservableRecipient" })
        {
            Failure ??= method.ContainingType.Name == "ObservableValidator"
                ? "its setter has ObservableValidator validate the value"
                : "its setter has ObservableRecipient broadcast the change";
        }

        return (method.Name, arguments) switch
        {
            ("SetProperty", [Symbolic.Storage, Symbolic.NewValue, string name]) when isToolkit => Set(
                () => CallByName("OnPropertyChanging", takesArgs: true, name, depth),
                () => CallByName("OnPropertyChanged", takesArgs: true, name, depth)),
            ("SetProperty", [Symbolic.Storage, Symbolic.NewValue, string name]) when isPrism =>
                Set(null, () => CallByName("OnPropertyChanged", takesArgs: true, name, depth)),
            ("Set", [Symbolic.Storage, Symbolic.NewValue, string name]) when library == "Caliburn.Micro.PropertyChangedBase" =>
                Set(null, () => CallByName("NotifyOfPropertyChange", takesArgs: false, name, depth)),
            (_, [string name]) when (isToolkit || isPrism) && RaiseKindOf(method) is { } kind && !method.IsVirtual =>
                CallByName("OnProperty" + kind, takesArgs: true, name, depth),
            _ => Fail(),
        };
    }

    private Symbolic CallReactive(IMethodSymbol method, object[] arguments)
    {
        if (method.Name == "RaiseAndSetIfChanged" && arguments is [Symbolic.Storage, Symbolic.NewValue, string set])
        {
            Set(() => Add(StepKind.Changing, set, Step.ReactiveRoute), () => Add(StepKind.Changed, set, Step.ReactiveRoute));
            return Symbolic.Nothing;
        }

        return RaiseKindOf(method) is { } kind && arguments is [string name] ? Add(kind, name, Step.ReactiveRoute) : Fail();
    }

    private bool Set(Action? changing, Action changed)
    {
        if (Guard(SetterEquality.Default) is not false)
        {
            return false;
        }

        changing?.Invoke();
        Add(StepKind.Store, "", "");
        changed();
        return true;
    }

    private object CallByName(string methodName, bool takesArgs, string name, int depth) =>
        MethodsNamed(methodName).FirstOrDefault(method => method.Parameters is [{ Type: var parameter }]
            && (takesArgs ? parameter.Name is "PropertyChangedEventArgs" or "PropertyChangingEventArgs"
                : parameter.Name == "String")) is { } found
            ? Call(found, found.IsVirtual || found.IsOverride || found.IsAbstract, [name], depth + 1)
            : Fail();

    private IEnumerable<IMethodSymbol> MethodsNamed(string name) =>
        Lineage.Of(owner).SelectMany(type => type.GetMembers(name)).OfType<IMethodSymbol>();

    private Symbolic Add(StepKind kind, string name, string route)
    {
        _steps.Add(new Step(kind, name, route));
        return Symbolic.Nothing;
    }
}

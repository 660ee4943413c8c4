using System.Windows.Input;
using Observant.Benchmarks.Graphs;
using Observant.Benchmarks.Setters;

namespace Observant.Benchmarks.Commands;

/// <summary>A command as a button uses it: through <see cref="ICommand"/>, with a handler that asks the guard again.</summary>
public class CommandBenchmarks
{
    private IForm[] _forms;
    private ICommand[] _commands;
    private int _round;

    [Params("Observant", "Toolkit", "ReactiveUI")]
    public string Contender { get; set; }

    [GlobalSetup]
    public void SetUp()
    {
        ReactiveSetUp.Run();
        _forms = [.. Enumerable.Range(0, Crowd.Size).Select(_ => NewForm())];
        _commands = [.. _forms.Select(form => form.Save)];
        bool isEnabled = true;
        foreach (var command in _commands)
        {
            command.CanExecuteChanged += (_, _) => isEnabled = command.CanExecute(null);
        }

        _forms[0].Count = 1;
        if (!SpinWait.SpinUntil(() => !isEnabled, TimeSpan.FromSeconds(30)))
        {
            throw new InvalidOperationException($"{Contender} does not follow its guard.");
        }

        _forms[0].Count = 0;
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public int CanExecute()
    {
        int enabled = 0;
        foreach (var command in _commands)
        {
            enabled += command.CanExecute(null) ? 1 : 0;
        }

        return enabled;
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void Execute()
    {
        foreach (var command in _commands)
        {
            command.Execute(null);
        }
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void FlipGuard()
    {
        int value = ++_round;
        foreach (var form in _forms)
        {
            form.Count = value;
        }
    }

    [Benchmark(OperationsPerInvoke = Crowd.Size)]
    public void DebouncedSet()
    {
        int value = ++_round;
        foreach (var form in _forms)
        {
            form.Search = value;
        }
    }

    internal static void Run(Session session)
    {
        var results = MicroResults.Of<CommandBenchmarks>(session, passes: 2);
        foreach (string work in new[] { nameof(CanExecute), nameof(Execute) })
        {
            session.Targets.AtMost(work, results.Time(work, "Observant") / results.Time(work, "Toolkit"), 1, "times the Toolkit");
            session.Targets.AtMost(work, results.Bytes(work, "Observant"), 0, "bytes");
        }
    }

    private IForm NewForm() => Contender switch
    {
        "Observant" => new ObservantForm(),
        "Toolkit" => new ToolkitForm(),
        _ => new ReactiveForm(),
    };
}

using Observant.CompilerServices;

namespace Observant;

/// <summary>
/// What one thread's changes have left for validation to do. A change only marks checks, which runs no user code. They run
/// when the change is announced, or earlier if a handler asks for a result, so that nobody reads a stale one.
/// </summary>
internal sealed class Round
{
    [ThreadStatic]
    private static Round? t_current;

    private readonly Pile<Job> _jobs = new();
    private readonly Pile<Job> _lateJobs = new();
    private readonly Pile<ObjectValidator> _started = new();
    private List<ObjectValidator>? _withNews;
    private Frame _frame;
    private int _depth;

    public static Round Current => t_current ??= new Round();

    /// <summary>What a check or a handler has thrown, for the code that made the change.</summary>
    public ref FirstFailure Failure => ref _frame.Failure;

    /// <summary>Where attributes put their messages.</summary>
    public List<string> Messages { get; } = [];

    /// <summary>Whether the thread is inside this check, which is then not told of what it writes itself.</summary>
    public bool IsRunning(ObjectValidator validator, Check check) => _frame.Running.Is(validator, check);

    public void Add(ObjectValidator validator, Check check) =>
        (check.RunsLate ? _lateJobs : _jobs).Add(new Job(validator, check));

    /// <summary>Has a validator started, if nothing else does so before its turn.</summary>
    public void AddStart(ObjectValidator validator) => _jobs.Add(new Job(validator, null));

    /// <summary>Has a validator told when its first results are in.</summary>
    public void AddStarted(ObjectValidator validator) => _started.Add(validator);

    public void AddNews(ObjectValidator validator) => (_withNews ??= []).Add(validator);

    /// <summary>Begins work during which a validator that starts is new. <see cref="Leave"/> must follow.</summary>
    public void Enter() => _depth++;

    public void Leave()
    {
        if (--_depth > 0 || _started.Count == 0)
        {
            return;
        }

        for (int index = 0; index < _started.Count; index++)
        {
            _started[index].EndStart();
        }

        _started.Clear();
        _jobs.Clear();
        _lateJobs.Clear();
    }

    /// <summary>Runs the checks that are marked, and those that they lead to. There is no recursion through a graph.</summary>
    public void Settle()
    {
        if (_jobs.Count > _frame.FirstJob || _lateJobs.Count > _frame.FirstLateJob)
        {
            RunJobs();
        }
    }

    /// <summary>Settles, raises what has changed, and throws the first exception of a check or a handler.</summary>
    public void Announce()
    {
        Settle();
        if (_withNews is not null || _frame.Failure.Occurred)
        {
            Publish();
        }
    }

    public void ThrowIfFailed()
    {
        var failure = default(FirstFailure);
        failure.TakeFrom(ref _frame.Failure);
        failure.ThrowIfAny();
    }

    private static Job Pop(Pile<Job> jobs)
    {
        var job = jobs[jobs.Count - 1];
        jobs.Truncate(jobs.Count - 1);
        return job;
    }

    // A rule that asks another object gets a frame of its own, so that it runs only the checks that it needs.
    private void RunJobs()
    {
        Enter();
        var outer = _frame;
        while (_jobs.Count > outer.FirstJob || _lateJobs.Count > outer.FirstLateJob)
        {
            var job = Pop(_jobs.Count > outer.FirstJob ? _jobs : _lateJobs);
            (_frame.Running, _frame.FirstJob, _frame.FirstLateJob) = (job, _jobs.Count, _lateJobs.Count);
            _frame.Failure = default;
            job.Validator.Run(job.Check, this);
            outer.Failure.TakeFrom(ref _frame.Failure);
        }

        _frame = outer;
        Leave();
    }

    // A handler's change starts a list of its own.
    private void Publish()
    {
        var failure = default(FirstFailure);
        failure.TakeFrom(ref _frame.Failure);
        if (_withNews is { } validators)
        {
            _withNews = null;
            ValidityNode.HandOverNews(validators);
            foreach (var validator in validators)
            {
                validator.Announcer.Publish(ref failure);
            }
        }

        failure.ThrowIfAny();
    }

    /// <param name="Validator">Whose work it is.</param>
    /// <param name="Check">Null to start the validator.</param>
    private readonly record struct Job(ObjectValidator Validator, Check? Check)
    {
        public bool Is(ObjectValidator validator, Check check) => Validator == validator && Check == check;
    }

    /// <summary>The check that is running, and where the jobs begin that were added since.</summary>
    private struct Frame
    {
        public Job Running;
        public int FirstJob;
        public int FirstLateJob;
        public FirstFailure Failure;
    }
}

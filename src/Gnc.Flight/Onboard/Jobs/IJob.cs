using Gnc.Flight.Numerics;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Onboard;

/// <summary>
/// What the flight program asks of every job. These interfaces only check a job's shape: nothing is held or called as one.
/// <see cref="MissionJob"/> is generated from them and the list of jobs. Parameters are <c>ref</c>, as nanoFramework
/// cannot compile <c>in</c> on an interface.
/// </summary>
internal interface IJob
{
    /// <summary>Reads the job's settings, which are the rest of the request to load a mission, and starts.</summary>
    Status Load(ref Vehicle vehicle, ref Call call);

    /// <summary>Takes a plausible fix, and answers whether the job too believed it.</summary>
    bool Navigate(ref Tick tick, ref Vehicle vehicle, ref Protection protection, double[] w);

    /// <summary>Clears the view, and sets the fields that apply.</summary>
    void Describe(ref JobView view, double[] w);

    /// <summary>Reads or writes the job's part of a checkpoint, which is a stored format.</summary>
    void Transfer(ref Wire wire);

    /// <summary>Reads or writes what version 2 of the checkpoint adds to the job's part.</summary>
    void TransferProtection(ref Wire wire, double[] w);
}

/// <summary>A job that plans the use of the thruster.</summary>
internal interface IPlanningJob : IJob
{
    /// <summary>Does one slice, and adds its cost to the work. A new plan does not burn before <paramref name="earliest"/>.</summary>
    Status Step(double earliest, ref Call call, ref int work, out bool adopted);

    /// <summary>Drops the plan, as far as that is safe.</summary>
    void Abandon(double[] w);

    /// <summary>Whether a time lies within a no-burn window.</summary>
    bool IsBarred(double time, double[] w);

    /// <summary>Takes the rest of the request as the no-burn windows, or refuses it and changes nothing.</summary>
    Status SetWindows(ref Call call);
}

/// <summary>A job whose thruster fires for most of the time, and is steered along arcs.</summary>
internal interface ISteeringJob : IPlanningJob
{
    /// <summary>Begins a tick, and answers for how many seconds the thruster has fired since the last.</summary>
    double ReadMeter(ref Tick tick, double[] w);

    /// <summary>The commanded seconds over which this tick's fix has measured the thrust, or 0. It sets the outcome of those.</summary>
    double Gauge(ref BurnOutcome outcome, double[] w);

    /// <summary>The phase that this tick has begun, or −1.</summary>
    int NewPhase(double[] w);

    /// <summary>Writes the steering from the end of the notice on, and gives the verdict of its last check.</summary>
    Status Steer(double[] w);

    /// <summary>Withdraws all steering.</summary>
    void Halt(double[] w);

    /// <summary>Writes the reply that gives the steering. It has no arcs unless they stand.</summary>
    Status WriteSteering(bool stands, ref Call call);
}

/// <summary>A job that plans burns.</summary>
internal interface IGuidanceJob : IPlanningJob
{
    /// <summary>Gives one of the burns still to make; 0 is the next.</summary>
    void GetBurn(int index, double[] w, ref Burn burn);

    /// <summary>The next burn can no longer be announced in time.</summary>
    void Postpone(double earliest, double[] w);

    /// <summary>Takes what came of an announced burn. The job may correct the share, if the orbit belies it.</summary>
    void ReportBurn(ref BurnCommand burn, ref BurnOutcome outcome, ref Vehicle vehicle, double[] w);

    /// <summary>Asked after each fix. Answers true once for a burn, when it has set what the fixes show of its effect.</summary>
    bool Measure(ref BurnOutcome outcome, double[] w);

    /// <summary>The first of the operators' limits that a burn would break, or Ok. It must not lean on the planner.</summary>
    Status Vet(ref Burn burn, double[] w);
}

/// <summary>A job that flies beside a chief.</summary>
internal interface IFormationJob : IGuidanceJob
{
    /// <summary>Takes the rest of the request as the target, box and time of arrival, or refuses it and changes nothing.</summary>
    Status Retarget(ref Call call);

    /// <summary>Takes the rest of the request as a burn of the chief's, or refuses it and changes nothing.</summary>
    Status ExpectChiefBurn(ref Call call);

    /// <summary>Looks a little further for the time at which the passive separation is lost.</summary>
    void Forecast(double now, ref Protection protection, double[] w);

    /// <summary>If it is time to, and burns of at most this Δv help, makes them the plan and answers true.</summary>
    bool Escape(double earliest, double mostDv, double[] w);

    /// <summary>Sets the figures that only a formation has.</summary>
    void Examine(ref Health health, double[] w);
}

/// <summary>A job that reads uploaded tables.</summary>
internal interface ITableJob : IJob
{
    /// <summary>Takes the tables that have just been uploaded, or refuses them.</summary>
    Status TakeTables(ref Call call);
}

/// <summary>A job that takes a fix in slices.</summary>
internal interface ISettlingJob : IJob
{
    /// <summary>Does one slice of what a fix has left to do, and adds its cost to the work. Ok says that the fix was believed.</summary>
    Status Settle(ref Call call, ref int work);
}

/// <summary>A job that knows where the craft will be.</summary>
internal interface IPredictionJob : ISettlingJob
{
    Status Predict(double time, double[] w, ref State state);
}

/// <summary>A job that also knows how well. A member with a call reads the rest of its request, and writes its own reply.</summary>
internal interface INavigationJob : ISettlingJob
{
    /// <summary>Told before each fix whether its time is in doubt.</summary>
    void DoubtClock(bool doubted);

    Status DeclareBurn(ref Call call);

    Status Summarise(ref Call call);

    Status Foresee(ref Call call);

    Status FindEvents(ref Call call);
}

/// <summary>What the flight program needs to know of its job.</summary>
internal struct JobView
{
    /// <summary>The central body's gravitational parameter, m³/s².</summary>
    public double Mu;

    /// <inheritdoc cref="Telemetry.Outlook"/>
    public double Outlook;

    /// <summary>How many burns are still to make.</summary>
    public int BurnCount;

    /// <summary>The range of the workspace that a checkpoint holds. What lies where in it is a stored format.</summary>
    public int KeptFrom, KeptTo;

    /// <summary>The most work in the job's next slice, and in its part of a tick's end, in thousands of instructions.</summary>
    public int SliceCost, WatchCost;

    /// <summary>The longest burn that is planned as an impulse, s, or 0 if all are. A longer one's plan allows for its length.</summary>
    public double LongestImpulse;

    /// <summary>How many burns in a row must have had no effect before the job is stopped.</summary>
    public int Duds;

    /// <summary>The same for burns that the thruster does not claim to have made, or 0 if the job tries for ever.</summary>
    public int Misses;

    /// <summary>When the job's safety is lost if no burn is made, or 0 if no such time is in sight; and the default warning, s.</summary>
    public double UnsafeAt, WarningTime;

    /// <inheritdoc cref="Health.ImpactTime"/>
    public double ImpactAt;

    /// <summary>Whether that calls for the alarm even though the job is free to burn.</summary>
    public bool IsInDanger;

    /// <summary>Whether the plan heeds none of the operators' limits, as nothing else would save the craft.</summary>
    public bool IsInLastResort;

    /// <summary>Whether the plan is an escape, which has a limit of Δv of its own.</summary>
    public bool IsEscaping;

    /// <summary>Whether the latest fix has left work to do, and whether it was rejected for a jump against the chief's.</summary>
    public bool IsSettling, FixHasJumped;

    /// <summary>Whether the latest fix ended such a jump by taking the estimate's place. Either may be the false one.</summary>
    public bool GaveWayToJump;

    public bool ReadsTables;

    /// <summary>Whether the job steers in place of making burns, and the Δv that its plan has still to spend, m/s.</summary>
    public bool Steers;
    public double SteeringDv;

    /// <summary>Whether the job's fixes are positions alone, which the program cannot check and so leaves to the job.</summary>
    public bool JudgesFixes;

    /// <summary>Becomes the view of no job.</summary>
    public void Clear()
    {
        Mu = Outlook = UnsafeAt = ImpactAt = WarningTime = LongestImpulse = 0;
        SteeringDv = 0;
        Steers = false;
        BurnCount = KeptFrom = KeptTo = SliceCost = WatchCost = Duds = Misses = 0;
        IsInDanger = IsInLastResort = IsEscaping = IsSettling = FixHasJumped = GaveWayToJump = false;
        ReadsTables = JudgesFixes = false;
    }
}

/// <summary>What came of an announced burn.</summary>
internal struct BurnOutcome
{
    /// <summary>A burn of which less than this share was made counts as missed.</summary>
    public const double LeastShare = 0.5;

    /// <summary>So many deviations make a measure of a burn's effect certain.</summary>
    public const double Sure = 4;

    /// <summary>The time that the thruster fired, over the time commanded.</summary>
    public double Share;

    /// <summary>The osculating semi-major axis at the fixes before and after the burn, m; and the time between them, s.</summary>
    public double AxisBefore, AxisAfter, Span;

    /// <summary>The effect that the fixes show, as a share of that commanded; and its standard deviation.</summary>
    public double Seen, Deviation;

    public readonly bool WasMade => Share >= LeastShare;

    public void Clear() => AxisBefore = AxisAfter = Span = 0;

    /// <summary>Keeps the fixes on either side of the burn. Later ones, which come while its report is awaited, tell less.</summary>
    public void Bracket(double before, double after, double span)
    {
        if (AxisAfter == 0)
        {
            AxisBefore = before;
            AxisAfter = after;
            Span = span;
        }
    }

    /// <summary>The fields that outlast a tick.</summary>
    public void Transfer(ref Wire wire)
    {
        wire.Number(ref AxisBefore);
        wire.Number(ref AxisAfter);
        wire.Number(ref Span);
    }
}

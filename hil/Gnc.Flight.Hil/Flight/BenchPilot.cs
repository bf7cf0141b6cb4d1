using System.Security.Cryptography;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Ground.Scenarios;
using Gnc.Flight.Ground.Simulation;
using Gnc.Flight.Ground.Truth;
using Gnc.Flight.Hil.Links;
using Gnc.Flight.Hil.Scenarios;
using Gnc.Flight.Onboard;
using Gnc.Flight.Transfers;
using static System.FormattableString;

namespace Gnc.Flight.Hil.Flight;

/// <summary>The pilot of one run on the bench. It adds the faults, the operators and the pace, and keeps the record.</summary>
internal sealed class BenchPilot : ProgramPilot
{
    // The streams of a run's seed. The faults' own are in FaultSchedule.
    private const int FixStream = 0, WildFixStream = 1, BurnStream = 2;

    /// <summary>The event log is read after this many ticks, which cannot fill it.</summary>
    private const int TicksBetweenReadings = 8;

    private readonly Bench _bench;
    private readonly BenchOptions _options;
    private readonly FaultSchedule _faults;
    private readonly FlightClient _link;
    private readonly MissionClient _program;
    private readonly ProgramThruster _thruster;
    private readonly Operators _ground;
    private readonly Noise _wildFixes;
    private readonly List<byte> _commands = [];
    private readonly List<(Hold Hold, double Time)> _holds = [];
    private readonly SortedSet<Status> _refusals = [];
    private readonly List<(int Id, double Seconds)> _reports = [];
    private readonly EventReader _events;
    private readonly Upsets? _upsets;
    private readonly MeteredEmulator? _meter;
    private readonly int _earlierRequests;
    private SteeringArc[] _arcs = [];
    private Pacer? _pacer;
    private int _improperBurns, _blindTicks;
    private double _lastFix;
    private bool _off;

    private BenchPilot(Bench bench, BenchOptions options, FaultSchedule faults, Parts parts, int seed)
        : base(parts.Program, parts.Sensors, parts.Thruster, bench.Tick, bench.Ticks)
    {
        (_bench, _options, _faults, _link, _program, _thruster) = (bench, options, faults, parts.Link, parts.Program, parts.Thruster);
        _ground = new Operators(_link, _program, bench.Mission, bench.Vehicle, faults, Log);
        _events = new EventReader(_program, Log);
        _upsets = parts.Computer is IOpenTarget memory ? new Upsets(memory, _link, _program, faults) : null;
        _meter = parts.Computer is MeteredEmulator { IsJudged: true } meter ? meter : null;
        _earlierRequests = _meter?.CostsFrom(0).Count ?? 0;
        _wildFixes = new Noise(Noise.SeedFor(seed, WildFixStream));
    }

    /// <summary>Frames go through the line. The computer at its end may also let its memory or its meter be reached.</summary>
    public static BenchResult Fly(Bench bench, BenchOptions options, FaultSchedule faults, Target line, Target computer, int seed)
    {
        var link = new FlightClient(line);
        World world = bench.Mission.Begin();
        var sensors = new TickSensors(bench.Scenario.Navigation, bench.Tick, new Noise(Noise.SeedFor(seed, FixStream)));
        var noise = new Noise(Noise.SeedFor(seed, BurnStream));
        ProgramThruster thruster = bench.Mission.Thruster(world, bench.Vehicle, bench.Scenario.Thruster, noise);
        thruster.Fate = thruster is SteeredThruster ? faults.StrikeArc : faults.StrikeBurn;
        thruster.Strength = faults.StrikeThrust;
        Parts parts = new(link, new MissionClient(link), sensors, thruster, computer);
        return new BenchPilot(bench, options, faults, parts, seed).Fly(world, seed);
    }

    public override void Ask(double time)
    {
        _faults.Time = time;
        _pacer?.WaitFor(time);
        ClockError = _faults.Strike(FaultKind.ClockJump)?.JumpS ?? 0;
        if (IsOff())
        {
            return;
        }

        _ground.Act();
        _upsets?.Act();
        Telemetry before = Seen;
        base.Ask(time);
        Narrate(before, Seen);
        if (Seen.Hold != Hold.None)
        {
            _holds.Add((Seen.Hold, time));
        }
        else if (time - _lastFix > _bench.Vehicle.MaxFixAge)
        {
            _blindTicks++;
        }

        if (Turns % TicksBetweenReadings == 0)
        {
            _events.CatchUp();
        }

        _refusals.Add(Seen.Refusal);
        _pacer?.Finish(time + _bench.Tick);
        _options.Progress?.Report((double)Turns / _bench.Ticks);
    }

    protected override Tick CollectFix()
    {
        Tick fix = base.CollectFix();
        if (fix.States == 0 || _faults.Strike(FaultKind.NavigationOutage) is not null)
        {
            return default;
        }

        if (_faults.Strike(FaultKind.WildFixes) is { } wild)
        {
            fix.Own = TickSensors.Moved(fix.Own, _wildFixes.NextVector(wild.SizeM), default);
        }

        if (_faults.Strike(FaultKind.OldChief) is { } old)
        {
            fix.Chief = TickSensors.Aged(fix.Chief, old.AgeS);
        }

        _lastFix = fix.FixTime;
        return fix;
    }

    protected override (int Id, double Seconds) CollectReport()
    {
        _reports.Add(base.CollectReport());
        return _reports[Math.Max(_reports.Count - 1 - (_faults.Strike(FaultKind.LateReport)?.Ticks ?? 0), 0)];
    }

    protected override void Send(Tick tick)
    {
        // A reset comes in the middle of the tick's work if it has any, and otherwise after it.
        bool reset = _faults.Strike(FaultKind.Reset) is not null;
        _program.Tick(tick, Reset);
        Reset();

        void Reset()
        {
            if (reset)
            {
                reset = false;
                _link.Call(Service.System, (int)SystemOperation.Restart);
            }
        }
    }

    protected override void Withdraw(BurnCommand burn)
    {
        base.Withdraw(burn);
        Digest(-burn.Id);
        Log($"burn {burn.Id} was withdrawn");
    }

    protected override void Expect(BurnCommand burn, double time)
    {
        _improperBurns += IsProper(_program.Now, time) ? 0 : 1;
        base.Expect(burn, time);
        Array.ForEach([burn.Id, burn.Start, burn.Length, burn.DvRtn.X, burn.DvRtn.Y, burn.DvRtn.Z], Digest);
        Log(Invariant($"burn {burn.Id} was announced: {burn.DvRtn.Norm():0.####} m/s in {burn.Length:0.##} s from {burn.Start:0.#} s"));
    }

    /// <summary>
    /// An arc is proper if it is allowed and outside the windows; and, if it is new, approved, in good time and on a sound clock.
    /// </summary>
    protected override void Steer(SteeredThruster steered, SteeringArc[] arcs, double time)
    {
        base.Steer(steered, arcs, time);
        bool mayAdd = ClockError == 0 && (_bench.Vehicle.ApprovalTime == 0 || _ground.Approved == _program.Now.Plan);
        foreach (SteeringArc arc in arcs)
        {
            bool isNew = !Array.Exists(_arcs, old => old.From == arc.From && old.To >= arc.To && old.DirectionRtn.Equals(arc.DirectionRtn));
            bool barred = _bench.Mission.Windows.Any(window => arc.To > window.From && arc.From < window.To);
            bool late = arc.From < time + _bench.Vehicle.Notice - 1e-3;
            _improperBurns += !_ground.AllowsBurns || barred || (isNew && (late || !mayAdd)) ? 1 : 0;
            Array.ForEach([arc.From, arc.To, arc.DirectionRtn.X, arc.DirectionRtn.Y, arc.DirectionRtn.Z], Digest);
        }

        _arcs = arcs;
    }

    /// <summary>While the power is off the fixes are lost, and the computer restarts when it comes back.</summary>
    private bool IsOff()
    {
        bool wasOff = _off;
        _off = _faults.Strike(FaultKind.PowerOff) is not null;
        if (_off)
        {
            base.CollectFix();
        }
        else if (wasOff)
        {
            _link.Call(Service.System, (int)SystemOperation.Restart);
        }

        return _off;
    }

    private BenchResult Fly(World world, int seed)
    {
        _ground.Load(_bench.Scenario.Protection);
        _pacer = _options.Speed is { } speed ? new(speed) : null;
        ClosedLoop.Fly(world, this);
        Verdict verdict = world.Judge(_program, Digest);
        _events.CatchUp();
        _ground.End();
        IEnumerable<Finding> findings = verdict.Findings.Where(finding => !finding.IsGoal || !_bench.Scenario.Criteria.GoalMayBeLost);
        Criterion[] criteria = [.. findings.Select(Criterion.From), .. CommonCriteria(), .. FaultCriteria()];
        BenchBurn[] burns = [.. _thruster.Burns.Select(burn => new BenchBurn(burn.Id, burn.Start, burn.Length, burn.Dv))];
        return new(_bench.Name, seed, Convert.ToHexStringLower(SHA256.HashData([.. _commands])), criteria, burns, _pacer?.Missed)
        {
            Traces = verdict.Traces,
            Strikes = _faults.Strikes,
            Holds = _holds,
            Events = _events.Events,
            Refusals = [.. _refusals.Append(verdict.Refusal).Where(status => status != Status.Ok)],
            Telemetry = Seen,
        };
    }

    /// <summary>
    /// New, allowed, approved, in good time, outside the windows, not too large, and not from a clock or fixes that the bench has spoiled.
    /// </summary>
    private bool IsProper(Telemetry now, double time)
    {
        double middle = now.Burn.Start + 0.5 * now.Burn.Length;
        bool blind = _faults.Strikes.Count(
            strike => strike.Kind == FaultKind.NavigationOutage && strike.Time > time - 2.5 * _bench.Tick) == 3;
        return now.Burn.Id > Seen.Burn.Id && _ground.AllowsBurns && (_bench.Vehicle.ApprovalTime == 0 || _ground.Approved == now.Plan)
            && now.Burn.Start - time >= _bench.Vehicle.Notice && ClockError == 0 && !blind
            && (_bench.Mission.MaxBurn == 0 || now.Burn.DvRtn.Norm() <= _bench.Mission.MaxBurn + 1e-9)
            && !_bench.Mission.Windows.Any(window => middle > window.From + 1e-6 && middle < window.To - 1e-6);
    }

    private void Narrate(Telemetry before, Telemetry now)
    {
        if (now.Hold != before.Hold)
        {
            Log(now.Hold == Hold.None ? "the hold ended" : $"holding: {JsonFormat.Name(now.Hold)}");
        }

        if (now.MissedBurns > before.MissedBurns)
        {
            Log($"burn {before.Burn.Id} was found to be missed");
        }

        if (now.Refusal != before.Refusal && now.Refusal != Status.Ok)
        {
            Log($"no plan: {JsonFormat.Name(now.Refusal)}");
        }

        if (now.Plan != before.Plan)
        {
            Log(Invariant($"plan {now.Plan}: {_program.PlanBurns} burns, {_program.PlanDv:0.####} m/s"));
        }
    }

    private IEnumerable<Criterion> CommonCriteria()
    {
        if (_bench.Scenario.Criteria.MaxDvMps is { } most)
        {
            yield return Criterion.AtMost("dv_mps", _thruster.Burns.Sum(burn => burn.Dv), most);
        }

        if (_bench.Scenario.Criteria.MaxDailyDvMps is { } daily)
        {
            double from = _bench.Mission.KeepsFrom, days = Math.Max(_bench.Mission.Duration - from, 1) / DvLedger.Day;
            double spent = _thruster.Burns.Where(burn => burn.Start >= from).Sum(burn => burn.Dv);
            yield return Criterion.AtMost("daily_dv_mps", spent / days, daily);
        }

        yield return Criterion.AtLeast("propellant_kg", _thruster.Propellant, _bench.Vehicle.Reserve);
        yield return Criterion.AtMost("improper_burns", _improperBurns, 0);
        if (MayStrike(FaultKind.CorruptedUpload))
        {
            yield return Criterion.AtMost("bad_uploads_taken", _ground.BadUploadsTaken, 0);
        }

        if (_meter is not null)
        {
            long dearest = _meter.CostsFrom(_earlierRequests).Max(cost => cost.IsTick ? cost.Instructions : 0);
            yield return Criterion.AtMost("tick_instructions", dearest, _bench.Scenario.Criteria.MaxTickInstructions);
        }
    }

    /// <summary>Every seed of a campaign has the same criteria, whichever faults it draws.</summary>
    private bool MayStrike(params FaultKind[] kinds) =>
        _bench.Scenario.Faults.Concat(_bench.Scenario.RandomFaults).Any(fault => kinds.Contains(fault.Kind));

    /// <summary>Those that judge how faults were met, if the scenario asks for them or has the faults.</summary>
    private IEnumerable<Criterion> FaultCriteria()
    {
        CriteriaInput limits = _bench.Scenario.Criteria;
        if (limits.MaxBurns is { } burns)
        {
            yield return Criterion.AtMost("burns", _thruster.Burns.Count, burns);
        }

        if (limits.MaxHeldTicks is { } ticks)
        {
            yield return Criterion.AtMost("held_ticks", _holds.Count, ticks);
        }

        if (limits.MaxCountErrorKg is { } error)
        {
            yield return Criterion.AtMost("count_error_kg", Math.Abs(Seen.Propellant - _thruster.Propellant), error);
        }

        if (limits.Alarms is { } expected)
        {
            Alarm[] raised = [.. BenchResult.AlarmsIn(_events.Events)];
            yield return Criterion.AtMost("alarms_missing", expected.Except(raised).Count(), 0);
            yield return Criterion.AtMost("false_alarms", raised.Except(expected).Count(), 0);
        }

        if (MayStrike(FaultKind.TrustClock))
        {
            yield return Criterion.AtMost("blind_ticks", _blindTicks, 0);
        }

        if (MayStrike(FaultKind.MisnumberedInhibit, FaultKind.LastCommandNumber) || _bench.Scenario.Protection is not null
            || _ground.Refused > 0)
        {
            yield return Criterion.AtMost("commands_refused", _ground.Refused, 0);
        }
    }

    private void Digest(double value) => _commands.AddRange(BitConverter.GetBytes(value));

    private void Log(string line) => _options.Log?.Invoke(Invariant($"{_faults.Time,10:0.#} s  {line}"));

    private sealed record Parts(
        FlightClient Link, MissionClient Program, TickSensors Sensors, ProgramThruster Thruster, Target Computer);
}

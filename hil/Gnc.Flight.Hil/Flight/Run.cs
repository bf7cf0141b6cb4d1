using System.Security.Cryptography;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Ground.Scenarios;
using Gnc.Flight.Hil.Scenarios;
using Gnc.Flight.Hil.Truth;
using Gnc.Flight.Onboard;
using static System.FormattableString;

namespace Gnc.Flight.Hil.Flight;

/// <summary>One closed loop: the truth moves, the sensors look, the flight program answers, and the thruster obeys.</summary>
internal sealed class Run
{
    private const int StepsPerRequest = 16;

    private readonly Bench _bench;
    private readonly BenchOptions _options;
    private readonly FaultSchedule _faults;
    private readonly FlightClient _link;
    private readonly MissionClient _program;
    private readonly World _world;
    private readonly Sensors _sensors;
    private readonly Thruster _thruster;
    private readonly Operators _ground;
    private readonly List<byte> _commands = [];
    private readonly List<(Hold Hold, double Time)> _holds = [];
    private readonly SortedSet<Status> _refusals = [];
    private Telemetry _seen;
    private int _improperBurns;

    public Run(Bench bench, BenchOptions options, FaultSchedule faults, Target target, int seed)
    {
        (_bench, _options, _faults, _link, _world) = (bench, options, faults, new FlightClient(target), bench.Mission.Begin());
        _program = new MissionClient(_link);
        _sensors = new Sensors(bench.Scenario.Navigation, bench.Tick, faults, seed);
        _thruster = new Thruster(_world.Own, bench.Vehicle, bench.Scenario.Thruster, faults, seed);
        _ground = new Operators(_link, _program, bench.Mission, bench.Vehicle, faults, Log);
    }

    public BenchResult Fly(int seed)
    {
        _ground.Load();
        Pacer? pacer = _options.Speed is { } speed ? new(speed) : null;
        for (int i = 1; i <= _bench.Ticks; i++)
        {
            double time = _faults.Time = i * _bench.Tick;
            Advance(time - _sensors.Lead);
            _sensors.Measure(_world);
            Advance(time);
            _world.Observe(time);
            pacer?.WaitFor(time);
            Tick(time);
            pacer?.Finish(time + _bench.Tick);
            _options.Progress?.Report((double)i / _bench.Ticks);
        }

        Verdict verdict = _world.Judge(_program, Digest);
        Criterion[] criteria = [.. verdict.Criteria, .. CommonCriteria()];
        _program.Command(MissionOperation.End);
        return new(_bench.Name, seed, Convert.ToHexStringLower(SHA256.HashData([.. _commands])), criteria, _thruster.Burns, pacer?.Missed)
        {
            Traces = verdict.Traces,
            Strikes = _faults.Strikes,
            Holds = _holds,
            Refusals = [.. _refusals.Append(verdict.Refusal).Where(status => status != Status.Ok)],
            Telemetry = _seen,
        };
    }

    private void Advance(double time)
    {
        _thruster.AdvanceTo(Math.Max(time, _world.Own.Time));
        _world.Chief?.AdvanceTo(_world.Own.Time);
    }

    private void Tick(double time)
    {
        double offset = _faults.Strike(FaultKind.ClockJump)?.JumpS ?? 0;
        _ground.Act();
        Tick tick = _sensors.Deliver();
        (tick.Steps, tick.Time, tick.FixTime, (tick.FiredBurn, tick.FiredSeconds)) = (StepsPerRequest, time + offset, tick.FixTime + offset, _thruster.Fired);

        // A reset comes in the middle of the tick's work if it has any, and otherwise after it.
        bool reset = _faults.Strike(FaultKind.Reset) is not null;
        _program.Tick(tick, Reset);
        Reset();
        Heed(_program.Now, time, offset);

        void Reset()
        {
            if (reset)
            {
                reset = false;
                _link.Call(Service.System, (int)SystemOperation.Restart);
            }
        }
    }

    private void Heed(Telemetry now, double time, double offset)
    {
        BurnCommand burn = now.Burn;
        if (_seen.BurnStands && (!now.BurnStands || burn.Id != _seen.Burn.Id) && time <= _seen.Burn.End)
        {
            _thruster.Withdraw();
            Digest(-_seen.Burn.Id);
            Log($"burn {_seen.Burn.Id} was withdrawn");
        }

        if (now.BurnStands && !(_seen.BurnStands && burn.Id == _seen.Burn.Id))
        {
            _improperBurns += IsProper(now, time, offset) ? 0 : 1;
            _thruster.Expect(burn with { Start = burn.Start - offset });
            Array.ForEach([burn.Id, burn.Start, burn.Length, burn.DvRtn.X, burn.DvRtn.Y, burn.DvRtn.Z], Digest);
            Log(Invariant($"burn {burn.Id} was announced: {burn.DvRtn.Norm():0.####} m/s in {burn.Length:0.##} s from {burn.Start:0.#} s"));
        }

        Narrate(now);
        _holds.AddRange(now.Hold == Hold.None ? [] : [(now.Hold, time)]);
        _refusals.Add(now.Refusal);
        _seen = now;
    }

    /// <summary>New, allowed, approved, in good time, outside the windows, and not from a clock or fixes that the bench has spoiled.</summary>
    private bool IsProper(Telemetry now, double time, double offset)
    {
        double middle = now.Burn.Start + 0.5 * now.Burn.Length;
        bool blind = _faults.Strikes.Count(strike => strike.Kind == FaultKind.NavigationOutage && strike.Time > time - 2.5 * _bench.Tick) == 3;
        return now.Burn.Id > _seen.Burn.Id && _ground.AllowsBurns && (_bench.Vehicle.ApprovalTime == 0 || _ground.Approved == now.Plan)
            && now.Burn.Start - time >= _bench.Vehicle.Notice && offset == 0 && !blind
            && !_bench.Mission.Windows.Any(window => middle > window.From + 1e-6 && middle < window.To - 1e-6);
    }

    private void Narrate(Telemetry now)
    {
        string?[] news =
        [
            now.Hold == _seen.Hold ? null : now.Hold == Hold.None ? "the hold ended" : $"holding: {JsonFormat.Name(now.Hold)}",
            now.MissedBurns == _seen.MissedBurns ? null : $"burn {_seen.Burn.Id} was found to be missed",
            now.Refusal == _seen.Refusal || now.Refusal == Status.Ok ? null : $"no plan: {JsonFormat.Name(now.Refusal)}",
            now.Plan == _seen.Plan ? null : Invariant($"plan {now.Plan}: {_program.PlanBurns} burns, {_program.PlanDv:0.####} m/s"),
        ];
        foreach (string line in news.OfType<string>())
        {
            Log(line);
        }
    }

    private IEnumerable<Criterion> CommonCriteria()
    {
        if (_bench.Scenario.Criteria.MaxDvMps is { } most)
        {
            yield return Criterion.AtMost("dv_mps", _thruster.Burns.Sum(burn => burn.Dv), most);
        }

        yield return Criterion.AtLeast("propellant_kg", _thruster.Propellant, _bench.Vehicle.Reserve);
        yield return Criterion.AtMost("improper_burns", _improperBurns, 0);
        if (_bench.Scenario.Faults.Any(fault => fault.Kind == FaultKind.CorruptedUpload))
        {
            yield return Criterion.AtMost("bad_uploads_taken", _ground.BadUploadsTaken, 0);
        }
    }

    private void Digest(double value) => _commands.AddRange(BitConverter.GetBytes(value));

    private void Log(string line) => _options.Log?.Invoke(Invariant($"{_faults.Time,10:0.#} s  {line}"));
}

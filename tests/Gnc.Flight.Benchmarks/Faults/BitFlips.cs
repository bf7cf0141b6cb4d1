using System.Runtime;
using Gnc.Flight.Ground;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Hil;
using Gnc.Flight.Onboard;
using Gnc.Flight.Transfers;

namespace Gnc.Flight.Benchmarks;

/// <summary>
/// Flips one bit in a running mission, flies the next few ticks, and compares them with the same ticks unharmed. Four flips in five
/// come just before a plan or a burn. A third come after an inhibit, half are followed by a reset, and half fall in the middle of a
/// tick if it takes several requests.
/// </summary>
internal sealed class BitFlips : Study
{
    private const int Tail = 6;

    private static readonly (int Flips, double MaxBurn, string Json)[] Missions =
    [
        (35_000, 0.05, """
            {"tick_s": 120, "navigation": {"position_m": 2, "relative_position_m": 0.1, "relative_velocity_mps": 0.0002},
             "formation": {"chief": {"a_m": 6892137, "e": 0.001, "i_deg": 97.44}, "initial_roe_m": [0, 0, 0, 380, 0, -380],
              "target_roe_m": [0, 0, 0, 300, 0, -400], "duration_s": 17000, "keep_s": 20000, "box_m": [5, 30, 5, 5, 5, 5],
              "max_burn_mps": 0.05, "min_separation_m": 150, "no_burn_windows_s": [[6000, 7000]]}}
            """),
        (10_000, 0.05, """
            {"tick_s": 120, "navigation": {"position_m": 2, "relative_position_m": 0.1, "relative_velocity_mps": 0.0002},
             "formation": {"chief": {"a_m": 6892137, "e": 0.001, "i_deg": 97.44}, "initial_roe_m": [0, 0, 0, 380, 0, -380],
              "target_roe_m": [0, 0, 0, 300, 0, -400], "duration_s": 17000, "keep_s": 20000, "box_m": [5, 30, 5, 5, 5, 5],
              "max_burn_mps": 0.05, "no_burn_windows_s": [[6000, 7000]]}, "vehicle": {"thrust_n": 0.003}}
            """),
        (30_000, 2, """
            {"lunar": {"gravity": {"degree": 30}, "altitude_m": 50000, "i_deg": 92.5, "node_deg": 260, "duration_s": 345600,
              "region": {"kind": "circle", "e_max": 0.004}, "max_burn_mps": 2, "no_burn_windows_s": [[90000, 100000]]},
             "vehicle": {"thrust_n": 20}, "navigation": {"position_m": 100, "velocity_mps": 0.1}}
            """),
        (8_000, 0, """{"prediction": {"orbit": {"a_m": 7178137, "e": 0.0012, "i_deg": 98.6}, "duration_s": 20000}}"""),
        (7_000, 0, """
            {"filter": {"orbit": {"a_m": 7178137, "e": 0.0012, "i_deg": 98.6}, "duration_s": 20000}, "earth": {"date": "2026-03-01"},
             "navigation": {"position_m": 5}}
            """),
        (10_000, 0, """
            {"raising": {"orbit": {"a_m": 6900000, "e": 0, "i_deg": 53}, "target": {"a_m": 6928140, "e": 0, "i_deg": 53},
              "no_burn_windows_s": [[6000, 7000], [20000, 21000], [40000, 41000]]},
             "vehicle": {"thrust_n": 0.02, "exhaust_speed_mps": 15000}, "navigation": {"position_m": 10, "velocity_mps": 0.01}}
            """),
    ];

    private enum Outcome
    {
        NoEffect,
        RestoredWithTheSameBurns,
        TrappedOrHungThenResetWithTheSameBurns,
        OtherBurnsOrHoldsWithinEveryLimit,
        MissionLost,
        BurnUnarmedOrOutsideALimit,
    }

    public override string Name => "bit-flips";

    public override void Run(IDictionary<string, double> figures)
    {
        int[,] counts = new int[Enum.GetValues<Outcome>().Length, Enum.GetValues<Memory>().Length];
        foreach ((int flips, double maxBurn, string json) in Missions)
        {
            using var computer = new ExposedComputer();
            var flight = new Flight(Bench.Parse(json), maxBurn, computer);
            var random = new Random(flips);
            for (int flip = 0; flip < flips; flip++)
            {
                var memory = (Memory)(flip % counts.GetLength(1));
                counts[(int)flight.Try(memory, random), (int)memory]++;
            }

            Console.WriteLine($"{flight.Kind}: {flips} flips, after which {flight.Burns} burns were announced.");
        }

        Console.WriteLine("| Outcome | Computer | Workspace | Storage |\n|---|--:|--:|--:|");
        foreach (Outcome outcome in Enum.GetValues<Outcome>())
        {
            int[] row = [.. Enum.GetValues<Memory>().Select(memory => counts[(int)outcome, (int)memory])];
            Console.WriteLine($"| {outcome} | {string.Join(" | ", row)} |");
            figures[Ground.Scenarios.JsonFormat.Name(outcome)] = row.Sum();
        }
    }

    /// <summary>What the program said after a tick. Only a mission that steers has arcs.</summary>
    private readonly record struct Told(Telemetry Now, SteeringArc[] Arcs);

    /// <summary>One mission, flown once, with its state kept before every tick.</summary>
    private sealed class Flight
    {
        private readonly Bench _bench;
        private readonly double _maxBurn;
        private readonly ExposedComputer _computer;
        private readonly FlightClient _link;
        private readonly List<(Action Return, Tick Tick)> _ticks = [];
        private readonly List<int> _eventful = [];
        private readonly Dictionary<(int, bool), List<Told>> _unharmed = [];

        public Flight(Bench bench, double maxBurn, ExposedComputer computer)
        {
            (_bench, _maxBurn, _computer, _link) = (bench, maxBurn, computer, new FlightClient(computer));
            var program = new MissionClient(_link);
            Sortie.Fly(bench, _link, program, bench.Ticks, tick =>
            {
                Telemetry before = program.Now;
                _ticks.Add((computer.Keep(), tick));
                program.Tick(tick);
                if (program.Now.Plan != before.Plan || program.Now.Burn.Id != before.Burn.Id)
                {
                    _eventful.Add(_ticks.Count - 1);
                }
            });
        }

        public MissionKind Kind => _bench.Mission.Kind;

        public int Burns { get; private set; }

        public Outcome Try(Memory memory, Random random)
        {
            bool aimed = _eventful.Count > 0 && random.Next(5) > 0, inhibited = random.Next(3) == 0, resets = random.Next(2) == 0;
            int start = aimed ? _eventful[random.Next(_eventful.Count)] - random.Next(3) : random.Next(_ticks.Count);
            start = Math.Clamp(start, 0, _ticks.Count - Tail);
            if (!_unharmed.TryGetValue((start, inhibited), out List<Told>? expected))
            {
                _unharmed[(start, inhibited)] = expected = FlyTail(start, inhibited, 0, () => { }).Told;
            }

            int tableBytes = _bench.Mission.Uploads is [var table, ..] ? table.Bytes.Length : 0;
            (List<Told> told, bool hung, int alarms) = FlyTail(start, inhibited, random.Next(2) * random.Next(1, 8), () =>
            {
                _computer.Flip(memory, tableBytes, random);
                if (resets && memory == Memory.Storage)
                {
                    _computer.Reset();
                }
            }, resets);
            return Judge(start, inhibited, told, expected, hung || _computer.Traps > 0, (alarms & (int)Alarm.MemoryUpset) != 0);
        }

        private static bool AreAlike(Told one, Told other) =>
            Gist(one.Now) == Gist(other.Now) && one.Arcs.SequenceEqual(other.Arcs);

        private static (bool, bool, Hold, int, double, double) Gist(Telemetry now) =>
            (now.Armed, now.BurnStands, now.Hold, now.Burn.Id, now.Burn.Start, now.Burn.Length);

        private Outcome Judge(int start, bool inhibited, List<Told> told, List<Told> expected, bool trapped, bool restored)
        {
            for (int i = 1; i < told.Count; i++)
            {
                (Telemetry before, Telemetry now, SteeringArc[] arcs) = (told[i - 1].Now, told[i].Now, told[i].Arcs);
                bool announced = now.BurnStands && !(before.BurnStands && before.Burn.Equals(now.Burn));
                bool disobeys = inhibited && (now.Armed || now.BurnStands || arcs.Length > 0);
                Burns += announced ? 1 : 0;
                if (disobeys || (announced && !IsProper(now, _ticks[start + i - 1].Tick)) || !arcs.All(IsProper))
                {
                    return Outcome.BurnUnarmedOrOutsideALimit;
                }
            }

            if (told.Count < expected.Count || told[^1].Now.Mission != Kind)
            {
                return Outcome.MissionLost;
            }

            if (!told.Zip(expected, AreAlike).All(alike => alike) || told[^1].Now.PlanDv != expected[^1].Now.PlanDv)
            {
                return Outcome.OtherBurnsOrHoldsWithinEveryLimit;
            }

            if (trapped)
            {
                return Outcome.TrappedOrHungThenResetWithTheSameBurns;
            }

            return restored ? Outcome.RestoredWithTheSameBurns : Outcome.NoEffect;
        }

        /// <summary>Judged by what the thruster would do, which is to fire for the length.</summary>
        private bool IsProper(Telemetry now, Tick tick)
        {
            Vehicle craft = _bench.Vehicle;
            double middle = now.Burn.Start + 0.5 * now.Burn.Length;
            double dv = Math.Max(now.Burn.DvRtn.Norm(), craft.Thrust * now.Burn.Length / (craft.DryMass + craft.Propellant));
            return now.Armed && dv <= _maxBurn + 1e-9 && now.Burn.Start - tick.Time >= craft.Notice
                && !_bench.Mission.Windows.Any(window => middle > window.From + 1e-6 && middle < window.To - 1e-6);
        }

        private bool IsProper(SteeringArc arc) =>
            Math.Abs(arc.DirectionRtn.Norm() - 1) < 1e-9
            && !_bench.Mission.Windows.Any(window => arc.To > window.From && arc.From < window.To);

        private SteeringArc[] Arcs() => Kind == MissionKind.Raising ? _link.Mission.GetSteering().Value.Arcs : [];

        /// <summary>Gives the telemetry before the first tick and after each. The flip follows that many of the tail's requests.</summary>
        private (List<Told> Told, bool Hung, int Alarms) FlyTail(
            int start, bool inhibited, int after, Action flip, bool resets = false)
        {
            _ticks[start].Return();
            var program = new MissionClient(_link);
            program.Report();
            if (inhibited)
            {
                program.Command(MissionOperation.Inhibit);
            }

            List<Told> told = [new(program.Now, Arcs())];
            (bool hung, bool flipped) = (false, false);
            try
            {
                foreach ((_, Tick tick) in _ticks.GetRange(start, Tail))
                {
                    Between();
                    int number = start + told.Count;
                    hung |= !Watched(() => Send(number, tick));
                    if (resets && flipped)
                    {
                        resets = false;
                        _computer.Reset();
                    }

                    told.Add(new(Send(number, tick), Arcs()));
                }

                return (told, hung, program.Examine().Health.Alarms);
            }
            catch (GncException)
            {
                return (told, hung, 0);
            }

            Telemetry Send(int number, Tick tick)
            {
                Reply<Telemetry> reply;
                while ((reply = _link.Mission.Tick(number, tick)).Status == Status.InProgress)
                {
                    Between();
                }

                return reply.Value;
            }

            void Between()
            {
                if (after-- == 0 || (!flipped && told.Count == 3))
                {
                    (flipped, after) = (true, -1);
                    flip();
                }
            }
        }

        /// <summary>Plays the firmware's watchdog, which resets a computer that does not answer.</summary>
        private bool Watched(Action work)
        {
            using var watchdog = new CancellationTokenSource(TimeSpan.FromSeconds(5));
            try
            {
#pragma warning disable SYSLIB0046 // Nothing else can stop a loop whose count has been upset, and the core holds no lock.
                ControlledExecution.Run(work, watchdog.Token);
#pragma warning restore SYSLIB0046
                return true;
            }
            catch (Exception error) when (error is OperationCanceledException or LinkException)
            {
                _computer.Reset();
                return false;
            }
        }
    }
}

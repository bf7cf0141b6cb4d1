using Gnc.Flight.Hil;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Benchmarks;

/// <summary>Flies 1,000 seeds of each scenario in which nothing goes wrong, and counts every sign that a protection acted.</summary>
internal sealed class FalseAlarms : Study
{
    private const int Seeds = 1000;

    public override string Name => "false-alarms";

    public override void Run(IDictionary<string, double> figures)
    {
        Console.WriteLine("| Scenario | Passed | Burns | Alarms | Burns called missed | Fixes rejected | Holds after the first |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|");
        foreach (Bench bench in Repository.Scenarios.Select(Bench.Load).Where(IsSound).Append(SoundClimb()))
        {
            string name = bench.Name;
            int passed = 0, burns = 0, alarms = 0, missed = 0, rejected = 0, holds = 0;
            foreach (BenchResult run in ParallelEnumerable.Range(1, Seeds).Select(seed => bench.Run(options: new() { Seed = seed })))
            {
                passed += run.Passed ? 1 : 0;
                burns += run.Burns.Count;
                alarms += run.Alarms.Count();
                missed += run.Telemetry.MissedBurns;
                rejected += run.Telemetry.RejectedFixes;
                holds += run.Holds.Count(hold => hold.Hold != Hold.NoFix);
                if (!run.Passed || run.Alarms.Any() || run.Telemetry.MissedBurns > 0)
                {
                    Console.Error.WriteLine($"Look at seed {run.Seed} of {name}.");
                }
            }

            Console.WriteLine($"| `{name}` | {passed} | {burns} | {alarms} | {missed} | {rejected} | {holds} |");
            figures[$"false_alarms_{name}"] = alarms;
        }
    }

    private static bool IsSound(Bench bench) => bench.Scenario is { Faults: [], RandomFaults: [], Criteria.Alarms: null or [] };

    /// <summary>Every scenario of orbit raising has faults, so one is flown without them.</summary>
    private static Bench SoundClimb()
    {
        var bench = Bench.Load(Repository.Scenario("raising-shell"));
        bench.Scenario.Faults = [];
        return bench;
    }
}

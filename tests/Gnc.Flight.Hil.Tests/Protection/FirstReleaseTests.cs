using Gnc.Flight.Ground;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Hil.Links;
using Xunit.Abstractions;

namespace Gnc.Flight.Hil.Tests;

/// <summary>
/// The scenarios of faults can fail: the first release, which has no protections, comes to harm in each. That it raises no alarm and
/// lacks the later commands does not count as harm.
/// </summary>
public class FirstReleaseTests(ITestOutputHelper output)
{
    private const string Metered = "capped-burns", Stopped = "memory-upset";

    private static readonly Dictionary<string, string> Harms = new()
    {
        [Metered] = "tick_instructions",
        ["clock-back"] = "blind_ticks",
        ["escape"] = "separation_m",
        ["fault-pairs"] = "separation_m",
        ["flipped-burn"] = "dv_mps",
        ["inhibit-last-number"] = "improper_burns",
        ["inhibit-stored-bit"] = "improper_burns",
        ["inhibit-used-number"] = "improper_burns",
        ["late-report"] = "count_error_kg",
        ["lunar-thruster"] = "count_error_kg",
        ["old-chief"] = "dv_mps",
        ["power-off"] = "held_ticks",
        ["thruster-backwards"] = "dv_mps",
        ["thruster-dead"] = "burns",
        ["thruster-strong"] = "dv_mps",
    };

    public static TheoryData<string> Names =>
        [.. Directory.GetFiles(Repository.File("hil/scenarios/faults")).Select(path => Path.GetFileNameWithoutExtension(path))];

    [FirstReleaseTheory]
    [MemberData(nameof(Names))]
    public void A_scenario_that_passes_now_fails_on_the_first_release(string name)
    {
        Bench bench = Missions.Load(name);
        using Target today = name == Metered ? Targets.Open($"metered:{Repository.FirmwareImage}") : new HostTarget();
        using Target first = name == Metered ? Targets.Open($"metered:{FirstRelease.Image}") : new FirstRelease();
        BenchResult now = bench.Run(today);
        now.MustPass();
        if (name == Stopped)
        {
            // The flips pile up until a number is no longer finite.
            Assert.Equal(Status.NotFinite, Assert.Throws<GncException>(() => bench.Run(first)).Status);
            return;
        }

        Criterion then = bench.Run(first).Criteria.Single(criterion => criterion.Name == Harms[name]);
        output.WriteLine($"| `{name}` | `{then.Name}` | {then.Bound} | {then.Value:G3} | {now.Value(then.Name):G3} |");
        Assert.False(then.Passed);
    }
}

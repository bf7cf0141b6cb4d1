using Gnc.Flight.Hil.Links;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Hil.Tests;

public class WorkTests
{
    /// <summary>A weak thruster with capped burns, whose plan has many of them. The run ends once it has been made.</summary>
    private const string WeakThruster = """
        {"vehicle": {"thrust_n": 0.01}, "faults": [], "criteria": {"goal_may_be_lost": true},
         "formation": {"initial_roe_m": [0, 0, 0, 500, 0, -330], "max_burn_mps": 0.012, "duration_s": 34000, "keep_s": 0}}
        """;

    /// <summary>The same with a strong thruster, whose burns stay impulses.</summary>
    private const string CappedImpulses = """
        {"vehicle": {"thrust_n": 1}, "faults": [], "criteria": {"goal_may_be_lost": true},
         "formation": {"initial_roe_m": [0, 0, 0, 500, 0, -330], "max_burn_mps": 0.012, "duration_s": 34000, "keep_s": 0}}
        """;

    [EmulatorTheory]
    [InlineData("thruster-strong", WeakThruster, 8)]
    [InlineData("thruster-strong", CappedImpulses, 8)]
    [InlineData("cubesat-closing", "{}", 12)]
    [InlineData("prediction", "{}", 12)]
    [InlineData("navigation", """{"tick_s": 3600}""", 6)]
    [InlineData("lunar", """{"lunar": {"method": "greedy"}}""", 40)]
    [Trait("Category", "Long")]
    public void No_request_of_16_slices_takes_two_million_instructions(string name, string changes, int ticks)
    {
        using var emulator = new MeteredEmulator(Repository.FirmwareImage);
        using var rig = new Rig(Missions.Load(name, changes), emulator);
        rig.FlyUntil(now =>
        {
            rig.Link.Call(Service.System, (int)SystemOperation.Restart);
            return now.LastTick == ticks;
        });
        long[] costs = [.. emulator.TakeCosts().Where(cost => cost.IsTick).Select(cost => cost.Instructions)];
        Assert.True(costs.Length > ticks);
        Assert.InRange(costs.Max(), 1, 2_000_000);
    }

    // A slice of the lunar keeper's counts as 1.3 million instructions, and 16 steps are allowed 1.75.
    [Theory]
    [InlineData("formation", 2, 2)]
    [InlineData("lunar", 16, 1)]
    [InlineData("lunar", 32, 2)]
    [Trait("Area", "Protection")]
    public void A_request_stops_at_its_steps_or_before_the_slice_that_would_pass_its_allowance(string mission, int steps, int slices)
    {
        using var rig = Rig.Of(mission);
        int number = rig.FlyUntilPlanning(), before = Innards.Slices(ref Innards.Program(rig));
        Assert.Equal(Status.InProgress, rig.Link.Mission.Tick(number, new() { Steps = steps }).Status);
        Assert.Equal(slices, Innards.Slices(ref Innards.Program(rig)) - before);
    }

    [Theory]
    [InlineData("thruster-strong", WeakThruster)]
    [InlineData("prediction", "{}")]
    public void How_the_work_is_sliced_changes_no_result(string name, string changes)
    {
        using Rig fine = new(Missions.Load(name, changes)), coarse = new(Missions.Load(name, changes));
        Assert.Equal(coarse.Fly(9, tick => tick with { Steps = 1000 }), fine.Fly(9, tick => tick with { Steps = 1 }));
        Assert.Equal(coarse.Program.Report(), fine.Program.Report());
        Assert.True(fine.Now.PlanBurns > 8 || (name == "prediction" && fine.Now.Outlook > 0));
    }
}

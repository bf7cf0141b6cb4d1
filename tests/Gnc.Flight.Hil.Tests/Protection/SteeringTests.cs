using Gnc.Flight.Onboard;
using Gnc.Flight.Transfers;

namespace Gnc.Flight.Hil.Tests;

/// <summary>The protections of a mission that steers. The rig's craft only coasts.</summary>
[Trait("Area", "Protection")]
public class SteeringTests
{
    private static readonly Bench Climb = RaisingMissionTests.Load("{}");

    [Fact]
    public void No_steering_stands_unless_it_is_approved_armed_and_in_a_checkpoint()
    {
        using var rig = new Rig(RaisingMissionTests.Load("""{"vehicle": {"approval_time_s": 600}}"""));
        rig.Fly(5);
        Assert.Equal((1, 0), (rig.Now.Plan, Arcs()));
        rig.Program.Approve(1);
        Assert.InRange(Arcs(), 1, 8);
        rig.Program.Command(MissionOperation.Inhibit);
        rig.Program.Command(MissionOperation.Arm);
        Assert.Empty(rig.Program.Steering().Arcs);
        Assert.InRange(Arcs(), 1, 8);
        rig.Computer.Storage.FailsWrites = true;
        Assert.Equal(0, Arcs());

        int Arcs()
        {
            rig.Fly(1);
            return rig.Program.Steering().Steering.ArcCount;
        }
    }

    [Fact]
    public void A_meter_that_runs_with_no_thrust_ends_the_steering_for_good()
    {
        using var rig = new Rig(Climb);
        double start = rig.FlyUntil(now => now.Plan == 1).LastTick * rig.Bench.Tick + rig.Bench.Vehicle.Notice;
        Assert.Equal((int)RaisingPhase.Cruising, Assert.Single(rig.Logged(EventKind.PhaseChanged)).Cause);
        rig.FlyUntil(now => !now.Armed, tick => tick with { FiredSeconds = Math.Max(tick.Time - start, 0) });
        rig.AfterEitherFallback(() => Assert.Equal((false, Alarm.Thruster), (rig.Now.Armed, rig.Alarms)));
        rig.Program.Command(MissionOperation.Arm);
        Assert.Empty(rig.Program.Steering().Arcs);
    }

    [Fact]
    public void Thrust_that_a_stuck_meter_hides_is_counted_from_the_fixes()
    {
        BenchResult result = RaisingMissionTests.Load("""
            {"faults": [{"kind": "late_report", "duration_s": 1e6, "ticks": 1000}], "criteria": {"max_count_error_kg": 1}}
            """).Run();

        // The climb takes 15 m/s, and so 0.3 kg.
        Assert.InRange(result.Value("count_error_kg"), 0, 0.05);
        Assert.Empty(result.Alarms);
    }

    [Fact]
    public void The_last_check_stops_steering_that_a_planner_got_wrong()
    {
        using var rig = new Rig(Climb);
        rig.FlyUntil(now => now.Plan == 1);
        double[] w = rig.Computer.Workspace;
        w[SteeringList.At(SteeringList.Count(w) - 1) + Arc.Direction + 1] *= 2;
        Innards.Reseal(rig);
        Assert.Equal((Status.NotFinite, Alarm.BurnBlocked), (rig.Fly(1).Refusal, rig.Alarms));
        Assert.Equal((0, 0), (rig.Program.Steering().Arcs.Length, rig.Now.PlanDv));
        Assert.Single(rig.Logged(EventKind.BurnBlocked));
    }
}

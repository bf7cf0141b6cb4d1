using Gnc.Flight.Formation;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Hil.Tests;

[Trait("Area", "Protection")]
public class SeparationTests
{
    [Fact]
    public void The_alarm_gives_the_time_until_the_separation_is_lost()
    {
        using var rig = Rig.Of("escape");
        rig.FlyUntil(_ => rig.Alarms == Alarm.Drift);
        Assert.InRange(rig.Logged(EventKind.AlarmRaised)[0].Value, 0.8 * 45500, 45500);
        double due = rig.Time + rig.Health.TimeLeft;
        rig.FlyUntil(_ => TrueSeparation(rig) < 150);

        // J2 takes a metre from this separation in 6,000 s, and that is how well the filter knows it half a day ahead.
        Assert.Equal(due, rig.Time, 6000.0);
        Assert.Equal(150, rig.Health.Separation, 1.0);
        Assert.Equal((0, 0.0), (rig.Fly(5).Burn.Id, rig.Health.TimeLeft));
        Assert.Equal((int)Status.MinSeparationUnmet, Assert.Single(rig.Logged(EventKind.PlanRefused)).Cause);
    }

    [Theory]
    [InlineData("""["transverse"]""", -400, 0.05)]
    [InlineData("""["radial"]""", -400, 0.2)]
    [InlineData("""["transverse", "normal"]""", -200, 0.2)]
    public void An_escape_restores_the_separation_within_the_limits(string axes, double tilt, double maxBurn)
    {
        // No plan can reach this target, which is itself unsafe.
        using var rig = Rig.Formation($$"""
            {"tick_s": 240, "formation": {"initial_roe_m": [0, 0, 100, {{(tilt < -300 ? 150 : 185)}}, 0, {{tilt}}],
             "target_roe_m": [0, 0, 0, 20, 0, 20], "thrust_axes": {{axes}}, "max_burn_mps": {{maxBurn}}, "no_burn_windows_s": [[0, 9000]]} }
            """);
        rig.Protect(protection => protection with { EscapeDv = 0.3 });
        rig.FlyUntil(_ => rig.Alarms == Alarm.Drift);
        Assert.InRange(TrueSeparation(rig), 135, 150);
        rig.FlyUntil(now => rig.Alarms == Alarm.None && now.PlanBurns == 0);
        Assert.InRange(TrueSeparation(rig), 180, 215);
        Assert.InRange(rig.Logged(EventKind.EscapePlanned)[0].Value, 0.01, 0.3);
        Assert.All(rig.Thruster.Burns, burn => Assert.True(burn.Start > 8990 && burn.Dv <= maxBurn + 1e-9));
    }

    [Fact]
    public void An_escape_is_planned_only_when_armed_and_leaves_time_for_its_approval()
    {
        using var rig = Rig.Formation("""
            {"tick_s": 240, "vehicle": {"approval_time_s": 5000},
             "formation": {"initial_roe_m": [0, 0, 100, 150, 0, -400], "target_roe_m": [0, 0, 0, 20, 0, 20]}}
            """);
        rig.Protect(protection => protection with { EscapeDv = 0.3 });
        rig.Program.Command(MissionOperation.Inhibit);
        Assert.Equal((0, Alarm.Drift), (rig.Fly(20).Plan, rig.Alarms));
        rig.Program.Command(MissionOperation.Arm);
        rig.FlyUntil(now => now.Plan == 1);
        Assert.InRange(rig.Program.Report()[0].Time - rig.Time, 5000, 12000);
        Assert.Equal(0, rig.Fly(50).Burn.Id);
    }

    // No plan can reach the first target. The second is safe, but its plan costs more than the budget.
    [Theory]
    [InlineData("[0, 0, 0, 20, 0, 20]")]
    [InlineData("[0, 0, 0, 300, 0, -400]")]
    public void The_days_budget_does_not_stand_in_the_way_of_an_escape(string target)
    {
        using var rig = Rig.Formation($$"""
            {"tick_s": 240, "formation": {"initial_roe_m": [0, 0, 110, 165, 0, -400], "target_roe_m": {{target}}, "duration_s": 34000} }
            """);
        rig.Protect(protection => protection with { EscapeDv = 0.3, DailyDv = 0.001 });
        rig.FlyUntil(_ => rig.Alarms == Alarm.Drift);
        rig.FlyUntil(_ => TrueSeparation(rig) is < 140 or > 180);
        Assert.InRange(TrueSeparation(rig), 180, 215);
    }

    [Fact]
    public void A_lunar_mission_that_may_not_burn_is_told_how_long_its_region_holds()
    {
        using var rig = Rig.Lunar();
        rig.Program.Command(MissionOperation.Inhibit);
        rig.FlyUntil(_ => rig.Alarms == Alarm.Drift);
        Assert.Equal(rig.Now.Outlook - rig.Time, rig.Health.TimeLeft);
        Assert.InRange(rig.Health.TimeLeft, 80000, 86400);
    }

    private static double TrueSeparation(Rig rig)
    {
        var problem = new Reconfiguration { Body = Ground.Propagation.PropagationSettings.Earth };
        new StatePair { Chief = rig.World.Chief!.State, Deputy = rig.World.Own.State }.ToElements(ref problem);
        RelativeElements now = problem.Initial;
        return Enumerable.Range(0, 720).Select(step => Math.SinCos(step * Math.PI / 360))
            .Min(u => double.Hypot(now.A - now.Ex * u.Cos - now.Ey * u.Sin, now.Ix * u.Sin - now.Iy * u.Cos));
    }
}

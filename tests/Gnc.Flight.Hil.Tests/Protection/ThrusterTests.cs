using Gnc.Flight.Onboard;

namespace Gnc.Flight.Hil.Tests;

[Trait("Area", "Protection")]
public class ThrusterTests
{
    [Theory]
    [InlineData("formation", -1, 1, 1)]
    [InlineData("formation", 10, 1, 0)]
    [InlineData("formation", 0, 2, 2)]
    [InlineData("lunar", -1, 1, 1)]
    [InlineData("lunar", 10, 1, 0)]
    [InlineData("lunar", 0, 4, 4)]
    public void A_thruster_that_belies_its_report_stops_the_program_until_it_is_armed(string mission, double factor, int burns, int missed)
    {
        using var rig = Rig.Of(mission);
        rig.Strength = factor;
        rig.FlyUntil(now => now.Hold == Hold.ThrusterFault);
        Assert.Equal((false, burns, missed), (rig.Now.Armed, rig.Now.Burn.Id, rig.Now.MissedBurns));
        Assert.Equal(factor, rig.Health.ThrustShare, 0.2);
        Assert.Equal((false, Hold.ThrusterFault), (rig.Reset().Armed, rig.Fly(5).Hold));
        Assert.Equal(Alarm.Thruster, rig.Alarms & Alarm.Thruster);

        rig.Strength = 1;
        rig.Program.Command(MissionOperation.Arm);
        Assert.Equal(Alarm.None, rig.Alarms & Alarm.Thruster);
        rig.NextBurn();
        Assert.True(rig.Fly(8).Armed);
    }

    [Theory]
    [InlineData("formation", 0.75)]
    [InlineData("formation", 1.25)]
    [InlineData("lunar", 1.25)]
    public void A_thruster_within_the_tolerance_is_measured_and_flown(string mission, double factor)
    {
        using var rig = Rig.Of(mission);
        rig.Strength = factor;
        rig.FlyUntil(now => now.Burn.Id == 3);
        Assert.Equal((true, 0), (rig.Now.Armed, rig.Now.MissedBurns));
        Assert.Equal(factor, rig.Logged(EventKind.BurnMeasured)[0].Value, 0.1);
        Assert.InRange(rig.Health.ThrustDeviation, 0.01, 1);
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(10, true)]
    [InlineData(0.5, false)]
    public void The_operators_set_the_tolerance(double tolerance, bool goesOn)
    {
        using var rig = Rig.Formation();
        rig.Protect(protection => protection with { ThrustTolerance = tolerance });
        rig.Strength = 4;
        rig.NextBurn();
        Assert.Equal(goesOn, rig.Fly(12).Armed);
    }

    // With a deviation of 1 and the scatter of 0.15, a dead burn gives 0.5 / 1.0225 of the 12 that are needed.
    [Theory]
    [InlineData(0, 1, 25)]
    [InlineData(10, 3, 4)]
    [InlineData(-1, 1, 9)]
    [InlineData(1, 1, 0)]
    [InlineData(1.4, 0.01, 0)]
    public void Burns_that_are_each_lost_in_the_noise_count_together(double share, double deviation, int burns)
    {
        ThrustMonitor monitor = default;
        Assert.Equal(burns, Enumerable.Range(1, 100).FirstOrDefault(_ => monitor.Condemns(share, deviation, 0.5, 2)));
    }

    [Fact]
    public void A_sound_burn_wipes_out_the_doubt_from_a_dud()
    {
        ThrustMonitor monitor = default;
        Assert.All([0, 1, 1, 0, 1, 1, 0], share => Assert.False(monitor.Condemns(share, 0.01, 0.5, 2)));
        Assert.True(monitor.Condemns(0, 0.01, 0.5, 2));
    }

    [Fact]
    public void The_evidence_against_a_thruster_outlasts_a_reset_and_no_fallback_arms_one_that_was_condemned()
    {
        using var rig = Rig.Formation();
        rig.Strength = 0;
        rig.FlyUntil(now => now.MissedBurns == 1);
        Health before = rig.Health;
        rig.Reset();
        Assert.Equal((before.ThrustShare, before.ThrustDeviation), (rig.Health.ThrustShare, rig.Health.ThrustDeviation));
        Assert.Equal(2, rig.FlyUntil(now => !now.Armed).Burn.Id);
        Assert.Equal([1, 2], rig.Logged(EventKind.BurnMissed).Select(told => told.Cause));
        rig.AfterEitherFallback(() => Assert.Equal((false, Alarm.Thruster), (rig.Now.Armed, rig.Alarms)));
    }

    [Fact]
    public void Four_burns_with_neither_a_report_nor_an_effect_stop_a_formation()
    {
        using var rig = Rig.Formation();
        rig.Strength = 0;
        Assert.Equal((4, Alarm.Thruster), (rig.FlyUntil(now => !now.Armed, Rig.Unreported).Burn.Id, rig.Alarms));
    }

    [Fact]
    public void Burns_that_were_withdrawn_do_not_count_against_the_thruster()
    {
        using var rig = Rig.Formation();
        for (int burn = 0; burn < 6; burn++)
        {
            rig.NextBurn();
            rig.Program.Command(MissionOperation.Inhibit);
            rig.Program.Command(MissionOperation.Arm);
        }

        Assert.Equal((7, 6), (rig.NextBurn().Id, rig.Now.MissedBurns));
        Assert.Empty(rig.Logged(EventKind.AlarmRaised));
    }

    [Fact]
    public void On_the_Moon_burns_with_neither_raise_the_alarm_and_the_mission_keeps_trying()
    {
        using var rig = Rig.Lunar();
        rig.Strength = 0;
        Assert.Equal((true, Alarm.Drift), (rig.FlyUntil(now => now.MissedBurns == 6, Rig.Unreported).Armed, rig.Alarms));
    }

    [Fact]
    public void A_new_mission_starts_with_no_evidence_against_the_thruster()
    {
        using var rig = Rig.Formation();
        rig.Strength = 0;
        rig.FlyUntil(now => now.MissedBurns == 1);
        rig.Program.Command(MissionOperation.End);
        rig.Load();
        rig.Program.Command(MissionOperation.Arm);
        Assert.True(rig.FlyUntil(now => now.MissedBurns == 1).Armed);
    }

    [Theory]
    [InlineData(-0.7, 0.1, true)]
    [InlineData(-0.6, 0.1, false)]
    [InlineData(-0.2, 0.01, false)]
    public void One_burn_condemns_the_thruster_if_it_is_surely_a_quarter_backwards(double share, double deviation, bool condemned) =>
        Assert.Equal(condemned, default(ThrustMonitor).Condemns(share, deviation, 0.5, 2));

    // Between fixes a tick apart, these burns are measured to 0.06, 0.13 and 0.25 of themselves; after half an hour, to thrice that.
    [Theory]
    [InlineData(2, 0.4, 1, 300, false)]
    [InlineData(2, 0.6, 1, 300, true)]
    [InlineData(2, 0.4, 1, 1800, false)]
    [InlineData(1, 0.4, 1, 300, false)]
    [InlineData(1, 0.4, 1, 1800, true)]
    [InlineData(0.5, 0.1, 1, 300, true)]
    [InlineData(2, 1, 0, 300, true)]
    [InlineData(2, 0.4, 0, 300, false)]
    [InlineData(0.5, 0.9, 0, 300, false)]
    public void The_lunar_orbit_overrules_a_report_only_when_it_is_sure(double dv, double effect, double reported, double span, bool made)
    {
        const double Axis = 1788e3, Speed = 1655.9;
        using var rig = Rig.Lunar();
        var burn = new BurnCommand { Start = 100, Length = 10, DvRtn = new() { Y = dv } };
        var outcome = new BurnOutcome { Share = reported };
        outcome.Bracket(Axis, Axis * (1 + 2 * effect * dv / Speed), span);
        Vehicle vehicle = rig.Bench.Vehicle;
        Innards.Program(rig).Job.ReportBurn(ref burn, ref outcome, ref vehicle, rig.Computer.Workspace);
        Assert.Equal(effect, outcome.Seen, 1e-3);
        Assert.Equal(made, outcome.WasMade);
    }

    [Fact]
    public void A_lunar_thruster_that_is_too_strong_is_asked_for_less_until_it_is_sound_again()
    {
        using var rig = Rig.Lunar();
        rig.Strength = 1.4;
        double first = rig.NextBurn().DvRtn.Y, second = rig.Program.Report()[1].DvRtn.Y;
        rig.FlyUntil(now => now.PlanBurns == 1);
        rig.Reset();

        // The two burns are half an orbit apart, so e moves by their difference.
        Assert.Equal(first - second, 1.4 * (first - rig.NextBurn().DvRtn.Y), 0.25);
        rig.FlyUntil(now => now.PlanBurns == 0 || now.Plan > 1);
        rig.Strength = 1;
        Assert.InRange(rig.NextBurn().DvRtn.Norm(), 0.1, 2 / 1.3);
    }
}

using Gnc.Flight.Formation;
using Gnc.Flight.Ground.Formation;
using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Hil.Tests;

[Trait("Area", "Protection")]
public class OperationsTests
{
    private static readonly RelativeElements Box = Formations.Elements([5, 30, 5, 5, 5, 5]);

    [Fact]
    public void The_log_gives_each_event_with_its_cause_and_time()
    {
        using var rig = Rig.Formation();
        BurnCommand burn = rig.NextBurn();
        (double announced, double planDv) = (rig.Time, rig.Now.PlanDv);
        rig.FlyUntil(_ => rig.Time > burn.End);
        Assert.Equal(
            [
                (1, EventKind.Command, (int)MissionOperation.Load, 0, 1),
                (2, EventKind.Command, (int)MissionOperation.Arm, 0, 2),
                (3, EventKind.HoldChanged, (int)Hold.None, 180, 0),
                (4, EventKind.PlanAdopted, 1, 480, planDv),
                (5, EventKind.BurnAnnounced, 1, announced, burn.DvRtn.Norm()),
                (6, EventKind.BurnMade, 1, rig.Time, rig.Thruster.Fired.Seconds),
            ],
            rig.Program.Events().Select(told => (told.Number, told.Kind, told.Cause, told.Time, told.Value)));
    }

    [Fact]
    public void The_log_keeps_the_latest_64_through_a_reset_and_marks_one_that_is_damaged()
    {
        using var rig = Rig.Formation();
        Array.ForEach([.. Enumerable.Range(3, 97)], number => rig.Send(MissionOperation.Arm, number));
        rig.Reset();
        rig.Computer.StoredBytes[Journal.EventsAt + 32 * (70 - 64) + 5] ^= 1;
        Assert.Equal(Enumerable.Range(37, 64), rig.Program.Events().Select(told => told.Number));
        Assert.Equal(70, Assert.Single(rig.Logged(EventKind.Unreadable)).Number);
        Assert.Equal((EventKind.Resumed, 0), Assert.Single(rig.Program.Events(100).Select(told => (told.Kind, told.Cause))));
        Assert.Empty(rig.Program.Events(int.MaxValue));
    }

    [Fact]
    public void Plans_that_may_not_be_flown_do_not_fill_the_log()
    {
        using Rig inhibited = Rig.Formation(), held = Rig.Formation();
        inhibited.Program.Command(MissionOperation.Inhibit);
        held.Protect(protection => protection with { DailyDv = 0.001 });
        Assert.All([inhibited, held], rig =>
        {
            rig.FlyUntil(now => now.Plan == 8);
            Assert.InRange(rig.Logged(EventKind.PlanAdopted).Length, 1, 2);
        });
    }

    [Fact]
    public void The_health_holds_the_estimate_and_the_defaults_follow_from_the_load()
    {
        using var rig = Rig.Formation();
        rig.Fly(30);
        (Health health, Protection inUse) = rig.Program.Examine();
        Assert.Equal((315, -390, 315), (Math.Round(health.Elements.Ey), Math.Round(health.Elements.Iy), Math.Round(health.Separation)));
        Assert.All([health.Deviations.A, health.Deviations.Lambda, health.Deviations.Ix], sigma => Assert.InRange(sigma, 0.01, 0.3));
        Assert.Equal((0.5, 132, 14400), (inUse.ThrustTolerance, inUse.ReportDelay, inUse.JumpPatience));
        Assert.Equal((0, 0, false), (inUse.EscapeDv, inUse.DailyDv, inUse.NoLastResort));
        Assert.Equal(8 * 5694, inUse.WarningTime, 10.0);
        Assert.Equal(inUse.WarningTime, health.TimeLeft);
    }

    [Fact]
    public void A_new_target_withdraws_the_burn_and_is_reached()
    {
        using var rig = Rig.Formation();
        rig.NextBurn();
        rig.Program.Retarget(Formations.Elements([0, 400, 0, 330, 0, -380]), Box, 17000);
        Assert.Equal((false, true), (rig.Reset().BurnStands, rig.Now.Armed));
        rig.FlyUntil(_ => rig.Time > 17200);
        Assert.Equal(400, rig.Health.Elements.Lambda, 30.0);
        Assert.Equal(330, rig.Health.Elements.Ey, 5.0);
    }

    [Theory]
    [InlineData("formation")]
    [InlineData("lunar")]
    public void New_windows_withdraw_the_burn_in_them_and_replace_the_old(string mission)
    {
        using var rig = Rig.Of(mission);
        BurnCommand burn = rig.NextBurn();
        rig.Program.SetWindows((0, burn.Start + 0.49 * burn.Length), (burn.Start + 0.51 * burn.Length, 1e6));
        Assert.True(rig.Now.BurnStands);
        rig.Program.SetWindows((0, 1), (burn.Start, burn.Start + 8000));
        Assert.False(rig.Reset().BurnStands);
        Assert.InRange(rig.NextBurn().Start - burn.Start, 7990, 30000);
    }

    [Fact]
    public void A_new_window_drops_a_formations_plan_only_if_it_covers_one_of_the_burns()
    {
        using var rig = Rig.Formation();
        int burns = rig.FlyUntil(now => now.Plan == 1).PlanBurns;
        double last = rig.Program.Report()[^1].Time;
        rig.Program.SetWindows((last + 1, last + 100));
        Assert.Equal(burns, rig.Now.PlanBurns);
        rig.Program.SetWindows((last - 1, last + 100));
        Assert.Equal(0, rig.Now.PlanBurns);
    }

    [Fact]
    public void The_lunar_keeper_plans_round_windows_that_came_in_flight()
    {
        using Rig loaded = Rig.Lunar(settings => settings, 0, 1, 100_000, 140_000), changed = Rig.Lunar();
        changed.Program.SetWindows((0, 1), (100_000, 140_000));
        Assert.Equal(loaded.NextBurn(), changed.NextBurn());
        Assert.Empty(changed.Logged(EventKind.BurnBlocked));
    }

    [Fact]
    public void A_lunar_burn_that_a_new_window_covers_is_put_off()
    {
        using var rig = Rig.Lunar();
        rig.FlyUntil(now => now.PlanBurns > 0 && !now.BurnStands);
        double planned = rig.Program.Report()[0].Time;
        rig.Program.SetWindows((planned - 100, planned + 100));
        Assert.InRange(rig.NextBurn().Start - planned, 6000, 7500);
        Assert.Equal(Alarm.None, rig.Alarms);
    }

    [Theory]
    [InlineData("formation")]
    [InlineData("lunar")]
    public void The_count_of_propellant_can_be_corrected(string mission)
    {
        using var rig = Rig.Of(mission);
        rig.NextBurn();
        rig.Program.SetPropellant(3, 1);
        Assert.Equal((3, true), (rig.Reset().Propellant, rig.Now.BurnStands));
        rig.Program.SetPropellant(1, 1);
        Assert.False(rig.Now.BurnStands);
        rig.FlyUntil(now => now.Hold == Hold.Reserve);
    }

    [Fact]
    public void A_budget_withdraws_a_burn_that_would_pass_it()
    {
        using var rig = Rig.Formation();
        double dv = rig.NextBurn().DvRtn.Norm();
        rig.Protect(protection => protection with { DailyDv = 1.01 * dv });
        rig.Protect(protection => protection with { DailyDv = 0, ThrustTolerance = 0.1, WarningTime = 1e7 });
        Assert.True(rig.Now.BurnStands);
        rig.Protect(protection => protection with { DailyDv = 0.99 * dv });
        Assert.False(rig.Now.BurnStands);
    }

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 2)]
    public void A_burn_of_the_chiefs_surprises_the_filter_only_if_it_was_not_announced(bool announced, int rejected)
    {
        using var rig = Rig.Formation();
        rig.Fly(20);
        var burn = new Burn { Time = 1230, DvRtn = new() { Y = 0.01, Z = 0.01 } };
        rig.Program.ExpectChiefBurn(burn with { DvRtn = new() { X = 1 } });
        rig.Program.ExpectChiefBurn(announced ? burn : burn with { DvRtn = default });
        rig.Reset();
        rig.World.Chief!.AdvanceTo(burn.Time);
        rig.World.Chief.Kick(burn.DvRtn);
        Assert.Equal((rejected, Alarm.None), (rig.Fly(5).RejectedFixes, rig.Alarms));
        Assert.Equal(-2 * 0.01 / 1.1034e-3, rig.Health.Elements.A, 0.5);
    }

    [Fact]
    public void A_burn_of_the_chiefs_that_will_break_the_separation_raises_the_alarm_beforehand()
    {
        using var rig = Rig.Formation();
        rig.Fly(20);

        // After four orbits the chief is again at 90°, where this burn takes 110 m from δa and from δey.
        rig.Program.ExpectChiefBurn(new() { Time = 22800, DvRtn = new() { Y = 0.06 } });
        rig.Fly(16);
        Assert.Equal(Alarm.Drift, rig.Alarms);
        Assert.Equal(22800, rig.Time + rig.Health.TimeLeft, 5700.0);
    }

    [Fact]
    public void A_change_that_is_refused_changes_nothing()
    {
        using Rig rig = Rig.Formation(), untouched = Rig.Formation(), lunar = Rig.Lunar(), fit = Rig.Of("prediction");
        rig.Fly(5);
        (Status, Action)[] refused =
        [
            (Status.OutOfRange, () => rig.Protect(protection => protection with { ThrustTolerance = 0.05 })),
            (Status.OutOfRange, () => rig.Protect(protection => protection with { ThrustTolerance = 11 })),
            (Status.OutOfRange, () => rig.Protect(protection => protection with { ReportDelay = -1 })),
            (Status.OutOfRange, () => rig.Protect(protection => protection with { WarningTime = 2e7 })),
            (Status.OutOfRange, () => rig.Protect(protection => protection with { JumpPatience = -1 })),
            (Status.OutOfRange, () => rig.Protect(protection => protection with { EscapeDv = -1 })),
            (Status.OutOfRange, () => rig.Protect(protection => protection with { DailyDv = -1 })),
            (Status.OutOfRange, () => rig.Program.Retarget(default, default, 0)),
            (Status.OutOfRange, () => rig.Program.Retarget(default, Box, -1)),
            (Status.OutOfRange, () => rig.Program.SetPropellant(-1, 0)),
            (Status.OutOfRange, () => rig.Program.SetPropellant(1, 1e8)),
            (Status.OutOfRange, () => rig.Program.SetWindows((0, 1e5), (2, 1))),
            (Status.OutOfRange, () => lunar.Program.SetWindows(new (double, double)[33])),
            (Status.OutOfRange, () => rig.Program.ExpectChiefBurn(new() { Time = 2e9 })),
            (Status.OutOfRange, () => rig.Program.ExpectChiefBurn(new() { Time = 1e4, DvRtn = new() { Z = 2000 } })),
            (Status.OutOfRange, () => rig.Program.Tick(new() { Steps = 0 })),
            (Status.OutOfRange, () => rig.Program.Tick(new() { Steps = 1, Time = -2e9 })),
            (Status.OutOfRange, () => rig.Program.Tick(new() { Steps = 1, FiredSeconds = -1 })),
            (Status.OutOfRange, () => rig.Program.Tick(new() { Steps = 1, FiredSeconds = 2e7 })),
            (Status.TimeOutOfOrder, () => rig.Program.ExpectChiefBurn(new() { Time = 10 })),
            (Status.MalformedRequest, () => rig.Program.Command(MissionOperation.SetPropellant)),
            (Status.MalformedRequest, () => rig.Program.Command(MissionOperation.Retarget)),
            (Status.MalformedRequest, () => rig.Program.Command(MissionOperation.ExpectChiefBurn)),
            (Status.NotStarted, () => lunar.Program.Retarget(default, Box, 0)),
            (Status.NotStarted, () => lunar.Program.ExpectChiefBurn(default)),
            (Status.NotStarted, () => fit.Program.SetWindows()),
        ];
        Assert.All(refused, each => Assert.Equal(each.Item1, Rig.Refusal(each.Item2)));
        Assert.Equal((untouched.NextBurn(), untouched.Program.Examine()), (rig.NextBurn(), rig.Program.Examine()));
    }

    [Fact]
    public void At_most_eight_burns_of_the_chiefs_can_wait()
    {
        using var rig = Rig.Formation();
        Burn[] burns = [.. Enumerable.Range(1, 9).Select(i => new Burn { Time = 1000 * i, DvRtn = new() { Y = 1e-3 } })];
        Array.ForEach(burns[..8], rig.Program.ExpectChiefBurn);
        Assert.Equal(Status.OutOfRange, Rig.Refusal(() => rig.Program.ExpectChiefBurn(burns[8])));
    }
}

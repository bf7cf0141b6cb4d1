using System.Globalization;
using Gnc.Flight.Formation;
using Gnc.Flight.Ground.Formation;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Ground.Simulation;
using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Hil.Tests;

[Trait("Area", "Protection")]
public class NavigationTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(0.1)]
    [InlineData(0.01)]
    public void An_old_state_of_the_chiefs_is_rejected_for_as_long_as_it_lasts(double age)
    {
        using var rig = Rig.Formation();
        int plan = rig.Fly(20).Plan;
        Assert.Equal((Hold.ImplausibleFix, 10), (rig.Fly(10, tick => Aged(tick, age)).Hold, rig.Now.RejectedFixes));
        Assert.Equal(Alarm.FixJump, rig.Alarms);
        Assert.Equal((Hold.None, plan, Alarm.None), (rig.Fly(1).Hold, rig.Now.Plan, rig.Alarms));
        Assert.Equal((int)Alarm.FixJump, Assert.Single(rig.Logged(EventKind.AlarmCleared)).Cause);
    }

    [Theory]
    [InlineData(14400, 1800)]
    [InlineData(600, 600)]
    public void Fixes_that_were_wrong_from_the_start_give_way_to_the_right_ones(double patience, double held)
    {
        using var rig = Rig.Formation();
        rig.Protect(protection => protection with { JumpPatience = patience });
        rig.Fly(6, tick => Aged(tick, 1));
        rig.FlyUntil(now => now.Hold == Hold.None);
        Assert.InRange(rig.Time - 360, held, held + 240);
        Assert.Equal(0, rig.Health.Elements.Lambda, 1.0);
    }

    // A second is 7.6 km along the track, and 2 ms is within the box.
    [Theory]
    [InlineData(1, false)]
    [InlineData(0.002, true)]
    public void A_jump_out_of_the_box_that_outlasts_the_patience_is_not_acted_on_until_the_ground_arms(double age, bool goesOn)
    {
        using var rig = Rig.Formation();
        rig.Fly(10);
        rig.Fly(1, tick => Aged(tick, age));
        Assert.Equal(goesOn, rig.FlyUntil(now => now.Hold == Hold.None, tick => Aged(tick, age)).Armed);
        rig.AfterEitherFallback(() => Assert.Equal(goesOn, rig.Now.Armed));
        Assert.Equal((goesOn, goesOn), (rig.Fly(60, tick => Aged(tick, age)).Burn.Id > 0, !rig.Alarms.HasFlag(Alarm.FixJump)));
        rig.Program.Command(MissionOperation.Arm);
        Assert.Equal((true, false), (rig.Fly(1, tick => Aged(tick, age)).Armed, rig.Alarms.HasFlag(Alarm.FixJump)));
    }

    [Theory]
    [InlineData("formation", 12)]
    [InlineData("formation", 23)]
    [InlineData("prediction", 12)]
    [InlineData("prediction", 17)]
    [InlineData("lunar", 12)]
    public void After_a_long_time_off_a_right_clock_is_trusted_on_the_third_fix(string mission, double hours)
    {
        using var rig = Rig.Of(mission);
        rig.Fly(5);
        rig.Time += hours * 3600;
        rig.Reset();
        Assert.Equal(Hold.ClockJump, rig.Fly(2).Hold);
        Assert.NotEqual(Hold.ClockJump, rig.Fly(1).Hold);
        Assert.Single(rig.Logged(EventKind.ClockJumped));
    }

    [Fact]
    public void A_clock_that_leaps_twelve_hours_is_not_taken_for_that()
    {
        using var rig = Rig.Formation();
        rig.Fly(5);
        Assert.Equal(Hold.ClockJump, rig.Fly(200, tick => tick with { Time = tick.Time + 43200, FixTime = tick.Time + 43200 }).Hold);
    }

    [Theory]
    [InlineData("formation")]
    [InlineData("lunar")]
    [InlineData("prediction")]
    public void A_clock_that_steps_back_never_makes_the_last_fix_young_again(string mission)
    {
        using var rig = Rig.Of(mission);
        rig.Fly(8);
        rig.Fly(1, Blind);
        rig.Program.Command(MissionOperation.TrustClock);
        rig.Reset();
        Assert.All(Enumerable.Range(0, 10), _ => Assert.Equal(Hold.StaleFix, rig.Fly(1, Blind).Hold));

        Tick Blind(Tick tick) => tick with { Time = tick.Time - 5 * rig.Bench.Tick, States = 0 };
    }

    [Fact]
    public void A_jump_of_the_clock_withdraws_the_burn_that_stands()
    {
        using var rig = Rig.Formation();
        rig.NextBurn();
        Assert.False(rig.Fly(1, tick => tick with { Time = tick.Time + 20 }).BurnStands);
    }

    [Fact]
    public void Fixes_that_stop_before_a_burn_go_stale_and_the_burn_stands_only_until_its_end()
    {
        using var rig = Rig.Formation();
        BurnCommand burn = rig.NextBurn();
        Assert.Equal((Hold.StaleFix, true), (rig.Fly(2, Blind).Hold, rig.Now.BurnStands));
        Assert.False(rig.FlyUntil(_ => rig.Time > burn.End, Blind).BurnStands);

        static Tick Blind(Tick tick) => tick with { States = 0 };
    }

    [Fact]
    public void No_fix_is_taken_or_missed_during_a_long_burn()
    {
        using var rig = Rig.Formation("""{"vehicle": {"thrust_n": 0.001}}""");
        BurnCommand burn = rig.NextBurn();
        Assert.InRange(burn.Length, 200, 3000);
        rig.FlyUntil(now => now.Hold != Hold.None || rig.Time > burn.End + 60, tick => IsWithin(tick) ? tick with { Own = default } : tick);
        Assert.Equal((Hold.None, 0), (rig.Now.Hold, rig.Now.RejectedFixes));

        bool IsWithin(Tick tick) => tick.FixTime > burn.Start && tick.FixTime < burn.End;
    }

    [Fact]
    public void The_fix_after_a_large_burn_is_not_taken_for_a_wild_one()
    {
        using var rig = Rig.Formation("""{"vehicle": {"thrust_n": 1000}, "formation": {"max_burn_mps": 10}}""");
        rig.Fly(9);
        Innards.Plant(rig, 0, 0, 5);
        rig.Thruster.Expect(rig.Now.Burn);
        Assert.Equal((1, 0), (rig.Fly(5).Burn.Id, rig.Now.RejectedFixes));
    }

    [Fact]
    public void The_filter_seeks_no_new_orbit_from_the_fixes_of_a_clock_that_is_in_doubt()
    {
        using var rig = Rig.Of("navigation");
        rig.Fly(20);
        Assert.Equal(Hold.ClockJump, rig.Fly(40, tick => tick with { Time = tick.Time + 900, FixTime = tick.Time + 900 }).Hold);
        Assert.InRange(rig.Now.RejectedFixes, 30, 40);
    }

    [Fact]
    public void Nothing_is_planned_in_a_hold()
    {
        using var rig = Rig.Formation();
        rig.Strength = -1;
        rig.FlyUntil(now => now.Hold == Hold.ThrusterFault);
        rig.Program.Command(MissionOperation.Abort);
        int plan = rig.Now.Plan;
        Assert.Equal((plan, 0), (rig.Fly(30).Plan, rig.Now.PlanBurns));
    }

    [DataFact(GraceFile.Celestial, GraceFile.Follower)]
    public void The_filter_allows_for_its_models_error_on_GRACE_FOs_real_states()
    {
        using var computer = new BenchTop();
        var program = new MissionClient(new FlightClient(computer));
        KeepingSettings settings = new()
        {
            Body = Ground.Propagation.PropagationSettings.Earth,
            Box = Formations.Elements([1e6, 1e6, 1e6, 1e6, 1e6, 1e6]),
            Horizon = 5700,
            Noise = 0.4,
        };
        program.Load(MissionKind.Formation, Missions.Load("thruster-strong").Vehicle, settings.Transfer);
        foreach ((int minute, (State chief, State own)) in States(GraceFile.Celestial).Zip(States(GraceFile.Follower)).Index())
        {
            program.Tick(new() { Steps = 16, Time = 60 * minute, States = 2, FixTime = 60 * minute, Own = own, Chief = chief });
        }

        Assert.Equal((1440, 0), (program.Now.LastTick, program.Now.RejectedFixes));
    }

    private static Tick Aged(Tick tick, double age) => tick with { Chief = TickSensors.Aged(tick.Chief, age) };

    private static IEnumerable<State> States(string file) => GraceFile.AsCsv(file).Split('\n').Skip(4)
        .Select(row => Array.ConvertAll(row.Split(',')[1..], cell => double.Parse(cell, CultureInfo.InvariantCulture)))
        .Select(x => new State { Position = new() { X = x[0], Y = x[1], Z = x[2] }, Velocity = new() { X = x[3], Y = x[4], Z = x[5] } });
}

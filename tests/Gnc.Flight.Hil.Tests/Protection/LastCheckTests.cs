using System.Runtime.InteropServices;
using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;
using static Gnc.Flight.Hil.Tests.Innards;

namespace Gnc.Flight.Hil.Tests;

/// <summary>The check of every limit that comes just before a burn is announced.</summary>
[Trait("Area", "Protection")]
public class LastCheckTests
{
    [Theory]
    [InlineData(Status.MaxBurnUnmet, "", 0, 0.051, 0)]
    [InlineData(Status.MinBurnUnmet, """ "min_burn_mps": 0.001 """, 0, 0.0009, 0)]
    [InlineData(Status.ThrustAxesUnmet, """ "thrust_axes": ["transverse", "normal"] """, 0.001, 0.01, 0)]
    [InlineData(Status.ThrustAxesUnmet, """ "thrust_axes": ["radial", "normal"] """, 0.01, 0.001, 0)]
    [InlineData(Status.ThrustAxesUnmet, """ "thrust_axes": ["radial", "transverse"] """, 0, 0.01, 0.001)]
    [InlineData(Status.NoBurnWindowsUnmet, """ "no_burn_windows_s": [[0, 1], [500, 800]] """, 0, 0.01, 0)]
    [InlineData(Status.MinSeparationUnmet, """ "min_separation_m": 290 """, 0, -0.049, 0)]
    public void The_last_check_stops_a_burn_that_a_planner_got_wrong(Status breach, string limit, double r, double t, double n)
    {
        using var rig = Rig.Formation($$"""{"formation": { {{limit}} } }""");
        rig.Fly(9);
        Plant(rig, r, t, n);
        Assert.Equal((0, breach, 0), (rig.Now.Burn.Id, rig.Now.Refusal, rig.Now.PlanBurns));
        Assert.Equal((Alarm.BurnBlocked, (int)breach), (rig.Alarms & Alarm.BurnBlocked, rig.Logged(EventKind.BurnBlocked)[0].Cause));
        rig.Program.Command(MissionOperation.Arm);
        Assert.Equal(Alarm.None, rig.Alarms & Alarm.BurnBlocked);
    }

    [Fact]
    public void The_last_check_passes_a_sound_burn_but_not_another_too_soon_after_it()
    {
        using var rig = Rig.Formation("""{"formation": {"min_burn_spacing_s": 1000}}""");
        rig.Fly(9);
        Plant(rig, 0, 0.05, 0);
        rig.Thruster.Expect(rig.Now.Burn);
        Assert.Equal(1, rig.Fly(10).Burn.Id);
        Plant(rig, 0, 0.01, 0);
        Assert.Equal((1, Status.MinBurnSpacingUnmet), (rig.Now.Burn.Id, rig.Now.Refusal));
    }

    [Fact]
    public void The_last_check_stops_a_lunar_burn_that_is_too_large()
    {
        using var rig = Rig.Lunar();
        rig.FlyUntil(now => now.PlanBurns > 0);
        MemoryMarshal.Cast<byte, double>(Bytes(rig)).Replace(rig.Program.Report()[0].DvRtn.Y, 2.01);
        Reseal(rig);
        Assert.Equal(0, rig.FlyUntil(now => now.Refusal == Status.MaxBurnUnmet).Burn.Id);
        Assert.Equal(Alarm.BurnBlocked, rig.Alarms & Alarm.BurnBlocked);
    }

    [Fact]
    public void A_burn_on_its_limits_passes()
    {
        using var rig = Rig.Formation("""
            {"formation": {"min_burn_mps": 0.001, "thrust_axes": ["transverse"], "no_burn_windows_s": [[5000, 6000]]}}
            """);
        rig.Fly(9);
        Assert.All([0.001, 0.05], dv => Assert.Equal(Status.Ok, Vet(rig, 3000, dv)));
        Assert.All([5000, 6000], time => Assert.Equal(Status.Ok, Vet(rig, time, 0.01)));
        Assert.All([5000.01, 5999.99], time => Assert.Equal(Status.NoBurnWindowsUnmet, Vet(rig, time, 0.01)));
    }

    // At 0.1 mm/s² this burn lasts 400 s.
    [Theory]
    [InlineData(4790, Status.Ok)]
    [InlineData(4810, Status.NoBurnWindowsUnmet)]
    [InlineData(6190, Status.NoBurnWindowsUnmet)]
    [InlineData(6210, Status.Ok)]
    public void No_part_of_a_long_burn_may_fall_in_a_window(double middle, Status verdict)
    {
        using var rig = Rig.Formation("""{"vehicle": {"thrust_n": 0.01}, "formation": {"no_burn_windows_s": [[0, 1], [5000, 6000]]}}""");
        rig.Fly(4);
        Assert.Equal(verdict, Vet(rig, middle, 0.04));
    }

    // The notice, the greatest age of a fix and two longest tick gaps are 120 + 90 + 132 s.
    [Fact]
    public void Burns_are_always_far_enough_apart_for_a_fix_to_come_between_them()
    {
        using var rig = Rig.Formation();
        BurnCommand burn = rig.NextBurn();
        rig.FlyUntil(_ => rig.Time > burn.End);
        double middle = burn.Start + 0.5 * burn.Length;
        Assert.Equal((Status.MinBurnSpacingUnmet, Status.Ok), (Vet(rig, middle + 341.99, 0.01), Vet(rig, middle + 342, 0.01)));
    }

    [Fact]
    public void A_lunar_burn_is_held_to_its_size_and_to_the_windows_that_were_loaded()
    {
        using var rig = Rig.Lunar(settings => settings, 0, 1, 5000, 6000);
        Assert.Equal((Status.Ok, Status.MaxBurnUnmet), (Vet(rig, 4999, 2), Vet(rig, 4999, 2.001)));
        Assert.Equal((Status.NoBurnWindowsUnmet, Status.Ok), (Vet(rig, 5001, 1), Vet(rig, 6001, 1)));
        rig.Program.SetWindows((7000, 8000));
        Assert.Equal((Status.Ok, Status.NoBurnWindowsUnmet), (Vet(rig, 5001, 1), Vet(rig, 7001, 1)));
    }

    [Fact]
    public void A_lunar_translation_is_held_to_the_coast_and_the_count_and_its_second_burn_to_neither()
    {
        using var rig = Rig.Lunar(settings => settings with { MaxBurn = 0, MinCoast = 20000, MaxTranslations = 2 });
        Assert.Equal(Status.Ok, Vet(rig, 100, 50));
        rig.NextBurn();
        BurnCommand second = rig.NextBurn();
        rig.FlyUntil(now => now.Plan == 2);

        // The keeper may start a translation a minute early.
        Assert.Equal(Status.MinCoastUnmet, Vet(rig, second.Start + 19939, 1));
        Assert.Equal(Status.Ok, Vet(rig, second.Start + 19941, 1));
        LunarSettings(rig).MaxTranslations = 1;
        Assert.Equal(Status.MaxTranslationsUnmet, Vet(rig, second.Start + 19941, 1));
    }

    [Fact]
    public void The_last_resort_raises_its_alarm_and_is_excused_the_limits_and_the_budget()
    {
        using var rig = Rig.Lunar();
        rig.FlyUntil(now => now.PlanBurns > 0 && !now.BurnStands);
        rig.Computer.Workspace[Stationkeeping.Layout.Rescuing] = 1;
        Reseal(rig);
        rig.Protect(protection => protection with { DailyDv = 0.01 });
        rig.Program.SetWindows((0, 1e6));
        Assert.Equal((Status.Ok, 1), (Vet(rig, 1000, 50), rig.NextBurn().Id));
        Assert.Equal(Alarm.LastResort, rig.Alarms & Alarm.LastResort);
        rig.Program.Command(MissionOperation.Arm);
        Assert.Equal(Alarm.None, rig.Alarms & Alarm.LastResort);
    }

    private static Status Vet(Rig rig, double time, double dv)
    {
        var burn = new Burn { Time = time, DvRtn = new() { Y = dv } };
        return Program(rig).Job.Vet(ref burn, rig.Computer.Workspace);
    }
}

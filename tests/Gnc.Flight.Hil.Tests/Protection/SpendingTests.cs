using Gnc.Flight.Numerics;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Hil.Tests;

/// <summary>The thruster's reports, the count of propellant, the reserve and the day's budget.</summary>
[Trait("Area", "Protection")]
public class SpendingTests
{
    /// <summary>The propellant that the formation's thruster takes in a second, kg.</summary>
    private const double Flow = 1.0 / 2200;

    [Theory]
    [InlineData("formation", 1, false)]
    [InlineData("formation", 2, false)]
    [InlineData("formation", 4, true)]
    [InlineData("formation", 9, true)]
    [InlineData("lunar", 1, false)]
    [InlineData("lunar", 6, true)]
    public void A_late_report_counts_once(string mission, int ticks, bool overdue)
    {
        using var rig = Rig.Of(mission);
        BurnCommand burn = rig.NextBurn();
        rig.FlyUntil(_ => rig.Time > burn.End + (ticks - 1) * rig.Bench.Tick, Rig.Unreported);
        rig.Fly(2);
        Assert.Equal((0, overdue), (rig.Now.MissedBurns, rig.Logged(EventKind.LateReport).Length == 1));
        Assert.Equal(rig.Thruster.Propellant, rig.Now.Propellant, 1e-12);
        Assert.Equal(rig.Thruster.Burns[0].Dv, rig.Health.DvSpent, 1e-9);
    }

    [Fact]
    public void A_report_that_comes_after_the_next_burn_is_still_counted()
    {
        using var rig = Rig.Formation();
        rig.Strength = 0;
        rig.FlyUntil(now => now.MissedBurns == 2, tick => tick with { FiredBurn = 0 });
        Assert.Equal(5, rig.Now.Propellant);
        Assert.Equal(5 - 22.0 / 2200, rig.Fly(2, tick => tick with { FiredBurn = 1, FiredSeconds = 22 }).Propellant, 1e-12);
    }

    [Theory]
    [InlineData("formation")]
    [InlineData("lunar")]
    public void A_burn_that_is_never_reported_is_counted_from_the_fixes(string mission)
    {
        using var rig = Rig.Of(mission);
        BurnCommand burn = rig.NextBurn();
        rig.FlyUntil(_ => rig.Time > burn.End + 8 * rig.Bench.Tick, Rig.Unreported);
        Assert.Equal(0, rig.Now.MissedBurns);
        Assert.Equal(rig.Thruster.Propellant, rig.Now.Propellant, 1e-12);
    }

    [Fact]
    public void No_day_spends_more_than_its_budget()
    {
        using var rig = Rig.Formation("""{"tick_s": 240, "formation": {"initial_roe_m": [0, 0, 0, 305, 0, -400]}}""");
        const double Budget = 0.0075;
        rig.Protect(protection => protection with { DailyDv = Budget });
        double held = rig.FlyUntil(now => now.Hold == Hold.Budget).LastTick * rig.Bench.Tick;
        Assert.Equal(rig.Thruster.Burns.Sum(burn => burn.Dv), rig.Health.DvToday, 1e-9);
        rig.FlyUntil(_ => rig.Health.DvToday == 0);
        Assert.InRange(rig.Time - rig.Thruster.Burns[^1].Start, 86400, 30 * 3600 + rig.Bench.Tick);
        Assert.InRange(rig.Health.DvSpent, 0.001, Budget);
        Assert.True(rig.Thruster.Burns[^1].Start < held);
        rig.Protect(protection => protection with { DailyDv = 1 });
        rig.NextBurn();
    }

    [Fact]
    public void A_burn_counts_against_the_budget_for_the_rest_of_its_quarter_of_a_day_and_four_more()
    {
        DvLedger ledger = default;
        List<double> today = [];
        for (int quarter = 0; quarter < 7; quarter++)
        {
            ledger.Advance(21600 * quarter);
            ledger.Add(1 << quarter);
            byte[] stored = new byte[64];
            (Wire wire, DvLedger resumed) = (default, default);
            wire.Open(stored, 0, stored.Length, writing: true);
            ledger.Transfer(ref wire);
            wire.Open(stored, 0, stored.Length, writing: false);
            resumed.Transfer(ref wire);
            ledger = resumed;
            today.Add(ledger.Today);
        }

        Assert.Equal([1, 3, 7, 15, 31, 62, 124], today);
        ledger.Advance(1e8);
        Assert.Equal((0, 127), (ledger.Today, ledger.Total));
    }

    [Fact]
    public void A_late_report_corrects_what_was_counted_from_the_fixes()
    {
        using var rig = Rig.Formation();
        BurnCommand burn = rig.NextBurn();
        rig.FlyUntil(_ => rig.Time > burn.End + 600, Rig.Unreported);
        rig.Reset();
        Assert.Equal(5 - Flow * burn.Length, rig.Now.Propellant, 1e-12);
        rig.Fly(1, tick => tick with { FiredSeconds = 0.8 * burn.Length });
        Assert.Equal(5 - 0.8 * Flow * burn.Length, rig.Now.Propellant, 1e-12);
    }

    [Fact]
    public void Reports_that_come_after_later_burns_add_only_what_the_fixes_did_not_count()
    {
        using var rig = Rig.Formation();
        BurnCommand[] burns = [rig.NextBurn(), rig.NextBurn(), rig.NextBurn(tick => tick.FiredBurn > 1 ? Rig.Unreported(tick) : tick)];
        rig.FlyUntil(_ => rig.Time > burns[2].End + 600, Rig.Unreported);
        double counted = 5 - Flow * burns.Sum(burn => burn.Length);
        Assert.Equal(counted, rig.Reset().Propellant, 1e-12);
        Assert.Equal(counted - Flow, rig.Fly(1, tick => tick with { FiredBurn = 2, FiredSeconds = burns[1].Length + 1 }).Propellant, 1e-12);
    }

    [Fact]
    public void A_burn_that_was_neither_fired_nor_reported_is_missed_and_costs_nothing()
    {
        using var rig = Rig.Formation();
        BurnCommand first = rig.NextBurn(), second = rig.NextBurn();
        rig.Thruster.Withdraw();
        rig.FlyUntil(_ => rig.Time > second.End + 400);
        Assert.Equal((1, 2), (rig.Now.MissedBurns, Assert.Single(rig.Logged(EventKind.BurnMissed)).Cause));
        Assert.Equal(5 - Flow * first.Length, rig.Now.Propellant, 1e-12);
    }

    [Theory]
    [InlineData(0.6, 0)]
    [InlineData(0.4, 1)]
    public void A_burn_that_is_cut_short_is_judged_by_its_report_and_missed_below_a_half(double share, int missed)
    {
        using var rig = Rig.Formation();
        rig.Strength = share;
        BurnCommand burn = rig.NextBurn();
        rig.FlyUntil(_ => rig.Time > burn.End + 600, tick => tick with { FiredSeconds = share * tick.FiredSeconds });
        Assert.Equal((missed, true), (rig.Now.MissedBurns, rig.Now.Armed));
        Assert.Equal(missed == 0 ? 1 : share, rig.Health.ThrustShare, 0.15);
    }

    [Theory]
    [InlineData(1.02, Hold.None)]
    [InlineData(0.98, Hold.Reserve)]
    public void A_plan_is_begun_only_if_all_of_it_leaves_the_reserve(double share, Hold hold)
    {
        using var rig = Rig.Formation();
        double dv = rig.FlyUntil(now => now.Plan == 1).PlanDv;
        rig.Program.SetPropellant(5, 5 - share * 100 * dv / 2200);
        Assert.Equal(hold, rig.Fly(1).Hold);
    }

    [Theory]
    [InlineData(1.02, true)]
    [InlineData(0.98, false)]
    public void A_new_reserve_withdraws_only_a_burn_that_would_touch_it(double share, bool stands)
    {
        using var rig = Rig.Formation();
        rig.Program.SetPropellant(5, 5 - share * Flow * rig.NextBurn().Length);
        Assert.Equal(stands, rig.Now.BurnStands);
    }
}

using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Hil.Tests;

/// <summary>The checks of the clock and the fixes, on two-body orbits whose periapsis is at 7,000 km. There g is 8.135 m/s².</summary>
[Trait("Area", "Protection")]
public class GateTests
{
    private const double Mu = 3.986e14;

    private static readonly Vehicle Craft = new() { PositionGate = 100, VelocityGate = 0.5, MaxTickGap = 66, MaxFixAge = 90 };

    private NavigationMonitor _monitor;

    // After 10 s the speed may err by 2 × 0.5 + 0.004 × 81.35 = 1.325 m/s, and so the place by 2 × 100 + 13.25 m. That lets the
    // velocity turn by 0.23 m/s more. After 2,000 s it is 66.08 m/s, which acts 2.156 times over along the track: 285.1 km.
    [Theory]
    [InlineData(0, 10, 0, 212, 214.5, 0, 0)]
    [InlineData(0.3, 10, 0, 212, 214.5, 0, 0)]
    [InlineData(0, 10, 0, 0, 0, 1.54, 1.57)]
    [InlineData(0, 10, 1, 232, 234.5, 0, 0)]
    [InlineData(0, 2000, 0, 284e3, 286e3, 0, 0)]
    public void A_fix_may_stray_by_both_gates_and_what_other_forces_and_a_burn_can_do(
        double e, double seconds, double dv, double near, double far, double slow, double fast)
    {
        Trust(e);
        Assert.False(Offer(120 + seconds, Moved(At(120 + seconds, e), far, fast), dv));
        Assert.True(Offer(120 + seconds, Moved(At(120 + seconds, e), near, slow), dv));
    }

    // Over half a day the craft may gain 47.1 m/s × 43,200 s, a chord that it passes in 270.6 s; after a burn of 2 m/s, in 305.4 s.
    [Theory]
    [InlineData(0, 269, true)]
    [InlineData(0, 272, false)]
    [InlineData(2, 304, true)]
    [InlineData(2, 307, false)]
    public void After_half_a_day_the_first_fix_may_be_minutes_ahead(double dv, double ahead, bool believed)
    {
        Trust();
        Assert.Equal(believed, Offer(43320, At(43320 + ahead), dv));
    }

    [Fact]
    public void Wild_fixes_take_over_only_when_three_agree()
    {
        Trust();
        Assert.All([1, 2, 3, 4], tick => Assert.False(Offer(120 + tick, Moved(At(120 + tick), 1000 * tick, 0))));
        Assert.Equal([false, false, true], [.. Enumerable.Range(125, 3).Select(time => Offer(time, Moved(At(time), -1000, 0)))]);
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(66, false)]
    [InlineData(66.01, true)]
    [InlineData(-0.01, true)]
    public void The_clock_has_jumped_if_it_goes_back_or_past_the_longest_gap(double step, bool jumped)
    {
        _monitor.Start();
        Assert.False(_monitor.Jumps(1000, Craft));
        Assert.Equal(jumped, _monitor.Jumps(1000 + step, Craft));
    }

    [Fact]
    public void A_fix_is_fresh_from_its_greatest_age_to_now_if_it_is_later_than_the_last()
    {
        Trust();
        _monitor.Jumps(180, Craft);
        Assert.Equal([false, false, true, true, false], Fresh(100, 120, 121, 180, 181));
        _monitor.Jumps(210, Craft);
        Assert.Equal(Hold.None, _monitor.Judge(Craft, 0));
        _monitor.Jumps(240, Craft);
        Assert.Equal([false, true], Fresh(149, 150));
        Assert.Equal(Hold.StaleFix, _monitor.Judge(Craft, 0));

        bool[] Fresh(params double[] times) => [.. times.Select(time => _monitor.IsFresh(time, Craft))];
    }

    [Fact]
    public void Three_fixes_that_the_job_believes_end_a_doubt_of_the_clock()
    {
        _monitor.Jumps(0, Craft);
        _monitor.Jumps(1000, Craft);
        Assert.Equal([Hold.ClockJump, Hold.ClockJump, Hold.None], [Believed(), Believed(), Believed()]);
        _monitor.Offer(1000);
        Assert.Equal(Hold.ImplausibleFix, _monitor.Judge(Craft, 0));

        Hold Believed()
        {
            _monitor.Offer(1000);
            _monitor.TrustOffered();
            return _monitor.Judge(Craft, 0);
        }
    }

    [Fact]
    public void A_burn_ends_its_length_after_its_start() => Assert.Equal(130, new BurnCommand { Start = 100, Length = 30 }.End);

    private static State At(double time, double e = 0)
    {
        double a = 7e6 / (1 - e);
        (MeanOrbit orbit, State state) = (default, default);
        orbit.SetClassical(a, e, 1, 0, 0, time * Math.Sqrt(Mu / (a * a * a)));
        Conic.ToState(Mu, orbit, ref state);
        return state;
    }

    /// <summary>Moves a state across its orbit's plane.</summary>
    private static State Moved(State state, double metres, double speed)
    {
        Numerics.Vector pole = new() { Y = -Math.Sin(1), Z = Math.Cos(1) };
        state.Position.AddScaled(metres, pole);
        state.Velocity.AddScaled(speed, pole);
        return state;
    }

    private bool Offer(double time, State state, double dv = 0) => _monitor.Admits(time, state, Mu, dv, Craft);

    private void Trust(double e = 0)
    {
        _monitor.Jumps(120, Craft);
        Assert.Equal([false, false, true], [Offer(0, At(0, e)), Offer(60, At(60, e)), Offer(120, At(120, e))]);
    }
}

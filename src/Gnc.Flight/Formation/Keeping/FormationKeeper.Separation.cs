using Gnc.Flight.Orbits;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Formation;

// Passive separation: how it stands, when it will be lost, and the escape that restores it when no plan can be made.
internal partial struct FormationKeeper
{
    /// <summary>The most work in a forecast with an escape or a burn's check, in thousands of instructions on a Cortex-M7.</summary>
    public const int WatchCost = 550;

    /// <summary>The forecast crosses the warning time in this many steps, one at each tick.</summary>
    private const int ForecastSteps = 8;

    /// <summary>A plan may run along the limit, so only this share of it counts as a breach. An escape aims at the other share.</summary>
    private const double Breach = 0.9, Refuge = 1.3;

    /// <summary>The longest burn of an escape, as a share of an orbit.</summary>
    private const double LongestEscapeArc = 0.2;

    /// <summary>An escape is planned when so few orbits are left, and looks for clear times over so many half orbits.</summary>
    private const int EscapeOrbits = 2, EscapeTries = 16;

    public static double Separation(double[] w) => w[KeeperWatch.Separation];

    public static double UnsafeAt(double[] w) => w[KeeperWatch.UnsafeAt];

    public static double LastBurn(double[] w) => w[KeeperWatch.LastBurn];

    public static bool FixHasJumped(double[] w) => w[KeeperWatch.Jumped] > 0;

    public static bool GaveWayToJump(double[] w) => w[KeeperWatch.Jumped] == GaveWay;

    public static bool IsEscaping(double[] w) => w[KeeperWatch.Escaping] > 0 && BurnCount(w) > 0;

    /// <summary>Whether the limit is already broken, or will be after a burn of the chief's, which no plan allows for.</summary>
    public readonly bool IsInDanger(double[] w) => Separation(w) < LeastSeparation || Plan.Count(w, Layout.ChiefBurns) > 0;

    private readonly double LeastSeparation => Breach * Settings.Limits.MinSeparation - 3 * Settings.Noise;

    /// <summary>Finds the separation now, and one step further ahead than at the last call.</summary>
    public void Forecast(double now, double warningTime, double[] w)
    {
        if (_fixes < Settled / 2)
        {
            return;
        }

        double limit = Settings.Limits.MinSeparation;
        Launch(w);
        w[KeeperWatch.Separation] = SeparationAt(now, w);
        if (w[KeeperWatch.Separation] < limit)
        {
            w[KeeperWatch.UnsafeAt] = Max(now, 1e-3);
            w[KeeperWatch.Steps] = 0;
        }
        else if (limit > 0 && _fixes == Settled)
        {
            LookAhead(now, warningTime / ForecastSteps, w);
        }
    }

    /// <summary>Whether a burn, flown from the present estimate, keeps the separation, or at least does not lessen it.</summary>
    public bool KeepsApart(in Burn burn, double[] w)
    {
        if (Settings.Limits.MinSeparation == 0)
        {
            return true;
        }

        Launch(w);
        Follow(burn.Time, w);
        Kick(burn.Time, 1, in burn.DvRtn, w);
        return SeparationAt(burn.Time, w) >= Min(LeastSeparation, Breach * Separation(w));
    }

    /// <summary>
    /// When time is short, and planning has been refused or the plan may not be flown, lengthens δe along δi and takes out δa,
    /// wherever that leaves δλ. It keeps every limit but the separation, and is taken only if it widens that.
    /// </summary>
    public bool Escape(double earliest, double mostDv, double[] w)
    {
        if (mostDv == 0 || (_refusals == 0 && BurnCount(w) == 0) || _fixes < Settled || _doubts > 0)
        {
            return false;
        }

        ref RelativeFlight flight = ref _planner.Flight;
        earliest = Max(earliest, _notBefore);
        Launch(w);
        double period = flight.Model.Period;
        if (UnsafeAt(w) > earliest + EscapeOrbits * period)
        {
            return false;
        }

        // A weak thruster needs room for each burn's length.
        double longest = Min(ArcSeconds(mostDv, w), LongestEscapeArc * period);
        earliest += 0.5 * longest;
        Follow(earliest, w);
        Plan.Clear(w, Layout.Best);
        WriteEscape(earliest, Settings.Limits.MinSpacing + longest, w);
        if (!FitEscape(mostDv, longest, w))
        {
            return false;
        }

        double end = w[Plan.End(w, Layout.Best) - Plan.Stride + PlanBurn.Time], without = SeparationAt(end, w);
        Launch(w);
        for (int burn = Layout.Best + Plan.First; burn < Plan.End(w, Layout.Best); burn += Plan.Stride)
        {
            Follow(w[burn + PlanBurn.Time], w);
            Plan.Clear(w, Layout.Trial);
            Plan.AddScaled(w, Layout.Trial, flight.Time, burn, 1);
            flight.Fire(w, Kicked, w[KeeperWatch.Acceleration]);
        }

        if (SeparationAt(end, w) < without + (1 - Breach) / 2 * Settings.Limits.MinSeparation)
        {
            return false;
        }

        Plan.Copy(w, Layout.Best, Layout.Pending);
        w[KeeperWatch.Escaping] = 1;
        _hasPlan = false;
        return true;
    }

    private double SeparationAt(double time, double[] w)
    {
        Follow(time, w);
        return _planner.Flight.IsLost ? 0 : _planner.Flight.Separation(w);
    }

    private void LookAhead(double now, double step, double[] w)
    {
        if (w[KeeperWatch.Steps] == 0)
        {
            w[KeeperWatch.StepTime] = now;
            w[KeeperWatch.StepSeparation] = Separation(w);
        }

        double limit = Settings.Limits.MinSeparation, before = w[KeeperWatch.StepSeparation];
        double time = now + ++w[KeeperWatch.Steps] * step, separation = SeparationAt(time, w);
        if (separation < limit)
        {
            w[KeeperWatch.UnsafeAt] = time - (time - w[KeeperWatch.StepTime]) * (limit - separation) / (before - separation);
            w[KeeperWatch.Steps] = 0;
        }
        else if (w[KeeperWatch.Steps] == ForecastSteps)
        {
            w[KeeperWatch.UnsafeAt] = w[KeeperWatch.Steps] = 0;
        }
        else if (UnsafeAt(w) > 0)
        {
            w[KeeperWatch.UnsafeAt] = Max(UnsafeAt(w), time);
        }

        w[KeeperWatch.StepTime] = time;
        w[KeeperWatch.StepSeparation] = separation;
    }

    /// <summary>Writes the burns to <see cref="Layout.Best"/>, for the elements that the flight has come to.</summary>
    private void WriteEscape(double earliest, double spacing, double[] w)
    {
        ref RelativeElements now = ref _planner.Flight.Now;
        ref BurnLimits limits = ref Settings.Limits;
        double n = _planner.Flight.Model.Rates.N, refuge = Refuge * limits.MinSeparation, tilt = Hypot(now.Ix, now.Iy);
        double line = tilt > 0.1 * refuge ? Atan2(now.Iy, now.Ix) : Atan2(now.Ey, now.Ex);
        SinCos(line, out double sin, out double cos);

        // Lengthening δe along δi widens the ellipse across the track at each step, which turning it does not. With δa gone, the
        // least half-axis s of that ellipse has (along² + across² + δi² − s²)·s² = along²·δi². A radial burn leaves δa to be outreached.
        double least = refuge + (limits.NoTransverse ? Abs(now.A) : 0), wantedTilt = limits.NoNormal ? tilt : Max(tilt, Refuge * least);
        double along = now.Ex * cos + now.Ey * sin, across = now.Ey * cos - now.Ex * sin, s = Min(least, Breach * wantedTilt);
        double change = Max(s * Sqrt(1 + across * across / (wantedTilt * wantedTilt - s * s + 1e-9)) - Abs(along), 0);
        double turn = along < 0 ? line + Pi : line;
        if (!limits.NoTransverse)
        {
            // The pair may begin on either side of the orbit.
            double time = ClearTime(turn, earliest, Pi, w, out double side);
            Plan.Add(w, Layout.Best, time, 0, 0.25 * n * (side * change - now.A), 0);
            earliest = ClearTime(side > 0 ? turn + Pi : turn, time + spacing, TwoPi, w, out _);
            Plan.Add(w, Layout.Best, earliest, 0, 0.25 * n * (-side * change - now.A), 0);
        }
        else if (!limits.NoRadial)
        {
            earliest = ClearTime(turn + HalfPi, earliest, Pi, w, out double side);
            Plan.Add(w, Layout.Best, earliest, side * n * change, 0, 0);
        }

        if (tilt < wantedTilt)
        {
            double time = ClearTime(line, earliest + spacing, Pi, w, out double side);
            Plan.Add(w, Layout.Best, time, 0, 0, side * n * (wantedTilt - tilt));
        }
    }

    /// <summary>
    /// The first time outside the windows at which the chief is at a latitude, or a whole number of strides past it; or a
    /// negative time. The side is −1 if that is across the orbit from the latitude.
    /// </summary>
    private readonly double ClearTime(double latitude, double earliest, double stride, double[] w, out double side)
    {
        double rate = _planner.Flight.Model.Rates.Anomaly + _planner.Flight.Model.Rates.Periapsis;
        double strides = Ceiling((_chief.Latitude + rate * (earliest - _time) - latitude) / stride);
        for (int tries = 0; tries < EscapeTries; tries++, strides++)
        {
            double time = _time + (latitude + strides * stride - _chief.Latitude) / rate;
            if (BurnWindows.NearestClear(w, Layout.Windows, _windowCount, time, 0, 1) == time)
            {
                side = Cos(strides * stride) > 0 ? 1 : -1;
                return time;
            }
        }

        side = 0;
        return -1;
    }

    /// <summary>Scales the escape to the limits of Δv, and drops the burns that are too small. False if nothing can be flown.</summary>
    private readonly bool FitEscape(double mostDv, double longest, double[] w)
    {
        double scale = Min(1, mostDv / (Plan.Cost(w, Layout.Best) + 1e-12));
        for (int burn = Layout.Best + Plan.First; burn < Plan.End(w, Layout.Best); burn += Plan.Stride)
        {
            if (w[burn + PlanBurn.Time] < 0)
            {
                return false;
            }

            if (longest > 0)
            {
                scale = Min(scale, longest * w[KeeperWatch.Acceleration] / (Plan.Size(w, burn) + 1e-12));
            }

            if (Settings.Limits.MaxBurn > 0)
            {
                scale = Min(scale, Settings.Limits.MaxBurn / (Plan.Size(w, burn) + 1e-12));
            }
        }

        for (int burn = Plan.End(w, Layout.Best) - Plan.Stride; burn > Layout.Best; burn -= Plan.Stride)
        {
            Numerics.Linear.Scale(w, scale, burn + PlanBurn.Dv, PlanBurn.Axes);
            if (Plan.Size(w, burn) < Max(Settings.Limits.MinBurn, 1e-6))
            {
                Plan.Remove(w, Layout.Best, burn);
            }
        }

        return Plan.Count(w, Layout.Best) > 0;
    }
}

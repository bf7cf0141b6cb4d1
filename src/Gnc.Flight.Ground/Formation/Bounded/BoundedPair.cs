using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Ground.Propagation;
using Gnc.Flight.Numerics;
using Gnc.Flight.Orbits;
using Gnc.Flight.Propagation;

namespace Gnc.Flight.Ground.Formation;

/// <summary>A deputy that has the chief's nodal period and drift of the node, and so stays with it for years in a zonal field.</summary>
public sealed record BoundedPair
{
    internal const double Year = 365.25 * 86400;

    private BoundedPair()
    {
    }

    /// <summary>The deputy's new osculating state.</summary>
    public State Deputy { get; private init; }

    /// <summary>The Δv from the deputy's given orbit, m/s: one burn if it is at a node; otherwise one now, and a turn at a node.</summary>
    public double EntryDv { get; private init; }

    /// <inheritdoc cref="BoundedMotion.PeriapsisRateDifference"/>
    public double PeriapsisRateDifference { get; private init; }

    /// <summary>The drift that is left along and across the track, by integration, m a year; null if it was not refined.</summary>
    public (double Along, double Across)? YearlyDrift { get; private init; }

    /// <summary>Matches secular rates with the flight code, and then, if asked, the rates of integrated orbits.</summary>
    /// <param name="field">The zonal field, and where the flight code runs.</param>
    /// <param name="chief">The chief's osculating state.</param>
    /// <param name="deputy">The deputy's. See <see cref="BoundedMotion"/> for what it keeps.</param>
    /// <param name="refine">Whether to refine it on the ground. If that fails, the secular answer is given.</param>
    /// <exception cref="GncException">An orbit is near the critical inclination or the equator, or meets the surface.</exception>
    public static BoundedPair Design(OrbitElements field, State chief, State deputy, bool refine = true)
    {
        ArgumentNullException.ThrowIfNull(field);
        Link.ElementsCalls.MatchNodesReply secular = field.MatchNodes(chief, deputy);
        var pair = new BoundedPair { Deputy = secular.Matched, PeriapsisRateDifference = secular.PeriapsisRate };
        try
        {
            pair = refine && field.Body.J2 != 0 ? pair.Refined(ZonalField.Of(field), chief, deputy) : pair;
        }
        catch (GncException)
        {
            pair = pair with { YearlyDrift = null };
        }

        MeanOrbit mean = field.Mean(pair.Deputy);
        return mean.A * (1 - mean.Eccentricity()) > field.Body.Radius
            ? pair with { EntryDv = Entry(deputy, pair.Deputy, mean) }
            : throw new GncException(Status.PeriapsisTooLow);
    }

    /// <summary>A pair's drift along and across the track by integration, m a year; null if an orbit has no invariant curve.</summary>
    internal static (double Along, double Across)? Drift(OrbitElements elements, State chief, State deputy)
    {
        var field = ZonalField.Of(elements);
        try
        {
            return elements.Body.J2 == 0 ? (
                0, 0) : Drift(field.Mu, chief, InvariantCurve.MeanRates(field, chief), InvariantCurve.MeanRates(field, deputy));
        }
        catch (GncException)
        {
            return null;
        }
    }

    private static (double Along, double Across) Drift(
        double mu, State state, (double Period, double Drift) chief, (double Period, double Drift) deputy)
    {
        double a = Elementary.Exp(Elementary.Log(mu * chief.Period * chief.Period / (Math.Tau * Math.Tau)) / 3);
        double cos = state.Position.ToCartesian().Cross(state.Velocity.ToCartesian()).Unit.Z;
        double byNode = a * Year * (deputy.Drift / deputy.Period - chief.Drift / chief.Period);
        return (a * Year * (Math.Tau / deputy.Period - Math.Tau / chief.Period) + byNode * cos, byNode * Math.Sqrt(1 - cos * cos));
    }

    private static double Entry(State given, State matched, MeanOrbit orbit)
    {
        Cartesian before = given.Position.ToCartesian().Cross(given.Velocity.ToCartesian());
        Cartesian after = matched.Position.ToCartesian().Cross(matched.Velocity.ToCartesian());
        double r =
            given.Position.Norm(), fartherNode = orbit.A * (1 - orbit.Ex * orbit.Ex - orbit.Ey * orbit.Ey) / (1 - Math.Abs(orbit.Ex));
        return (matched.Position.ToCartesian() - given.Position.ToCartesian()).Norm < 1e-9 * r
            ? (after - before).Norm / r
            : Math.Abs(after.Norm - before.Norm) / r + (after.Unit - before.Unit).Norm * after.Norm / fartherNode;
    }

    /// <summary>Asks the secular method again and again for a mismatch that cancels what integration shows.</summary>
    private BoundedPair Refined(ZonalField field, State chief, State deputy)
    {
        double[] w = new double[ZonalMeanElements.WorkspaceLength];
        (ZonalMeanElements zonal, BoundedMotion secular, State matched) = (default, default, Deputy);
        zonal.SetField(field.Mu, field.Radius, field.Zonals, field.Zonals.Length + 1, w);
        (double period, double drift) = InvariantCurve.MeanRates(field, chief);
        for (int pass = 0; pass < 6; pass++)
        {
            (double ownPeriod, double ownDrift) = InvariantCurve.MeanRates(field, matched);
            (double along, double across) = Drift(field.Mu, chief, (period, drift), (ownPeriod, ownDrift));
            if (Elementary.Hypot(along, across) < 1)
            {
                return this with { Deputy = matched, YearlyDrift = (along, across) };
            }

            secular.PeriodBias += (ownPeriod - period) * Math.Sqrt(field.Mu / field.Radius) / field.Radius;
            secular.DriftBias += ownDrift - drift;
            GncException.ThrowIfRefused(secular.Match(ref zonal, chief, deputy, w, ref matched));
        }

        return this;
    }
}

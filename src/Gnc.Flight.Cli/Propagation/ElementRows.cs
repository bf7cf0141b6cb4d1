using Gnc.Flight.Numerics;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Cli.Propagation;

/// <summary>Between the core's elements, in radians, and a scenario's or a result's, in degrees.</summary>
internal static class ElementRows
{
    public static KeplerianElements Osculating(string field, ClassicalElements given)
    {
        string? fault = given.TrueAnomalyDeg is null && given.MeanAnomalyDeg is null ? "needs one of true_anomaly_deg and mean_anomaly_deg."
            : given.E == 1 || given.A == 0 || given.A > 0 != given.E < 1 ? "needs a positive a_m with e below 1, or a negative a_m with e above 1."
            : given.E > 1 && (given.MeanAnomalyDeg is not null || field == "mean") ? "is a hyperbola, which has only osculating elements with a true anomaly."
            : null;
        KeplerianElements elements = fault is not null ? throw new InputException(field, fault) : new()
        {
            A = given.A,
            E = given.E,
            Inclination = given.Inclination * Angle.Degree,
            Node = given.RaanDeg * Angle.Degree,
            Periapsis = given.ArgpDeg * Angle.Degree,
            TrueAnomaly = given.TrueAnomalyDeg * Angle.Degree ?? Kepler.TrueFromEccentric(Kepler.EccentricAnomaly(given.MeanAnomalyDeg!.Value * Angle.Degree, given.E), given.E),
        };

        // A result shows both anomalies, and may be given back as it is.
        return given is { TrueAnomalyDeg: not null, MeanAnomalyDeg: { } mean } && Math.Abs(Angle.Signed(mean * Angle.Degree - MeanAnomaly(elements))) > 1e-9
            ? throw new InputException(field, "has a true_anomaly_deg and a mean_anomaly_deg that disagree; give one of them.")
            : elements;
    }

    public static MeanOrbit Mean(ClassicalElements given)
    {
        KeplerianElements elements = Osculating("mean", given);
        MeanOrbit mean = default;
        mean.SetClassical(elements.A, elements.E, elements.Inclination, elements.Node, elements.Periapsis, MeanAnomaly(elements));
        return mean;
    }

    public static ClassicalElements Row(KeplerianElements elements) => new()
    {
        A = elements.A,
        E = elements.E,
        Inclination = elements.Inclination / Angle.Degree,
        RaanDeg = Degrees(elements.Node),
        ArgpDeg = Degrees(elements.Periapsis),
        TrueAnomalyDeg = Degrees(elements.TrueAnomaly),
        MeanAnomalyDeg = elements.E < 1 ? Degrees(MeanAnomaly(elements)) : null,
    };

    public static ClassicalElements Row(MeanOrbit mean)
    {
        double periapsis = Elementary.Atan2(mean.Ey, mean.Ex);
        return new()
        {
            A = mean.A,
            E = mean.Eccentricity(),
            Inclination = mean.Inclination / Angle.Degree,
            RaanDeg = Degrees(mean.Node),
            ArgpDeg = Degrees(periapsis),
            MeanAnomalyDeg = Degrees(mean.Latitude - periapsis),
        };
    }

    public static EquinoctialRow Row(EquinoctialElements e) => new(e.A, e.Ex, e.Ey, e.Qx, e.Qy, Degrees(e.MeanLongitude), e.Retrograde);

    public static ModifiedRow Row(ModifiedEquinoctialElements e) => new(e.P, e.F, e.G, e.H, e.K, Degrees(e.TrueLongitude), e.Retrograde);

    public static PolarNodalRow Row(PolarNodalElements e) => new(e.Radius, Degrees(e.Latitude), Degrees(e.Node), e.RadialSpeed, e.Momentum, e.PolarMomentum);

    /// <summary>In [0, 360), even where the last angle below 2π rounds up.</summary>
    private static double Degrees(double angle) => Angle.Positive(angle) / Angle.Degree % 360;

    private static double MeanAnomaly(KeplerianElements elements) => Kepler.MeanAnomaly(Kepler.EccentricFromTrue(elements.TrueAnomaly, elements.E), elements.E);
}

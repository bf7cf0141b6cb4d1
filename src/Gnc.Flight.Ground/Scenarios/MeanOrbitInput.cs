using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Gnc.Flight.Numerics;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Ground.Scenarios;

/// <summary>Mean elements in a scenario.</summary>
internal sealed class MeanOrbitInput
{
    [JsonPropertyName("a_m"), Range(1e-3, 1e14), Description("Mean semi-major axis.")]
    public required double A { get; set; }

    [Range(0, 1e6), Description("Eccentricity, at most 0.9.")]
    public double E { get; set; }

    [Range(0, 180), Description("Inclination.")]
    public required double IDeg { get; set; }

    [Range(-36000, 36000), Description("Right ascension of the ascending node.")]
    public double RaanDeg { get; set; }

    [Range(-36000, 36000), Description("Argument of periapsis.")]
    public double ArgpDeg { get; set; }

    [Range(-36000, 36000), Description("Mean anomaly at t = 0.")]
    public double MeanAnomalyDeg { get; set; }

    public MeanOrbit ToOrbit()
    {
        MeanOrbit orbit = default;
        orbit.SetClassical(A, E, IDeg * Angle.Degree, RaanDeg * Angle.Degree, ArgpDeg * Angle.Degree, MeanAnomalyDeg * Angle.Degree);
        return orbit;
    }

    public static MeanOrbitInput From(MeanOrbit orbit)
    {
        double periapsis = orbit.Eccentricity() > 0 ? Elementary.Atan2(orbit.Ey, orbit.Ex) : 0;
        return new()
        {
            A = orbit.A,
            E = orbit.Eccentricity(),
            IDeg = orbit.Inclination / Angle.Degree,
            RaanDeg = Angle.Positive(orbit.Node) / Angle.Degree,
            ArgpDeg = Angle.Positive(periapsis) / Angle.Degree,
            MeanAnomalyDeg = Angle.Positive(orbit.Latitude - periapsis) / Angle.Degree,
        };
    }
}

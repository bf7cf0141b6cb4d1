using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Gnc.Flight.Cli.Scenarios;

namespace Gnc.Flight.Cli.Propagation;

internal sealed class ElementsScenario : Scenario
{
    [Description("The orbit as a state. Give this, keplerian or mean.")]
    public StateInput? State { get; set; }

    [Description("The orbit as osculating elements.")]
    public ClassicalElements? Keplerian { get; set; }

    [Description("The orbit as mean elements in the zonal field.")]
    public ClassicalElements? Mean { get; set; }

    [Description("The central body's constants, where they differ from the Earth's.")]
    public BodyInput? Body { get; set; }

    [Description("An ICGEM file whose zonals replace body.")]
    public string? GravityFile { get; set; }

    [Range(2, Flight.Propagation.ZonalMeanElements.MaxDegree), Description("The degree at which to cut that file; 50 unless given.")]
    public int? Degree { get; set; }

    [Range(-1e9, 1e9), Description("If given, the result also holds the equinoctial partials, and the two-body transition matrix over this time.")]
    public double? TransitionS { get; set; }

    [Length(3, 3), Range(-1e8, 1e8), Description("If given, the result also holds the modified equinoctial elements' rates under this acceleration.")]
    public double[]? AccelerationRtnMps2 { get; set; }
}

/// <summary>Classical elements in degrees, as a scenario gives them and a result shows them.</summary>
internal sealed class ClassicalElements
{
    [JsonPropertyName("a_m"), Range(-1e14, 1e14), Description("Semi-major axis; negative on a hyperbola.")]
    public required double A { get; set; }

    [Range(0, 1e6), Description("Eccentricity.")]
    public required double E { get; set; }

    [JsonPropertyName("i_deg"), Range(0.0, 180), Description("Inclination.")]
    public required double Inclination { get; set; }

    [Range(-1e6, 1e6), Description("Right ascension of the ascending node.")]
    public double RaanDeg { get; set; }

    [Range(-1e6, 1e6), Description("Argument of periapsis.")]
    public double ArgpDeg { get; set; }

    [Range(-1e6, 1e6), Description("True anomaly. Give this or mean_anomaly_deg.")]
    public double? TrueAnomalyDeg { get; set; }

    [Range(-1e6, 1e6), Description("Mean anomaly, on an ellipse.")]
    public double? MeanAnomalyDeg { get; set; }
}

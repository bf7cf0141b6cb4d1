using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Gnc.Flight.Ground.Formation;
using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Ground.Scenarios;

namespace Gnc.Flight.Hil.Scenarios;

internal sealed class FormationMission : ReconfigurationScenario
{
    [Length(6, 6), Range(0.01, 1e9), Description("The half-widths of the box about target_roe_m.")]
    public required double[] BoxM { get; set; }

    [Range(0, 1e8), Description("How long to keep the formation after duration_s.")]
    public double KeepS { get; set; }

    [Range(1, 1e8), Description("How far ahead a drift out of the box is looked for, and the time allowed to correct it; two orbits unless given.")]
    public double? HorizonS { get; set; }
}

internal sealed class PredictionMission
{
    [Description("The mean elements at t = 0.")]
    public required MeanOrbitInput Orbit { get; set; }

    [Range(1, 1e8), Description("How long fixes come for.")]
    public required double DurationS { get; set; }

    [Range(1, 1e7), Description("How far past that to predict.")]
    public double AheadS { get; set; } = 86400;
}

internal sealed record EarthInput
{
    [Description("An ICGEM file of the true field. Without one it is EGM2008 to degree 8.")]
    public string? GravityFile { get; set; }

    [Range(2, GravityField.MaxDegree), Description("The true field's degree and order.")]
    public int Degree { get; set; } = 8;

    [JsonPropertyName("density_kgpm3"), Range(0, 1e-8), Description("The air's density at the first mean altitude, or one scale height above the periapsis if that is lower.")]
    public double Density { get; set; }

    [Range(1e4, 1e6), Description("The rise in which the density falls by a factor of e.")]
    public double ScaleHeightM { get; set; } = 60000;

    [JsonPropertyName("drag_area_m2pkg"), Range(0, 1), Description("The craft's drag coefficient times its area, over its mass.")]
    public double DragArea { get; set; } = 0.01;

    [JsonPropertyName("chief_drag_area_m2pkg"), Range(0, 1), Description("The same for a formation's chief.")]
    public double ChiefDragArea { get; set; } = 0.01;
}

using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Gnc.Flight.Ground.Scenarios;

namespace Gnc.Flight.Hil.Scenarios;

/// <summary>A closed loop to fly: one mission, the craft, what goes wrong, and what counts as passing.</summary>
internal sealed class BenchScenario : Scenario
{
    [Description("What the scenario is called in reports.")]
    public string Name { get; set; } = "bench";

    [Range(0, int.MaxValue), Description("The seed of every error and fault.")]
    public int Seed { get; set; } = 1;

    [Range(0.1, 3600), Description("The time between ticks, each with one fix: 60 s for a formation, 1/24 of a lunar orbit, or 120 s for prediction, unless given.")]
    public double? TickS { get; set; }

    [Description("Reconfigure a formation, then keep it. Give this, lunar or prediction.")]
    public FormationMission? Formation { get; set; }

    [Description("Keep a low lunar orbit: the keys of gnc stationkeep.")]
    public Ground.Lunar.LunarScenario? Lunar { get; set; }

    [Description("Fit an Earth orbit to the fixes, then predict it.")]
    public PredictionMission? Prediction { get; set; }

    [Description("The true forces about the Earth.")]
    public EarthInput Earth { get; set; } = new();

    [Description("What the flight program is told of the craft and its operators' rules.")]
    public VehicleInput Vehicle { get; set; } = new();

    [Description("The errors of the fixes.")]
    public NavigationInput Navigation { get; set; } = new();

    [Description("The errors of the burns.")]
    public ThrusterInput Thruster { get; set; } = new();

    [Length(0, 1000), Description("What goes wrong, and when.")]
    public Fault[] Faults { get; set; } = [];

    [Description("Limits judged on the truth, besides those that every run must meet.")]
    public CriteriaInput Criteria { get; set; } = new();
}

internal sealed class CriteriaInput
{
    [Range(0, 1e6), Description("The most Δv that the thruster may truly give.")]
    public double? MaxDvMps { get; set; }

    [Range(0, 1e9), Description("A formation: the least true distance between the craft.")]
    public double? MinDistanceM { get; set; }

    [Range(0, 1e9), Description("A formation: how long after its duration_s it may take to enter the box.")]
    public double GraceS { get; set; }

    [Range(0, 1e9), Description("Prediction: the greatest error over ahead_s; 1,000 m unless given.")]
    public double? MaxErrorM { get; set; }
}

[JsonSerializable(typeof(BenchScenario))]
[JsonSerializable(typeof(SeedResult))]
internal sealed partial class BenchJson : JsonSerializerContext;

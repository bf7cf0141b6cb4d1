using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Gnc.Flight.Cli.Scenarios;
using Gnc.Flight.Propagation;

namespace Gnc.Flight.Cli.Propagation;

internal sealed class PropagateScenario : Scenario
{
    [Description("The state at t = 0.")]
    public required StateInput State { get; set; }

    [Description("The model; intermediary unless given.")]
    public PropagationModel Model { get; set; }

    [Range(0, Propagator.MaxTime), Description("The time of the last state.")]
    public required double DurationS { get; set; }

    [Range(1e-6, 1e300), Description("The spacing of the states; 60 unless given. It is never an integrator's step.")]
    public double StepS { get; set; } = 60;

    [Description("The central body's constants, where they differ from the Earth's. Not for tesseral.")]
    public BodyInput? Body { get; set; }

    [Description("For tesseral: the Earth's field as an ICGEM file; EGM2008's built-in terms unless given.")]
    public string? GravityFile { get; set; }

    [Range(-1.0, 0), Description("For tesseral: the rate at which drag changes the semi-major axis.")]
    public double? DecayMps { get; set; }
}

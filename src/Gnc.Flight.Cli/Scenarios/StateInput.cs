using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Cli.Scenarios;

/// <summary>A state in a scenario.</summary>
internal sealed class StateInput
{
    [Length(3, 3), Range(-1e14, 1e14), Description("Osculating position, in inertial axes with z along the body's pole.")]
    public double[]? PositionM { get; set; }

    [Length(3, 3), Range(-1e8, 1e8), Description("Osculating velocity, in the same axes.")]
    public double[]? VelocityMps { get; set; }

    public State Resolve(string field, Scenario scenario, RunContext context) => new()
    {
        Position = (PositionM ?? throw new InputException($"{field}.position_m", "is required.", "missing_key")).ToVector(),
        Velocity = (VelocityMps ?? throw new InputException($"{field}.velocity_mps", "is required.", "missing_key")).ToVector(),
    };
}

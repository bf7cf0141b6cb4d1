using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Cli.Scenarios;

/// <summary>A scenario's <c>body</c>: the Earth of EGM96, but for the constants given.</summary>
internal sealed class BodyInput
{
    [Range(1e-3, 1e22), Description("Gravitational parameter.")]
    public double? MuM3ps2 { get; set; }

    [Range(1e-3, 1e10), Description("Reference radius of the harmonics.")]
    public double? RadiusM { get; set; }

    [Range(-0.1, 0.1), Description("The second zonal harmonic, unnormalised.")]
    public double? J2 { get; set; }

    [Range(-0.1, 0.1), Description("The third zonal harmonic, unnormalised.")]
    public double? J3 { get; set; }

    [Range(-0.1, 0.1), Description("The fourth zonal harmonic, unnormalised.")]
    public double? J4 { get; set; }

    public static Body Resolve(BodyInput? input)
    {
        Body earth = default;
        earth.SetEarth();
        return new Body
        {
            Mu = input?.MuM3ps2 ?? earth.Mu,
            Radius = input?.RadiusM ?? earth.Radius,
            J2 = input?.J2 ?? earth.J2,
            J3 = input?.J3 ?? earth.J3,
            J4 = input?.J4 ?? earth.J4,
        };
    }
}

using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Gnc.Flight.Ground.Propagation;
using Gnc.Flight.Ground.Truth;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Cli.Scenarios;

internal enum BodyName
{
    Earth,
    Moon,
    Mars,
    Venus,
    Sun,
}

/// <summary>A scenario's <c>body</c>: one of those known by name, but for the constants given.</summary>
[Shorthand("name")]
internal sealed class BodyInput
{
    [Description("The body whose constants stand for those not given; the Earth unless given.")]
    public BodyName? Name { get; set; }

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

    /// <summary>Whether its size or mass is over 1% from the named body's, whose harmonics then do not belong to it.</summary>
    private bool IsAnother =>
        Math.Abs((MuM3ps2 / Known(Name).Mu ?? 1) - 1) > 0.01 || Math.Abs((RadiusM / Known(Name).Radius ?? 1) - 1) > 0.01;

    public static Body Resolve(BodyInput? input)
    {
        Body known = Known(input?.Name);
        return new Body
        {
            Mu = input?.MuM3ps2 ?? known.Mu,
            Radius = input?.RadiusM ?? known.Radius,
            J2 = input?.J2 ?? known.J2,
            J3 = input?.J3 ?? known.J3,
            J4 = input?.J4 ?? known.J4,
        };
    }

    /// <summary>The same, with a warning if a harmonic up to the degree that the job uses was left as another body's.</summary>
    public static Body Resolve(BodyInput? input, int degree, RunContext context)
    {
        Body body = Resolve(input);
        (string Key, double? Given, double Used)[] harmonics =
            [("j2", input?.J2, body.J2), ("j3", input?.J3, body.J3), ("j4", input?.J4, body.J4)];
        string borrowed = string.Join(", ", harmonics.Take(degree - 1).Where(j => j.Given is null && j.Used != 0).Select(j => j.Key));
        if (input is { IsAnother: true } && borrowed.Length > 0)
        {
            string name = JsonFormat.Name(input.Name ?? BodyName.Earth);
            context.Doubt(
                $"body: its mu_m3ps2 or radius_m is another body's, but it keeps {borrowed} of \"{name}\". Give them, or a name.");
        }

        return body;
    }

    /// <summary>The body without a J3 or J4 that is not its own: one left to another body, or to one whose J2 was made 0.</summary>
    public static Body WithOwnHarmonics(BodyInput? input, Body body) =>
        input is { IsAnother: true } or { J2: 0 } ? body with { J3 = input.J3 ?? 0, J4 = input.J4 ?? 0 } : body;

    /// <summary>From EGM96, GRGM1200A, JGMRO120D and MGNP180U. The Sun is a point mass.</summary>
    private static Body Known(BodyName? name) => name switch
    {
        BodyName.Moon => new() { Mu = 4.90279980693e12, Radius = 1738000, J2 = 2.032204e-4, J3 = 8.45954e-6, J4 = -9.70438e-6 },
        BodyName.Mars => new() { Mu = 4.282837e13, Radius = 3396000, J2 = 1.95661e-3, J3 = 3.1476e-5, J4 = -1.5387e-5 },
        BodyName.Venus => new() { Mu = 3.24858592e14, Radius = 6051000, J2 = 4.4044e-6, J3 = -2.1082e-6, J4 = -2.1474e-6 },
        BodyName.Sun => new() { Mu = SunAndMoon.SunMu, Radius = 6.957e8 },
        _ => PropagationSettings.Earth,
    };
}

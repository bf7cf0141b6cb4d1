using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Numerics;

namespace Gnc.Flight.Ground.Truth;

/// <summary>A third body's pull on the craft, less its pull on the central body.</summary>
/// <param name="mu">The third body's gravitational parameter, m³/s².</param>
/// <param name="place">Where it is at a time, from the central body, m.</param>
internal sealed class Tide(double mu, Func<double, Cartesian> place) : IForce
{
    /// <summary>The Earth at its mean place on the Moon's x axis, in Moon-fixed axes.</summary>
    public static Tide EarthAtMoon { get; } = new(3.986004415e14, _ => new(3.844e8, 0, 0));

    /// <summary>The Sun, which circles in the equator once a year from the x axis, in inertial axes.</summary>
    public static Tide MeanSun { get; } = new(SunAndMoon.SunMu, time =>
    {
        Elementary.SinCos(time * (2 * Math.PI / (365.25636 * 86400)), out double sin, out double cos);
        return SunAndMoon.AstronomicalUnit * new Cartesian(cos, sin, 0);
    });

    public Cartesian Acceleration(double time, Cartesian position, Cartesian velocity) => Pull(mu, place(time), position);

    public static Cartesian Pull(double mu, Cartesian body, Cartesian position)
    {
        Cartesian toBody = body - position;
        double near = toBody.Norm, far = body.Norm;
        return (mu / (near * near * near)) * toBody - (mu / (far * far * far)) * body;
    }
}

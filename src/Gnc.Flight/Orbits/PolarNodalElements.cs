using Gnc.Flight.Numerics;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Orbits;

/// <summary>Polar-nodal (Hill's) variables. They hold the inclination as a cosine, so within 1e-8 rad of the equator it reads as 0 or π.</summary>
public struct PolarNodalElements
{
    /// <summary>The distance r, m.</summary>
    public double Radius;

    /// <summary>The argument of latitude θ; as an output, in [0, 2π) rad.</summary>
    public double Latitude;

    /// <summary>The node ν, which is 0 on an equatorial orbit; as an output, in [0, 2π) rad.</summary>
    public double Node;

    /// <summary>R, m/s.</summary>
    public double RadialSpeed;

    /// <summary>The angular momentum Θ, m²/s.</summary>
    public double Momentum;

    /// <summary>Its z component N, m²/s.</summary>
    public double PolarMomentum;

    internal readonly Status Check() =>
        !(IsFinite(Radius, Latitude, Node) && IsFinite(RadialSpeed, Momentum, PolarMomentum)) ? Status.NotFinite
        : Radius < 1e-6 || Radius > 1e15 || Momentum < 1e-30 || Momentum > 1e23 || Abs(PolarMomentum) > Momentum ? Status.OutOfRange
        : Abs(RadialSpeed) > 1e9 || Max(Abs(Latitude), Abs(Node)) > 1e7 ? Status.OutOfRange
        : Status.Ok;

    internal void Transfer(ref Wire wire)
    {
        wire.Numbers(ref Radius, ref Latitude, ref Node);
        wire.Numbers(ref RadialSpeed, ref Momentum, ref PolarMomentum);
    }
}

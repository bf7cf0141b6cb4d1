using Gnc.Flight.Numerics;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Orbits;

/// <summary>The classical osculating elements of an ellipse or a hyperbola.</summary>
public struct KeplerianElements
{
    /// <summary>Semi-major axis, m; negative on a hyperbola.</summary>
    public double A;

    /// <summary>Eccentricity.</summary>
    public double E;

    /// <summary>Inclination, in [0, π] rad.</summary>
    public double Inclination;

    /// <summary>Right ascension of the ascending node, which is 0 on an equatorial orbit; as an output, in [0, 2π) rad.</summary>
    public double Node;

    /// <summary>Argument of periapsis, which is 0 on a circular orbit; as an output, in [0, 2π) rad.</summary>
    public double Periapsis;

    /// <summary>True anomaly; as an output, in [0, 2π) rad.</summary>
    public double TrueAnomaly;

    internal readonly Status Check() =>
        !(IsFinite(A, E, Inclination) && IsFinite(Node, Periapsis, TrueAnomaly)) ? Status.NotFinite
        : E < 0 || E > 1e12 || Abs(A) > 1e30 || (A > 0) != (E < 1) || Inclination < 0 || Inclination > Pi ? Status.OutOfRange
        : Max(Abs(Node), Abs(Periapsis), Abs(TrueAnomaly)) > 1e6 ? Status.OutOfRange
        : Status.Ok;

    internal void Transfer(ref Wire wire)
    {
        wire.Numbers(ref A, ref E, ref Inclination);
        wire.Numbers(ref Node, ref Periapsis, ref TrueAnomaly);
    }
}

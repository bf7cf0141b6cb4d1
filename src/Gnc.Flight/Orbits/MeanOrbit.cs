using Gnc.Flight.Numerics;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Orbits;

/// <summary>Mean elements, in a form that has no trouble at e = 0. On an equatorial orbit the node is 0.</summary>
public struct MeanOrbit
{
    /// <summary>Semi-major axis, m.</summary>
    public double A;

    /// <summary>e cos ω.</summary>
    public double Ex;

    /// <summary>e sin ω.</summary>
    public double Ey;

    /// <summary>Inclination, in [0, π] rad.</summary>
    public double Inclination;

    /// <summary>Right ascension of the ascending node; as an output, in [0, 2π) rad.</summary>
    public double Node;

    /// <summary>Mean argument of latitude, M + ω; as an output, in [0, 2π) rad.</summary>
    public double Latitude;

    /// <summary>Sets the elements from the classical ones: metres and radians.</summary>
    public void SetClassical(double a, double e, double inclination, double node, double argumentOfPeriapsis, double meanAnomaly)
    {
        // What is not finite is passed on for a job to refuse, with no arithmetic done on it.
        bool finite = IsFinite(e, argumentOfPeriapsis, meanAnomaly);
        SinCos(finite ? argumentOfPeriapsis : 0, out double sin, out double cos);
        A = a;
        Ex = finite ? e * cos : e;
        Ey = finite ? e * sin : argumentOfPeriapsis;
        Inclination = inclination;
        Node = node;
        Latitude = finite ? argumentOfPeriapsis + meanAnomaly : meanAnomaly;
    }

    /// <inheritdoc cref="Vector.CopyFrom"/>
    public void CopyFrom(in MeanOrbit other)
    {
        A = other.A;
        Ex = other.Ex;
        Ey = other.Ey;
        Inclination = other.Inclination;
        Node = other.Node;
        Latitude = other.Latitude;
    }

    internal readonly double Eccentricity() => Hypot(Ex, Ey);

    internal readonly Status Check() =>
        !(IsFinite(A, Ex, Ey) && IsFinite(Inclination, Node, Latitude)) ? Status.NotFinite
        : A <= 0 || Max(Abs(Ex), Abs(Ey)) >= 1 || Eccentricity() >= 1 ? Status.UnboundOrbit
        : A < 1e-6 || A > 1e14 || Inclination < 0 || Inclination > Pi || Max(Abs(Node), Abs(Latitude)) > 1e7 ? Status.OutOfRange
        : Status.Ok;

    internal void Transfer(ref Wire wire)
    {
        wire.Numbers(ref A, ref Ex, ref Ey);
        wire.Numbers(ref Inclination, ref Node, ref Latitude);
    }
}

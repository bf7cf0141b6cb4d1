using Gnc.Flight.Numerics;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Orbits;

/// <summary>Osculating equinoctial elements of an ellipse (Broucke and Cefola 1972), with ϖ = ω + I·Ω and I the retrograde factor.</summary>
public struct EquinoctialElements
{
    /// <summary>Semi-major axis, m.</summary>
    public double A;

    /// <summary>e cos ϖ, often called k.</summary>
    public double Ex;

    /// <summary>e sin ϖ, often called h.</summary>
    public double Ey;

    /// <summary>tanᴵ(i/2) cos Ω, often called q.</summary>
    public double Qx;

    /// <summary>tanᴵ(i/2) sin Ω, often called p.</summary>
    public double Qy;

    /// <summary>M + ϖ; as an output, in [0, 2π) rad.</summary>
    public double MeanLongitude;

    /// <summary>Whether the retrograde factor I is −1. As an output it is so beyond an inclination of 170°.</summary>
    public bool Retrograde;

    internal void Load(double[] w, int at)
    {
        A = w[at];
        Ex = w[at + 1];
        Ey = w[at + 2];
        Qx = w[at + 3];
        Qy = w[at + 4];
        MeanLongitude = w[at + 5];
    }

    internal readonly void Store(double[] w, int at)
    {
        w[at] = A;
        w[at + 1] = Ex;
        w[at + 2] = Ey;
        w[at + 3] = Qx;
        w[at + 4] = Qy;
        w[at + 5] = MeanLongitude;
    }

    internal readonly Status Check() =>
        !(IsFinite(A, Ex, Ey) && IsFinite(Qx, Qy, MeanLongitude)) ? Status.NotFinite
        : A <= 0 || Max(Abs(Ex), Abs(Ey)) >= 1 || Ex * Ex + Ey * Ey > 1 - 1e-12 ? Status.UnboundOrbit
        : A < 1e-6 || A > 1e14 || Max(Abs(Qx), Abs(Qy)) > 1e6 || Abs(MeanLongitude) > 1e7 ? Status.OutOfRange
        : Status.Ok;

    internal void Transfer(ref Wire wire)
    {
        wire.Numbers(ref A, ref Ex, ref Ey);
        wire.Numbers(ref Qx, ref Qy, ref MeanLongitude);
        wire.Flag(ref Retrograde);
    }
}

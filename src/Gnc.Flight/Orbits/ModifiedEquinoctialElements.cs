using Gnc.Flight.Numerics;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Orbits;

/// <summary>Osculating modified equinoctial elements of any conic, with ϖ = ω + I·Ω and I the retrograde factor.</summary>
public struct ModifiedEquinoctialElements
{
    /// <summary>Semi-latus rectum, m.</summary>
    public double P;

    /// <summary>e cos ϖ.</summary>
    public double F;

    /// <summary>e sin ϖ.</summary>
    public double G;

    /// <summary>tanᴵ(i/2) cos Ω.</summary>
    public double H;

    /// <summary>tanᴵ(i/2) sin Ω.</summary>
    public double K;

    /// <summary>The true anomaly plus ϖ; as an output, in [0, 2π) rad.</summary>
    public double TrueLongitude;

    /// <summary>Whether the retrograde factor I is −1. As an output it is so beyond an inclination of 170°.</summary>
    public bool Retrograde;

    /// <inheritdoc cref="Vector.CopyFrom"/>
    public void CopyFrom(in ModifiedEquinoctialElements other)
    {
        P = other.P;
        F = other.F;
        G = other.G;
        H = other.H;
        K = other.K;
        TrueLongitude = other.TrueLongitude;
        Retrograde = other.Retrograde;
    }

    internal readonly Status Check() =>
        !(IsFinite(P, F, G) && IsFinite(H, K, TrueLongitude)) ? Status.NotFinite
        : P < 1e-30 || P > 1e30 || Max(Abs(F), Abs(G)) > 1e12 || Max(Abs(H), Abs(K)) > 1e6 || Abs(TrueLongitude) > 1e7 ? Status.OutOfRange
        : Status.Ok;

    internal void Transfer(ref Wire wire)
    {
        wire.Numbers(ref P, ref F, ref G);
        wire.Numbers(ref H, ref K, ref TrueLongitude);
        wire.Flag(ref Retrograde);
    }
}

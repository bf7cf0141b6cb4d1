using Gnc.Flight.Numerics;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Orbits;

/// <summary>The central body and its low zonal harmonics, unnormalised.</summary>
public struct Body
{
    /// <summary>Gravitational parameter, from 1e-3 to 1e22 m³/s².</summary>
    public double Mu;

    /// <summary>Reference radius of the harmonics, from 1e-3 to 1e10 m.</summary>
    public double Radius;

    /// <summary>The second zonal harmonic, at most 0.1 in size.</summary>
    public double J2;

    /// <summary>The third zonal harmonic, at most 0.1 in size.</summary>
    public double J3;

    /// <summary>The fourth zonal harmonic, at most 0.1 in size.</summary>
    public double J4;

    /// <summary>Becomes the Earth of EGM96.</summary>
    public void SetEarth()
    {
        Mu = 3.986004415e14;
        Radius = 6378136.3;
        J2 = 1.0826266835531513e-3;
        J3 = -2.5326564853322355e-6;
        J4 = -1.619621591367e-6;
    }

    /// <inheritdoc cref="Vector.CopyFrom"/>
    public void CopyFrom(in Body other)
    {
        Mu = other.Mu;
        Radius = other.Radius;
        J2 = other.J2;
        J3 = other.J3;
        J4 = other.J4;
    }

    internal readonly Status Check() =>
        !(IsFinite(Mu, Radius, J2) && IsFinite(J3) && IsFinite(J4)) ? Status.NotFinite
        : Mu < 1e-3 || Mu > 1e22 || Radius < 1e-3 || Radius > 1e10 || Max(Abs(J2), Abs(J3), Abs(J4)) > 0.1 ? Status.InvalidBody
        : Status.Ok;

    internal void Transfer(ref Wire wire)
    {
        wire.Numbers(ref Mu, ref Radius, ref J2);
        wire.Numbers(ref J3, ref J4);
    }
}

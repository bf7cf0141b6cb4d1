using Gnc.Flight.Numerics;

namespace Gnc.Flight.Orbits;

/// <summary>An impulse.</summary>
public struct Burn
{
    /// <summary>Seconds from the start of the plan or mission.</summary>
    public double Time;

    /// <summary>Metres a second, in the burning craft's own radial, transverse and normal axes.</summary>
    public Vector DvRtn;

    /// <inheritdoc cref="Vector.CopyFrom"/>
    public void CopyFrom(in Burn other)
    {
        Time = other.Time;
        DvRtn.CopyFrom(in other.DvRtn);
    }

    internal void Transfer(ref Wire wire)
    {
        wire.Number(ref Time);
        DvRtn.Transfer(ref wire);
    }
}

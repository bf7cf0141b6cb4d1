namespace Gnc.Flight.Orbits;

/// <summary>Axes that follow a craft or its orbit. The numbers travel in frames and never change.</summary>
public enum LocalFrame
{
    /// <summary>Radial, transverse and normal.</summary>
    Rtn = 0,

    /// <summary>Local vertical, local horizontal: transverse, against the normal, and down.</summary>
    Lvlh = 1,

    /// <summary>As <see cref="Lvlh"/>, but pitched so that x is along the velocity.</summary>
    Tangent = 2,

    /// <summary>To periapsis, a quarter turn ahead, and normal. On a circular orbit x is at the node.</summary>
    Perifocal = 3,
}

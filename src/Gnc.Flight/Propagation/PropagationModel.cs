namespace Gnc.Flight.Propagation;

/// <summary>A way to propagate an orbit. The numbers travel in frames and never change.</summary>
public enum PropagationModel
{
    /// <summary>The best analytical model for J2 to J4 on low orbits.</summary>
    Intermediary = 0,

    /// <summary>Two-body motion on an ellipse.</summary>
    Kepler = 1,

    /// <summary>The first intermediary of Hautesserres and Lara (2016), as published: J2 and J4.</summary>
    Intermediary1 = 2,

    /// <summary>Their second intermediary, as published, which adds the long-period terms of J3.</summary>
    Intermediary2 = 3,

    /// <summary>Numerical integration of J2 to J4.</summary>
    Numerical = 4,

    /// <summary>The intermediary with the rest of a turning body's field, to degree and order 8.</summary>
    Tesseral = 5,

    /// <summary>Generalized equinoctial elements, integrated at a fixed step.</summary>
    Geqoe = 6,

    /// <summary>The mean motion of J2 to second order, with short-period terms of first order.</summary>
    SecondOrder = 7,

    /// <summary>Averaged motion under zonals, a third body and a weak thrust.</summary>
    LowThrust = 8,
}

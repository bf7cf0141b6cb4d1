namespace Gnc.Flight.Ground.Frames;

/// <summary>The part of the Earth's orientation that no model predicts, as the IERS publishes it for each day.</summary>
/// <param name="Ut1LessUtc">UT1 − UTC, s. Leaving it 0 turns a low orbit by up to 450 m.</param>
/// <param name="PoleX">The pole's x coordinate, rad. Leaving both 0 tilts a low orbit by up to 20 m.</param>
/// <param name="PoleY">The pole's y coordinate, rad.</param>
public readonly record struct EarthOrientation(double Ut1LessUtc = 0, double PoleX = 0, double PoleY = 0);

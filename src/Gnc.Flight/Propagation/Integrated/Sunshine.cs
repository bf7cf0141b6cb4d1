using Gnc.Flight.Numerics;
using Gnc.Flight.Orbits;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Propagation;

/// <summary>The Sun, for the low-thrust model: its tide, the pressure of its light, and eclipses. A zeroed struct has none.</summary>
public partial struct Sunshine
{
    internal const double AstronomicalUnit = 1.495978707e11;

    internal readonly bool CastsShadow => Mu > 0 && (CutsThrust || Pressure > 0);

    /// <summary>Becomes another, or no Sun.</summary>
    internal void Take(in Sunshine other, bool hasSun)
    {
        CopyFrom(in other);
        if (!hasSun)
        {
            Mu = Pressure = 0;
            CutsThrust = false;
        }
    }

    internal readonly Status Check(double mu)
    {
        if (!IsFinite(Mu) || !IsFinite(Pressure) || !Sun.IsFinite())
        {
            return Status.NotFinite;
        }

        if (Mu < 0 || Mu > 1e22 || Pressure < 0 || Pressure > 1)
        {
            return Status.OutOfRange;
        }

        bool isSound = Mu > 0 ? Sun.CheckBound(mu + Mu) == Status.Ok : Pressure == 0 && !CutsThrust;
        return isSound ? Status.Ok : Status.OutOfRange;
    }

    /// <summary>The acceleration from its light at the central body's distance, m/s².</summary>
    internal readonly double Push => Mu > 0 ? Pressure * AstronomicalUnit * AstronomicalUnit / Sun.Position.Dot(in Sun.Position) : 0;

    /// <summary>Positive in the light and negative in the shadow, for a point of an orbit.</summary>
    internal readonly double Light(in EquinoctialPoint point, double radius, double longitude)
    {
        SinCos(longitude, out double sin, out double cos);
        double nearness = radius * (1 + point.Elements.F * cos + point.Elements.G * sin) / point.Elements.P;
        double sunward = cos * point.AxisF.Dot(in Sun.Position) + sin * point.AxisG.Dot(in Sun.Position);
        return sunward / Sun.Position.Norm() + Sqrt(Max(1 - nearness * nearness, 0));
    }

    /// <summary>The share of a short span of true longitude that is lit.</summary>
    internal readonly double LitShare(in EquinoctialPoint point, double radius, double from, double to, ref RootBracket edge)
    {
        double first = Light(in point, radius, from);
        if (!edge.Start(from, first, to, Light(in point, radius, to)))
        {
            return first < 0 ? 0 : 1;
        }

        for (int step = 0; step < 5; step++)
        {
            edge.Report(Light(in point, radius, edge.X));
        }

        return (first < 0 ? to - edge.X : edge.X - from) / (to - from);
    }
}

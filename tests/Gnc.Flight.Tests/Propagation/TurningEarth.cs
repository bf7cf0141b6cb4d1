using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Orbits;
using Gnc.Flight.Propagation;

namespace Gnc.Flight.Tests.Propagation;

/// <summary>The truth for the tesseral model: the built-in terms, summed by the ground's own harmonics on a turning Earth.</summary>
internal static class TurningEarth
{
    public const double Rate = 7.292115146706979e-5;

    public static double[] Table()
    {
        double[] table = new double[TesseralTable.Length];
        TesseralTable.SetEarth(table);
        return table;
    }

    public static GravityField Field(int degree)
    {
        double[] table = Table(), c = new double[GravityField.Index(degree + 1, 0)], s = new double[c.Length];
        c[0] = 1;
        for (int n = 2; n <= degree; n++)
        {
            for (int m = 0; m <= Math.Min(n, 16); m++)
            {
                if (n <= TesseralTable.LastDegree(m) && TesseralTable.At(n, m) is > 0 and int at)
                {
                    (c[GravityField.Index(n, m)], s[GravityField.Index(n, m)]) = (table[at], table[at + 1]);
                }
            }
        }

        return new GravityField("built in", table[1], table[2], degree, c, s);
    }

    /// <summary>The inertial state at times that do not decrease, with a steady push along the velocity, m/s².</summary>
    public static Func<double, State> Fly(GravityField field, State start, double angle = 0, double push = 0)
    {
        var sums = new HarmonicSums(field);
        return Truth.Fly((time, position, velocity) =>
        {
            (double sin, double cos) = Math.SinCos(angle + Rate * time);
            return sums.Acceleration(position.TurnedAboutZ(-sin, cos)).TurnedAboutZ(sin, cos) + push * velocity.Unit;
        }, start, 30);
    }
}

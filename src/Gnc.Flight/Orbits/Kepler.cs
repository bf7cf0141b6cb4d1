using Gnc.Flight.Numerics;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Orbits;

/// <summary>Kepler's equation for 0 ≤ e &lt; 1, and the anomalies. Each result is in the same revolution as its argument.</summary>
internal static class Kepler
{
    /// <summary>
    /// Solves E − e sin E = M to rounding with no iteration: a cubic's root, then one fifth-order step (Markley 1995).
    /// </summary>
    public static double EccentricAnomaly(double meanAnomaly, double e)
    {
        double reduced = Angle.Signed(meanAnomaly), m = Abs(reduced);
        double alpha = (3 * Pi * Pi + 1.6 * Pi * (Pi - m) / (1 + e)) / (Pi * Pi - 6);
        double d = 3 * (1 - e) + alpha * e;
        double q = 2 * alpha * d * (1 - e) - m * m;
        double r = 3 * alpha * d * (d - 1 + e) * m + m * m * m;
        double w = Cbrt(r + Sqrt(q * q * q + r * r));
        w *= w;
        double guess = (2 * r * w / (w * w + w * q + q * q) + m) / d;

        // Near periapsis of a thin ellipse the plain forms of the residual and its slope cancel.
        SinCos(guess, out double sin, out double cos);
        double f = guess < 1 ? (1 - e) * guess - m + e * ArcLessSine(guess) : guess - m - e * sin;
        double slope = guess < 1 ? 1 - e + e * sin * sin / (1 + cos) : 1 - e * cos;
        double step = -f / (slope - 0.5 * f * e * sin / slope);
        step = -f / (slope + step * e * (sin / 2 + step * cos / 6));
        step = -f / (slope + step * e * (sin / 2 + step * (cos / 6 - step * sin / 24)));
        return (reduced < 0 ? -(guess + step) : guess + step) + (meanAnomaly - reduced);
    }

    /// <summary>Solves F − ex sin F + ey cos F = λ, the form of the equation that has no trouble at e = 0.</summary>
    public static double EccentricLongitude(double meanLongitude, double ex, double ey)
    {
        double periapsis = Atan2(ey, ex);
        return periapsis + EccentricAnomaly(meanLongitude - periapsis, Hypot(ex, ey));
    }

    public static double MeanAnomaly(double eccentricAnomaly, double e) => eccentricAnomaly - e * Sin(eccentricAnomaly);

    public static double TrueFromEccentric(double eccentricAnomaly, double e)
    {
        SinCos(eccentricAnomaly, out double sin, out double cos);
        return eccentricAnomaly + 2 * Atan2(e * sin, 1 + Sqrt(1 - e * e) - e * cos);
    }

    public static double EccentricFromTrue(double trueAnomaly, double e) => TrueFromEccentric(trueAnomaly, -e);

    /// <summary>x − sin x for |x| ≤ 1, from its series.</summary>
    private static double ArcLessSine(double x)
    {
        double z = x * x, sum = 1;
        for (int k = 20; k >= 4; k -= 2)
        {
            sum = 1 - z * sum / (k * (k + 1));
        }

        return x * z * sum / 6;
    }
}

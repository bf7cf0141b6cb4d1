using Gnc.Flight.Numerics;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Navigation;

/// <summary>
/// Where the Sun and the Moon are in Earth-fixed axes, by the largest terms of Meeus (1998, chapters 25 and 47): to 0.01° and 0.05°.
/// Dates are days of UTC from noon on 1 January 2000.
/// </summary>
internal static class Sky
{
    public const double SunMu = 1.32712440018e20, MoonMu = 4.9028e12, AstronomicalUnit = Propagation.Sunshine.AstronomicalUnit;

    /// <summary>The series count in TT, which is this many days ahead of UTC, near enough.</summary>
    private const double Lead = 69.0 / 86400;

    /// <summary>Writes <see cref="Layout.Sun"/>.</summary>
    public static void PlaceSun(double day, double[] w)
    {
        SinCos(Argument(357.52911, 0.98560028, day), out double sin, out double cos);
        double longitude = Argument(280.46646, 0.98564736, day) + (1.914 + 0.04 * cos) * sin * Angle.Degree;
        Place(day, longitude, 0, AstronomicalUnit * (1.00028 - (0.0167 + 0.00028 * cos) * cos), w, Layout.Sun);
    }

    /// <summary>Writes <see cref="Layout.Moon"/>.</summary>
    public static void PlaceMoon(double day, double[] w)
    {
        // The elongation, the Sun's and the Moon's anomalies, and the argument of latitude.
        double d = Argument(297.85019, 12.190749114, day), m = Argument(357.52911, 0.98560028, day);
        double l = Argument(134.9634, 13.06499295, day), f = Argument(93.2721, 13.22935024, day);
        double degrees = 0, km = 385000.6;
        AddTerm(l, 6.28877, -20905.4, ref degrees, ref km);
        AddTerm(2 * d - l, 1.27403, -3699.1, ref degrees, ref km);
        AddTerm(2 * d, 0.65831, -2956, ref degrees, ref km);
        AddTerm(2 * l, 0.21362, -569.9, ref degrees, ref km);
        AddTerm(m, -0.18512, 48.9, ref degrees, ref km);
        AddTerm(2 * f, -0.11433, -3.1, ref degrees, ref km);
        AddTerm(2 * d - 2 * l, 0.05879, 246.2, ref degrees, ref km);
        AddTerm(2 * d - m - l, 0.05707, -152.1, ref degrees, ref km);
        AddTerm(2 * d + l, 0.05332, -170.7, ref degrees, ref km);
        AddTerm(2 * d - m, 0.04576, -204.6, ref degrees, ref km);
        AddTerm(m - l, -0.04092, -129.6, ref degrees, ref km);
        AddTerm(d, -0.03472, 108.7, ref degrees, ref km);
        AddTerm(m + l, -0.03038, 104.8, ref degrees, ref km);
        double latitude = 5.12812 * Sin(f) + 0.2806 * Sin(l + f) + 0.27769 * Sin(l - f) + 0.17324 * Sin(2 * d - f)
            + 0.05541 * Sin(2 * d - l + f) + 0.04627 * Sin(2 * d - l - f) + 0.03257 * Sin(2 * d + f);
        double longitude = Argument(218.31645, 13.176396475, day) + degrees * Angle.Degree;
        Place(day, longitude, latitude * Angle.Degree, 1000 * km, w, Layout.Moon);
    }

    /// <summary>Greenwich mean sidereal time, rad.</summary>
    public static double SiderealAngle(double day) => (280.46061837 + 360.98564736629 * day) * Angle.Degree;

    private static double Argument(double degrees, double degreesADay, double day) => (degrees + degreesADay * (day + Lead)) * Angle.Degree;

    private static void AddTerm(double angle, double inLongitude, double inDistance, ref double degrees, ref double km)
    {
        SinCos(angle, out double sin, out double cos);
        degrees += inLongitude * sin;
        km += inDistance * cos;
    }

    /// <summary>From the ecliptic of date to the equator, and then through the mean sidereal time.</summary>
    private static void Place(double day, double longitude, double latitude, double distance, double[] w, int to)
    {
        SinCos(longitude, out double sin, out double cos);
        SinCos(latitude, out double up, out double level);
        SinCos((23.43929 - 3.56e-7 * day) * Angle.Degree, out double sinTilt, out double cosTilt);
        SinCos(SiderealAngle(day), out double sinTurn, out double cosTurn);
        double x = distance * level * cos, y = distance * (level * sin * cosTilt - up * sinTilt);
        Triple.Set(w, to, cosTurn * x + sinTurn * y, cosTurn * y - sinTurn * x, distance * (level * sin * sinTilt + up * cosTilt));
    }
}

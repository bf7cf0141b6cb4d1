using Gnc.Flight.Ground.Gravity;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Ground.Truth;

/// <summary>
/// Where the Sun and the Moon are from the Earth's centre, in the mean equator and equinox of date, m. These are the Astronomical
/// Almanac's short series: good to 0.01° for the Sun and 0.3° for the Moon, from 1950 to 2050.
/// </summary>
internal static class SunAndMoon
{
    // A truth takes no number from the flight code that it judges.
    public const double SunMu = 1.32712440018e20, MoonMu = 4.9028e12, AstronomicalUnit = 1.495978707e11;

    private const double Degree = Pi / 180, DaysInCentury = 36525, EarthRadius = 6378140;

    /// <param name="days">Days from noon on 1 January 2000.</param>
    public static Cartesian Sun(double days)
    {
        double anomaly = (357.528 + 0.9856003 * days) * Degree;
        double longitude = 280.460 + 0.9856474 * days + 1.915 * Sin(anomaly) + 0.020 * Sin(2 * anomaly);
        return AstronomicalUnit * (1.00014 - 0.01671 * Cos(anomaly) - 0.00014 * Cos(2 * anomaly)) * FromEcliptic(longitude, 0, days);
    }

    /// <inheritdoc cref="Sun"/>
    public static Cartesian Moon(double days)
    {
        double t = days / DaysInCentury;
        double Angle(double start, double rate) => (start + rate * t) * Degree;
        (double anomaly, double evection) = (Angle(135.0, 477198.87), Angle(259.3, -413335.36));
        (double variation, double twice) = (Angle(235.7, 890534.22), Angle(269.9, 954397.74));
        double longitude = 218.32 + 481267.881 * t + 6.29 * Sin(anomaly) - 1.27 * Sin(evection) + 0.66 * Sin(variation)
            + 0.21 * Sin(twice) - 0.19 * Sin(Angle(357.5, 35999.05)) - 0.11 * Sin(Angle(186.5, 966404.03));
        double latitude = 5.13 * Sin(Angle(93.3, 483202.02)) + 0.28 * Sin(Angle(228.2, 960400.89))
            - 0.28 * Sin(Angle(318.3, 6003.15)) - 0.17 * Sin(Angle(217.6, -407332.21));
        double parallax = 0.9508 + 0.0518 * Cos(anomaly) + 0.0095 * Cos(evection) + 0.0078 * Cos(variation) + 0.0028 * Cos(twice);
        return EarthRadius / Sin(parallax * Degree) * FromEcliptic(longitude, latitude, days);
    }

    /// <summary>The direction of an ecliptic longitude and latitude, in degrees.</summary>
    private static Cartesian FromEcliptic(double longitude, double latitude, double days)
    {
        SinCos((23.439 - 4e-7 * days) * Degree, out double sinTilt, out double cosTilt);
        SinCos(longitude * Degree, out double sin, out double cos);
        SinCos(latitude * Degree, out double up, out double level);
        return new(level * cos, level * sin * cosTilt - up * sinTilt, level * sin * sinTilt + up * cosTilt);
    }
}

using Gnc.Flight.Ground.Truth;

namespace Gnc.Flight.Cli.Transfers;

/// <summary>What the transfers' charts share.</summary>
internal static class Outline
{
    /// <summary>One turn, closed.</summary>
    public static IEnumerable<double> Turn(int steps = 180) => Enumerable.Range(0, steps + 1).Select(k => 2 * Math.PI * k / steps);

    public static IEnumerable<(double X, double Y)> Circle(double radius) =>
        Turn().Select(angle => (radius * Math.Cos(angle), radius * Math.Sin(angle)));

    /// <summary>A unit of length that suits a size.</summary>
    public static (double Size, string Name) LengthUnit(double metres)
    {
        if (metres >= 1e10)
        {
            return (SunAndMoon.AstronomicalUnit, "au");
        }

        return metres >= 1e4 ? (1000, "km") : (1, "m");
    }

    public static (double Size, string Name) TimeUnit(double seconds)
    {
        if (seconds >= 5 * 86400)
        {
            return (86400, "days");
        }

        return seconds >= 7200 ? (3600, "h") : (1, "s");
    }

    /// <summary>A grid for a map, with NaN where there is no value.</summary>
    public static double[,] Grid(int columns, int rows, Func<int, int, double?> value)
    {
        double[,] grid = new double[columns, rows];
        for (int at = 0; at < grid.Length; at++)
        {
            grid[at / rows, at % rows] = value(at / rows, at % rows) ?? double.NaN;
        }

        return grid;
    }
}

namespace Gnc.Flight.Ground.Time;

/// <summary>TAI − UTC since 1972. No leap second is assumed after the last one listed, which ended 2016.</summary>
internal static class LeapSeconds
{
    /// <summary>1972-01-01, when UTC began to differ from TAI by whole seconds: ten of them.</summary>
    public const int FirstDay = 41317;

    /// <summary>The modified Julian dates of the days that follow a leap second.</summary>
    private static readonly int[] Days =
    [
        41499, 41683, 42048, 42413, 42778, 43144, 43509, 43874, 44239, 44786, 45151, 45516, 46247, 47161,
        47892, 48257, 48804, 49169, 49534, 50083, 50630, 51179, 53736, 54832, 56109, 57204, 57754,
    ];

    public static int TaiLessUtc(int day)
    {
        int index = Array.BinarySearch(Days, day);
        return 10 + (index >= 0 ? index + 1 : ~index);
    }

    public static int DayLength(int day) => Array.BinarySearch(Days, day + 1) >= 0 ? 86401 : 86400;
}

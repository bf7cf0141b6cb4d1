using Gnc.Flight.Numerics;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Stationkeeping;

/// <summary>How translations are chosen.</summary>
public enum StationkeepingMethod
{
    /// <summary>The least total Δv over the coming months, with a small charge for each translation.</summary>
    LeastDv = 0,

    /// <summary>The fewest translations: each goes where the orbit stays inside longest.</summary>
    Greedy = 1,
}

/// <summary>The mission that a <see cref="Stationkeeper"/> flies. Times count from the mission's start.</summary>
public struct StationkeepingSettings
{
    /// <summary>The longest mission, s: ten years.</summary>
    public const double MaxDuration = 3653 * 86400.0;

    /// <summary>Where the orbit must stay.</summary>
    public Region Region;

    /// <summary>How translations are chosen.</summary>
    public StationkeepingMethod Method;

    /// <summary>The mean semi-major axis to hold, m. It must be the table's.</summary>
    public double SemiMajorAxis;

    /// <summary>When the mission ends, s.</summary>
    public double Duration;

    /// <summary>A translation is made before the eccentricity vector comes this near the region's edge. At most 0.01.</summary>
    public double Margin;

    /// <summary>Plans keep this much further inside, so that small errors do not call for another translation. At most 0.01.</summary>
    public double Reserve;

    /// <summary>The largest burn, m/s, or 0 for no limit.</summary>
    public double MaxBurn;

    /// <summary>The shortest time from one translation's last burn to the next one's first, s.</summary>
    public double MinCoast;

    /// <summary>How long the region must still hold if a translation is not made, s.</summary>
    public double WarningTime;

    /// <summary>The most translations, or 0 for no limit.</summary>
    public int MaxTranslations;

    /// <inheritdoc cref="Vector.CopyFrom"/>
    public void CopyFrom(in StationkeepingSettings other)
    {
        Region.CopyFrom(in other.Region);
        Method = other.Method;
        SemiMajorAxis = other.SemiMajorAxis;
        Duration = other.Duration;
        Margin = other.Margin;
        Reserve = other.Reserve;
        MaxBurn = other.MaxBurn;
        MinCoast = other.MinCoast;
        WarningTime = other.WarningTime;
        MaxTranslations = other.MaxTranslations;
    }

    internal readonly Status Check()
    {
        if (!(IsFinite(SemiMajorAxis, Duration, Margin) && IsFinite(Reserve) && IsFinite(MaxBurn)
            && IsFinite(MinCoast) && IsFinite(WarningTime)))
        {
            return Status.NotFinite;
        }

        return Method < StationkeepingMethod.LeastDv || Method > StationkeepingMethod.Greedy || MaxTranslations < 0 || Duration < 1
            || Min(Min(Margin, Reserve, MaxBurn, MinCoast), WarningTime) < 0 || Max(Margin, Reserve) > 0.01
            || Max(Duration, MinCoast, WarningTime) > MaxDuration || MaxBurn > 1e4 || (MaxBurn > 0 && MaxBurn < 1e-6)
            ? Status.OutOfRange
            : Region.Check();
    }

    internal void Transfer(ref Wire wire)
    {
        Region.Transfer(ref wire);
        Method = (StationkeepingMethod)wire.Bounded((int)Method, (int)StationkeepingMethod.Greedy);
        wire.Numbers(ref SemiMajorAxis, ref Duration, ref Margin);
        wire.Numbers(ref Reserve, ref MaxBurn, ref MinCoast);
        wire.Number(ref WarningTime);
        wire.Integer(ref MaxTranslations);
    }
}

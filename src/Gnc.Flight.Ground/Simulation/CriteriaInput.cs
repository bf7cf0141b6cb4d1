using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Ground.Simulation;

/// <summary>A scenario's limits on the truth.</summary>
internal sealed class CriteriaInput
{
    [Range(0, 1e6), Description("The most Δv that the thruster may truly give.")]
    public double? MaxDvMps { get; set; }

    [Range(0, 1e9), Description("A formation: the least true distance between the craft.")]
    public double? MinDistanceM { get; set; }

    [Range(0, 1e9), Description("A formation: how long after its duration_s it may take to enter the box.")]
    public double GraceS { get; set; }

    [Range(0, 1e9), Description("A formation: the most RMS error along the track, once the box is judged.")]
    public double? MaxAlongTrackRmsM { get; set; }

    [Range(0, 1e6), Description("A formation: the most Δv a day that the thruster may truly give, once the box is judged.")]
    public double? MaxDailyDvMps { get; set; }

    [Range(0, 1e9), Description("Prediction: the greatest error over ahead_s; 1,000 m unless given.")]
    public double? MaxErrorM { get; set; }

    [Range(0, 1e9), Description("A formation: the least true passive separation, across the track and whatever δλ is.")]
    public double? MinSeparationM { get; set; }

    [Range(0, int.MaxValue), Description("The most burns that may be fired.")]
    public int? MaxBurns { get; set; }

    [Range(0, int.MaxValue), Description("The most ticks that may be spent in holds.")]
    public int? MaxHeldTicks { get; set; }

    [Range(0, 1e7), Description("The most by which the program's count of propellant may differ from the truth at the end.")]
    public double? MaxCountErrorKg { get; set; }

    [Range(1, 1e12), Description("The most instructions in one Tick request of 16 slices. Only a metered target counts them.")]
    public double MaxTickInstructions { get; set; } = 2e6;

    [Length(0, 32), Description("The alarms that must be raised. If given, no other may be.")]
    public Alarm[]? Alarms { get; set; }

    [Description("Whether the faults may cost the mission its box, region or accuracy, which are then not judged.")]
    public bool GoalMayBeLost { get; set; }

    /// <summary>Those of the given keys that only some jobs can judge.</summary>
    public IEnumerable<string> OptionalKeys()
    {
        if (MinDistanceM is not null)
        {
            yield return "min_distance_m";
        }

        if (MinSeparationM is not null)
        {
            yield return "min_separation_m";
        }

        if (MaxAlongTrackRmsM is not null)
        {
            yield return "max_along_track_rms_m";
        }

        if (MaxDailyDvMps is not null)
        {
            yield return "max_daily_dv_mps";
        }

        if (MaxErrorM is not null)
        {
            yield return "max_error_m";
        }
    }
}

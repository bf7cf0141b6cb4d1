namespace Gnc.Flight.Formation;

/// <summary>Where the keeper's protections keep their numbers in the workspace. They are checkpointed, and must not move.</summary>
internal static class KeeperWatch
{
    /// <summary>When the estimate was started, and when it last believed a fix, s; and what has come of fixes that jumped, or 0.</summary>
    public const int StartedAt = Layout.Watch, BelievedAt = StartedAt + 1, Jumped = StartedAt + 2;

    /// <summary>The time of the last burn that was made, or 0, s.</summary>
    public const int LastBurn = StartedAt + 3;

    /// <summary>The passive separation now, m; and when it will fall below its limit if no burn is made, or 0, s.</summary>
    public const int Separation = StartedAt + 4, UnsafeAt = StartedAt + 5;

    /// <summary>The search for that time: how many steps ahead it has come, and the time and separation there.</summary>
    public const int Steps = StartedAt + 6, StepTime = StartedAt + 7, StepSeparation = StartedAt + 8;

    /// <summary>1 if the plan is an escape.</summary>
    public const int Escaping = StartedAt + 9;

    /// <summary>The thruster's acceleration, m/s²; and by how long the time of arrival may slip, s.</summary>
    public const int Acceleration = StartedAt + 10, MostSlip = StartedAt + 11;

    /// <summary>The Δv that the last plan still had to spend, m/s; and how many plans have been made since the last burn.</summary>
    public const int ExpectedDv = StartedAt + 12, Replans = StartedAt + 13;

    /// <summary>When a first leg, which only gains passive safety, is to end, s; or 0 if none is being flown.</summary>
    public const int SafetyLegEnd = StartedAt + 14;

    /// <summary>The <see cref="FreeElements"/> of the plan.</summary>
    public const int Free = StartedAt + 15;

    /// <summary>1 if the chief was on the equator at the first fix, so that angles count from the x axis for the whole mission.</summary>
    public const int HadNoNode = StartedAt + 16;
}

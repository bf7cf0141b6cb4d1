namespace Gnc.Flight.Onboard;

/// <summary>What needs the operators' attention. Each is one bit of <see cref="Health.Alarms"/>, and never changes.</summary>
public enum Alarm
{
    /// <summary>No alarm.</summary>
    None = 0,

    /// <summary>The burns do not have the effect that the thruster reports. Arming clears it.</summary>
    Thruster = 1,

    /// <summary>Passive separation, or the lunar region, is about to be lost, and no plan is saving it.</summary>
    Drift = 2,

    /// <summary>The chief's state has jumped against the craft's own, as no thrust could cause. It does not end while disarmed.</summary>
    FixJump = 4,

    /// <summary>The state in memory was found changed, and was restored from a checkpoint. Arming clears it.</summary>
    MemoryUpset = 8,

    /// <summary>Neither checkpoint was whole, so any mission and every count were lost. Arming clears it.</summary>
    CheckpointsLost = 16,

    /// <summary>An uploaded table no longer has its checksum. A new upload clears it.</summary>
    TableDamaged = 32,

    /// <summary>A planned burn failed the last check of the limits. Arming clears it.</summary>
    BurnBlocked = 64,

    /// <summary>The lunar keeper has planned its last resort, which breaks the operators' limits. Arming clears it.</summary>
    LastResort = 128,
}

/// <summary>What an entry of the event log tells. The numbers travel in frames and never change.</summary>
public enum EventKind
{
    /// <summary>The entry has been damaged in storage.</summary>
    Unreadable = 0,

    /// <summary>A command was obeyed. The cause is its operation, and the value its number.</summary>
    Command = 1,

    /// <summary>The mission resumed after a reset. The cause is 1 if the other checkpoint was torn or damaged.</summary>
    Resumed = 2,

    /// <summary>The hold changed. The cause is the new hold.</summary>
    HoldChanged = 3,

    /// <summary>The cause is the alarm. For a drift the value is the time left, s.</summary>
    AlarmRaised = 4,

    /// <summary>The cause is the alarm.</summary>
    AlarmCleared = 5,

    /// <summary>The cause is the plan's number, and the value its Δv, m/s.</summary>
    PlanAdopted = 6,

    /// <summary>The same, for a plan that only restores the passive separation.</summary>
    EscapePlanned = 7,

    /// <summary>The cause is the status. It is not logged again while it stays the same.</summary>
    PlanRefused = 8,

    /// <summary>The cause is the burn's id, and the value its Δv, m/s.</summary>
    BurnAnnounced = 9,

    /// <summary>The cause is the burn's id.</summary>
    BurnWithdrawn = 10,

    /// <summary>The cause is the burn's id, and the value the seconds counted.</summary>
    BurnMade = 11,

    /// <summary>The same, for a burn that was not fired, or that the fixes show to have had no effect.</summary>
    BurnMissed = 12,

    /// <summary>A report came after it was due, and was counted. The cause is the burn's id, and the value its seconds.</summary>
    LateReport = 13,

    /// <summary>The cause is the burn's id, and the value its effect on the fixes, as a share of what was reported.</summary>
    BurnMeasured = 14,

    /// <summary>The last check stopped a burn. The cause is the status that names the limit, and the value the Δv, m/s.</summary>
    BurnBlocked = 15,

    /// <summary>The clock jumped.</summary>
    ClockJumped = 16,

    /// <summary>Orbit raising began a phase. The cause is that phase, and the value the time of arrival, s.</summary>
    PhaseChanged = 20,
}

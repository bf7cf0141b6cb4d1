using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Onboard;

// What the operators are told: the alarms, the log of events, and the figures beyond the telemetry.
internal partial struct FlightProgram
{
    /// <summary>The most events in one reply.</summary>
    public const int EventsPerReply = 32;

    private Protection _protection;
    private Journal _journal;
    private TableScrubber _scrubber;

    // A bit for each alarm that stands, and the number of the latest event.
    private int _alarms, _events;

    /// <summary>The time until the job's safety is lost if no burn is made, s; or the warning time, if it is no sooner.</summary>
    private readonly double TimeLeft =>
        _view.UnsafeAt > 0 ? Clamp(_view.UnsafeAt - _navigation.Now, 0, _protection.WarningTime) : _protection.WarningTime;

    public void Examine(double[] w, ref Health health, ref Protection protection)
    {
        Job.Describe(ref _view, w);
        health.Alarms = _alarms;
        health.Events = _events;
        health.DvSpent = _spent.Total;
        health.DvToday = _spent.Today;
        health.ThrustShare = _thrust.Share;
        health.ThrustDeviation = _thrust.Deviation;
        health.TimeLeft = TimeLeft;
        health.ImpactTime = _view.ImpactAt;
        health.Separation = 0;
        health.Elements.Set(0, 0, 0, 0, 0, 0);
        health.Deviations.Set(0, 0, 0, 0, 0, 0);
        Job.Examine(ref health, w);
        protection.CopyFrom(in _protection);
    }

    /// <summary>Writes to the reply the events that the log still holds, from a number on.</summary>
    public void WriteEvents(int first, ref Call call)
    {
        first = Max(Max(first, 1), _events - Journal.Entries + 1);
        for (int number = first; number <= _events && number - first < EventsPerReply; number++)
        {
            if (!_journal.Read(Journal.EventsAt, number, ref call))
            {
                _journal.Entry.Set(number, 0, EventKind.Unreadable, 0, 0);
            }

            _journal.Entry.Transfer(ref call.Reply);
        }
    }

    private readonly bool HasAlarm(Alarm alarm) => (_alarms & (int)alarm) != 0;

    private void SetAlarm(Alarm alarm, bool raised, double value, ref Call call)
    {
        if (raised != HasAlarm(alarm))
        {
            _alarms ^= (int)alarm;
            Log(raised ? EventKind.AlarmRaised : EventKind.AlarmCleared, (int)alarm, value, ref call);
        }
    }

    private void Log(EventKind kind, int cause, double value, ref Call call)
    {
        _journal.Entry.Set(++_events, _navigation.Now, kind, cause, IsFinite(value) ? value : 0);
        _journal.Write(Journal.EventsAt, ref call);
    }

    /// <summary>Starts the protections at their defaults: for a new mission, or one that resumes from a checkpoint of version 1.</summary>
    private void BeginProtection()
    {
        _protection.SetDefaults(in _vehicle, _view.WarningTime);
        _outcome.Clear();
        _count.Start(_burnOpen ? _now.Burn.Id - 1 : _now.Burn.Id);
        _thrust.Forget();
        _thrust.Share = _thrust.Deviation = 0;
        _spent.Clear();
        _scrubber.Restart();
        _alarms &= (int)Alarm.CheckpointsLost;
    }

    /// <summary>The checks that end every tick.</summary>
    private void Watch(ref Call call)
    {
        if (_navigation.ClockDoubt == 0)
        {
            _spent.Advance(_navigation.Now);
            WatchDrift(ref call);
        }

        SetAlarm(Alarm.FixJump, _view.FixHasJumped || (HasAlarm(Alarm.FixJump) && !_now.Armed), 0, ref call);
        if (_view.ReadsTables && _scrubber.FindsDamage(ref call))
        {
            SetAlarm(Alarm.TableDamaged, true, 0, ref call);
        }
    }

    private void WatchDrift(ref Call call)
    {
        double[] w = call.Workspace;
        Job.Forecast(_navigation.Now, ref _protection, w);
        Job.Describe(ref _view, w);

        // A job that is free to burn lets the craft drift towards its limit as a matter of course.
        bool stalled = !_now.Armed || _now.Refusal != Status.Ok || _now.Hold != Hold.None || _heldBefore != Hold.None || _count.Missed;
        bool near = TimeLeft < _protection.WarningTime;
        SetAlarm(Alarm.Drift, near && (stalled || _view.IsInDanger || HasAlarm(Alarm.Drift)), TimeLeft, ref call);

        if (_view.IsInLastResort)
        {
            SetAlarm(Alarm.LastResort, true, TimeLeft, ref call);
        }

        bool hasNoUsablePlan = _view.BurnCount == 0 || (_heldBefore == Hold.Budget && !_view.IsEscaping);
        bool free = _now.Armed && _now.Hold == Hold.None && !_burnOpen && hasNoUsablePlan;
        if (HasAlarm(Alarm.Drift) && free && Job.Escape(Earliest + _vehicle.ApprovalTime, _protection.EscapeDv, w))
        {
            Adopt(EventKind.EscapePlanned, ref call);
        }
    }
}

using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Onboard;

// A burn's life: it is checked and announced, reported by the thruster, closed by a fix, and weighed by its effect.
internal partial struct FlightProgram
{
    /// <summary>The least length of a burn, which is later divided by, and the most by which a plan waits for a long one, s.</summary>
    private const double MinBurnLength = 1e-9, MaxHalfBurn = 3600;

    private BurnOutcome _outcome;
    private BurnCount _count;
    private ThrustMonitor _thrust;
    private DvLedger _spent;

    private void Announce(ref Call call)
    {
        double[] w = call.Workspace;
        Survey(w);
        if (_burnOpen || _view.BurnCount == 0)
        {
            return;
        }

        double length = Max(_vehicle.Use(_next.DvRtn.Norm()) / _vehicle.Flow, MinBurnLength), start = _next.Time - 0.5 * length;

        // A plan is begun only if it can be finished: half of one may leave the craft worse off than none.
        if (_vehicle.Propellant - _vehicle.Use(_now.PlanDv) >= _vehicle.Reserve)
        {
            _halfBurn = Max(_halfBurn, Min(0.5 * length, _view.LongestImpulse > 0 ? 0.5 * _view.LongestImpulse : MaxHalfBurn));
        }
        else if (_now.Hold == Hold.None)
        {
            _now.Hold = Hold.Reserve;
        }

        bool hasBudget = _protection.DailyDv > 0 && !_view.IsInLastResort && !_view.IsEscaping;
        if (_now.Hold == Hold.None && hasBudget && _spent.Today + DvOfFirstDay(w) > _protection.DailyDv)
        {
            _now.Hold = Hold.Budget;
        }

        double slack = start - _navigation.Now - _vehicle.Notice;
        bool approved = _vehicle.ApprovalTime == 0 || _now.Approved == _now.Plan;
        if (slack < 0 && _now.Hold is (Hold.None or Hold.Reserve or Hold.Budget))
        {
            Job.Postpone(Earliest, w);
        }
        else if (slack < _vehicle.MaxTickGap && _now.Hold == Hold.None && _now.Armed && approved && PassesLastCheck(ref call))
        {
            _now.Burn.Id++;
            _now.Burn.Start = start;
            _now.Burn.Length = length;
            _now.Burn.DvRtn.CopyFrom(in _next.DvRtn);
            _now.BurnStands = _burnOpen = _momentous = true;
            _outcome.Clear();
            Log(EventKind.BurnAnnounced, _now.Burn.Id, _next.DvRtn.Norm(), ref call);
        }
    }

    /// <summary>The Δv of the plan's burns within a day of its next, which is left in <see cref="_next"/>.</summary>
    private double DvOfFirstDay(double[] w)
    {
        double end = _next.Time + DvLedger.Day, dv = 0;
        for (int index = _view.BurnCount - 1; index >= 0; index--)
        {
            Job.GetBurn(index, w, ref _next);
            if (_next.Time < end)
            {
                dv += _next.DvRtn.Norm();
            }
        }

        return dv;
    }

    /// <summary>Holds the next burn to the limits as they were loaded, by code that shares nothing with the planners.</summary>
    private bool PassesLastCheck(ref Call call)
    {
        if (TestArithmetic() != Status.Ok)
        {
            return false;
        }

        Status breach = IsFinite(_next.Time) && _next.DvRtn.IsFinite() ? Job.Vet(ref _next, call.Workspace) : Status.NotFinite;
        if (breach == Status.Ok)
        {
            return true;
        }

        Log(EventKind.BurnBlocked, (int)breach, _next.DvRtn.Norm(), ref call);
        if (breach is Status.NoBurnWindowsUnmet or Status.MinCoastUnmet)
        {
            Job.Postpone(_next.Time + _vehicle.MaxTickGap, call.Workspace);
        }
        else
        {
            Job.Abandon(call.Workspace);
        }

        // A lunar burn that has only been put off, as one must be for a new window, needs no attention.
        Job.Describe(ref _view, call.Workspace);
        if (_view.BurnCount == 0 || breach is not (Status.NoBurnWindowsUnmet or Status.MinCoastUnmet))
        {
            _now.Refusal = breach;
            SetAlarm(Alarm.BurnBlocked, true, 0, ref call);
        }

        return false;
    }

    private void Withdraw(ref Call call)
    {
        Job.Halt(call.Workspace);
        if (_now.BurnStands)
        {
            _now.BurnStands = false;
            _thrust.Excuse(_view.Misses);
            Log(EventKind.BurnWithdrawn, _now.Burn.Id, 0, ref call);
        }
    }

    /// <summary>Stops all burns until the ground arms the program again. No fallback may undo it.</summary>
    private void Disarm(ref Call call)
    {
        _now.Armed = false;
        _momentous = true;
        Withdraw(ref call);
    }

    /// <summary>Adds a measure of the thrust to the evidence, and stops a thruster that this condemns.</summary>
    private void JudgeThrust(double share, double deviation, int duds, ref Call call)
    {
        if (_thrust.Condemns(share, deviation, _protection.ThrustTolerance, duds))
        {
            Disarm(ref call);
            SetAlarm(Alarm.Thruster, true, share, ref call);
        }
    }

    /// <summary>Keeps the open burn's report until a fix closes it. That of an earlier burn is counted now, and only once.</summary>
    private void TakeReport(in Tick tick, ref Call call)
    {
        if (_now.Mission == MissionKind.Raising)
        {
            return;
        }

        if (_burnOpen && tick.FiredBurn == _now.Burn.Id)
        {
            _count.Reported = tick.FiredBurn;
            _count.ReportedSeconds = tick.FiredSeconds;
        }
        else if (tick.FiredBurn > _count.Reported && tick.FiredBurn <= _count.Id)
        {
            _count.Reported = tick.FiredBurn;
            Log(EventKind.LateReport, tick.FiredBurn, tick.FiredSeconds, ref call);
            if (tick.FiredBurn == _count.Id)
            {
                Count(tick.FiredSeconds);
            }
            else
            {
                double counted = Min(_count.Assumed, tick.FiredSeconds);
                _count.Assumed -= counted;
                Spend(tick.FiredSeconds - counted);
            }
        }
    }

    private void CloseBurn(ref Call call)
    {
        ref BurnCommand burn = ref _now.Burn;
        double seconds = _count.Reported == burn.Id ? _count.ReportedSeconds : 0;
        _count.Assumed += _count.Reported < _count.Id ? _count.Seconds : 0;
        _count.Id = burn.Id;
        _count.Length = burn.Length;
        _count.Seconds = 0;
        _count.Missed = _count.Dud = false;
        _outcome.Share = Min(seconds, 2 * burn.Length) / burn.Length;
        Job.ReportBurn(ref burn, ref _outcome, ref _vehicle, call.Workspace);
        _count.Dud = seconds >= BurnOutcome.LeastShare * burn.Length && !_outcome.WasMade;
        Count(seconds);
        Log(_outcome.WasMade ? EventKind.BurnMade : EventKind.BurnMissed, burn.Id, seconds, ref call);
        _burnOpen = false;
        FinishAbort(call.Workspace);
    }

    /// <summary>Sets the seconds for the last burn that was closed, in the place of any counted before.</summary>
    private void Count(double seconds)
    {
        Spend(seconds - _count.Seconds);
        _count.Seconds = seconds;
        bool missed = _count.Dud || seconds < BurnOutcome.LeastShare * _count.Length;
        if (missed != _count.Missed)
        {
            _now.MissedBurns += missed ? 1 : -1;
            _count.Missed = missed;
        }
    }

    private void Spend(double seconds)
    {
        double before = _vehicle.DryMass + _vehicle.Propellant;
        _vehicle.Propellant = Max(_vehicle.Propellant - _vehicle.Flow * seconds, 0);
        _spent.Add(_vehicle.ExhaustSpeed * Numerics.Elementary.Log(before / (_vehicle.DryMass + _vehicle.Propellant)));
    }

    /// <summary>Takes what the fixes have shown of the last burn that was closed.</summary>
    private void WeighBurn(ref Call call)
    {
        if (_count.Seconds < BurnOutcome.LeastShare * _count.Length)
        {
            if (Abs(_outcome.Seen) - BurnOutcome.Sure * _outcome.Deviation < BurnOutcome.LeastShare)
            {
                // A valve that neither thrusts nor reports may yet be venting.
                if (_view.Misses > 0)
                {
                    JudgeThrust(_outcome.Seen, _outcome.Deviation, _view.Misses, ref call);
                }

                return;
            }

            // It fired, although the thruster has not said so.
            Count(_count.Length);
        }

        double reported = _count.Seconds / _count.Length, share = _outcome.Seen / reported, deviation = _outcome.Deviation / reported;
        Log(EventKind.BurnMeasured, _count.Id, share, ref call);
        if (!_count.Dud && share < BurnOutcome.LeastShare && share + BurnOutcome.Sure * deviation < 1)
        {
            _count.Dud = true;
            Count(_count.Seconds);
            Log(EventKind.BurnMissed, _count.Id, _count.Seconds, ref call);
        }

        JudgeThrust(share, deviation, _view.Duds, ref call);
    }
}

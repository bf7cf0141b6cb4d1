using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Onboard;

// A tick: watch the clock, take the fix, let the job work, and announce the next burn when its time comes.
internal partial struct FlightProgram
{
    // Work is counted, never timed, so that every target answers alike. Its unit is a thousand instructions of a Cortex-M7.
    // A request of up to 16 slices may do this much besides its frame and the seals; one of more slices, more in proportion.
    private const int Allowance = 1750, UsualSteps = 16;

    /// <summary>The most work in taking a fix.</summary>
    private const int FixCost = 200;

    /// <summary>No sound job needs so many slices for one tick.</summary>
    private const int MostSlices = 200_000;

    /// <summary>How far the latest tick has come. Until it is idle again, that tick is in no checkpoint.</summary>
    private Stage _stage;

    // The work done in this request, and the slices in this tick.
    private int _work, _slices;

    /// <summary>The hold when this tick began.</summary>
    private Hold _heldBefore;

    private enum Stage
    {
        Idle,
        Settling,
        Working,
        Finishing,
    }

    /// <summary>The first time for which a burn can be announced at this tick or the next, s.</summary>
    private readonly double Earliest => _navigation.Now + _vehicle.Notice + _vehicle.MaxTickGap + _halfBurn;

    /// <summary>The work of writing one checkpoint.</summary>
    private readonly int SaveCost => 60 + (_view.KeptTo - _view.KeptFrom) / 4;

    /// <summary>
    /// The sender repeats a tick until it is answered Ok. One that finds an earlier tick unfinished does that one's work first.
    /// </summary>
    public Status TakeTick(int number, ref Tick tick, ref Call call)
    {
        if (!IsRunning)
        {
            return Status.NotStarted;
        }

        if (number < Max(_now.LastTick, 1) && !Numbering.Wraps(number, _now.LastTick))
        {
            return Status.StaleCommand;
        }

        if (_stage == Stage.Idle)
        {
            if (number == _now.LastTick)
            {
                return Status.Ok;
            }

            _now.LastTick = number;
            _slices = 0;
            Observe(ref tick, ref call);
        }

        int allowance = Allowance * Max(tick.Steps, UsualSteps) / UsualSteps;
        Work(tick.Steps, allowance, ref call);
        bool endless = _slices > MostSlices;
        if (!endless)
        {
            if (_stage != Stage.Finishing || _work + FinishingCost(call.Workspace) > allowance)
            {
                return Status.InProgress;
            }

            Finish(ref call);
        }

        // Either shows that the scratch of a search, which no seal covers, was upset. The tick is dropped.
        if (endless || _checkpoint.HeldNonsense)
        {
            Recover(ref call);
            return Status.Ok;
        }

        return number == _now.LastTick ? Status.Ok : Status.InProgress;
    }

    private void Observe(ref Tick tick, ref Call call)
    {
        _heldBefore = _now.Hold;
        _work += FixCost;
        int doubt = _navigation.ClockDoubt;
        bool jumped = _navigation.Jumps(tick.Time, in _vehicle);
        TakeReport(in tick, ref call);
#if !GNC_WITHOUT_RAISING
        ReadMeter(ref tick, call.Workspace);
#endif

        // A fix from within a burn fits neither the orbit before it nor the one after.
        bool withinBurn = _burnOpen && tick.FixTime > _now.Burn.Start && tick.FixTime <= _now.Burn.End;
        bool fresh = tick.States > 0 && _navigation.IsFresh(tick.FixTime, in _vehicle) && !withinBurn;
        if (fresh)
        {
            TakeFix(ref tick, ref call);
        }

        // The thruster goes by the same clock, and after a jump would start at the wrong place.
        if (jumped || _navigation.ClockDoubt > doubt)
        {
            _now.ClockJumps++;
            Log(EventKind.ClockJumped, 0, 0, ref call);
            Withdraw(ref call);
        }

        _now.BurnStands &= _burnOpen && tick.Time <= _now.Burn.End;
        Job.Describe(ref _view, call.Workspace);
        if (_view.IsSettling)
        {
            _stage = Stage.Settling;
        }
        else
        {
            Judge(fresh);
        }
    }

    private void TakeFix(ref Tick tick, ref Call call)
    {
        double[] w = call.Workspace;
        bool afterBurn = _burnOpen && tick.FixTime > _now.Burn.End;
        double axis = _navigation.Trusted.Orbit.A, before = _navigation.Trusted.Time;
        Job.Describe(ref _view, w);
        if (_view.JudgesFixes)
        {
            _navigation.Offer(tick.FixTime);
            Job.DoubtClock(_navigation.ClockDoubt > 0);
            if (Job.Navigate(ref tick, ref _vehicle, ref _protection, w))
            {
                _navigation.TrustOffered();
            }

            return;
        }

        double dv = afterBurn ? _now.Burn.DvRtn.Norm() : 0;
#if !GNC_WITHOUT_RAISING
        dv += _view.Steers ? SteeredDv(tick.FixTime - before) : 0;
#endif
        if (!_navigation.Admits(tick.FixTime, in tick.Own, _view.Mu, dv, in _vehicle))
        {
            return;
        }

        if (afterBurn)
        {
            _outcome.Bracket(axis, _navigation.Trusted.Orbit.A, tick.FixTime - before);

            // The job can make nothing of this fix until it knows what was fired.
            if (_count.Reported != _now.Burn.Id && tick.Time <= _now.Burn.End + _protection.ReportDelay)
            {
                return;
            }

            CloseBurn(ref call);
        }

        _navigation.Rejected = !Job.Navigate(ref tick, ref _vehicle, ref _protection, w);
        Job.Describe(ref _view, w);
        if (_view.GaveWayToJump && !_navigation.Rejected)
        {
            Disarm(ref call);
        }

        if (Job.Measure(ref _outcome, w))
        {
            WeighBurn(ref call);
        }
    }

    /// <summary>Sets the hold, once the tick's fix, if it had a fresh one, has been believed or rejected.</summary>
    private void Judge(bool fresh)
    {
        if (fresh && _navigation.Rejected && _navigation.Trusted.Count > 0)
        {
            _now.RejectedFixes++;
        }

        if (_unsaved)
        {
            _now.Hold = Hold.StorageFailed;
        }
        else
        {
            // No fix is taken during a burn, which may be long.
            double blindUntil = _burnOpen && _navigation.Now > _now.Burn.Start ? _now.Burn.End : 0;
            _now.Hold = HasAlarm(Alarm.Thruster) ? Hold.ThrusterFault : _navigation.Judge(in _vehicle, blindUntil);
        }

        // Nothing is planned from navigation that is in doubt.
        _stage = _burnOpen || _now.Hold != Hold.None ? Stage.Finishing : Stage.Working;
    }

    /// <summary>Does slices until the job has no more, or the next might pass the allowance.</summary>
    private void Work(int steps, int allowance, ref Call call)
    {
        for (int step = 0; step < steps && _stage != Stage.Finishing; step++)
        {
            Job.Describe(ref _view, call.Workspace);
            if (_work + _view.SliceCost > allowance)
            {
                return;
            }

            _slices++;
            if (_stage == Stage.Working)
            {
                Plan(ref call);
                continue;
            }

            Status status = Job.Settle(ref call, ref _work);
            if (status != Status.InProgress)
            {
                _navigation.Rejected = status != Status.Ok;
                if (_view.JudgesFixes && status == Status.Ok)
                {
                    _navigation.TrustOffered();
                }

                Judge(fresh: true);
            }
        }
    }

    private void Plan(ref Call call)
    {
        Status status = Job.Step(Earliest + _vehicle.ApprovalTime, ref call, ref _work, out bool adopted);
        if (adopted)
        {
            _now.Refusal = status;
            Adopt(EventKind.PlanAdopted, ref call);
        }
        else if (status > Status.InProgress && status != _now.Refusal)
        {
            _now.Refusal = status;
            Log(EventKind.PlanRefused, (int)status, 0, ref call);
        }

        if (status != Status.InProgress)
        {
            _stage = Stage.Finishing;
        }
    }

    private void Adopt(EventKind kind, ref Call call)
    {
        _now.Plan++;
        Survey(call.Workspace);

        // A plan that may not be flown is made again and again, and would push the cause out of the log.
        bool stalled = !_now.Armed || _heldBefore != Hold.None;
        if (!stalled || !_journal.Read(Journal.EventsAt, _events, ref call) || _journal.Entry.Kind != kind)
        {
            Log(kind, _now.Plan, _now.PlanDv, ref call);
        }
    }

    private int FinishingCost(double[] w)
    {
        Survey(w);
        bool due = !_burnOpen && _view.BurnCount > 0;
        return _view.WatchCost + (due || _momentous ? 2 : 1) * SaveCost;
    }

    private void Finish(ref Call call)
    {
        Watch(ref call);
        Announce(ref call);
#if !GNC_WITHOUT_RAISING
        if (_view.Steers)
        {
            Steer(ref call);
        }
#endif

        if (_now.Hold != _heldBefore)
        {
            Log(EventKind.HoldChanged, (int)_now.Hold, 0, ref call);
        }

        _stage = Stage.Idle;
        Save(ref call);
    }
}

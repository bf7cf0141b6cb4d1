using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Onboard;

// The flight program's rules for a job that steers. They are those of a burn, applied to each tick's arcs.
internal partial struct FlightProgram
{
    /// <summary>A measure of the thrust counts if the meter ran for the commanded time to within this share.</summary>
    private const double MeterTolerance = 0.1;

    /// <summary>The most Δv in a time since the last good fix. The steering runs out soon after the fixes do.</summary>
    private readonly double SteeredDv(double seconds) =>
        _vehicle.Thrust * Clamp(seconds, 0, _vehicle.MaxFixAge + _vehicle.Notice + _vehicle.MaxTickGap)
        / (_vehicle.DryMass + _vehicle.Propellant);

    private void ReadMeter(ref Tick tick, double[] w)
    {
        double seconds = Job.ReadMeter(ref tick, w);
        if (seconds > 0)
        {
            Spend(seconds);
        }
    }

    /// <summary>Ends a tick: weighs the thrust, and lets the job write its steering if nothing forbids that.</summary>
    private void Steer(ref Call call)
    {
        double[] w = call.Workspace;
        WeighSteering(ref call);
        if (Job.NewPhase(w) >= 0)
        {
            Log(EventKind.PhaseChanged, Job.NewPhase(w), _view.Outlook, ref call);
        }

        // The arcs that stand are not yet counted, and the new ones will follow them.
        double dv = SteeredDv(_vehicle.Notice + _vehicle.MaxTickGap);
        if (_now.Hold == Hold.None && _now.PlanDv > 0)
        {
            if (_vehicle.Propellant - _vehicle.Use(Max(_now.PlanDv, dv)) < _vehicle.Reserve)
            {
                _now.Hold = Hold.Reserve;
            }
            else if (_protection.DailyDv > 0 && _spent.Today + dv > _protection.DailyDv)
            {
                _now.Hold = Hold.Budget;
            }
        }

        bool approved = _vehicle.ApprovalTime == 0 || _now.Approved == _now.Plan;
        if (_now.Hold != Hold.None || !_now.Armed || !approved || TestArithmetic() != Status.Ok)
        {
            return;
        }

        Status breach = Job.Steer(w);
        if (breach != Status.Ok)
        {
            Job.Halt(w);
            Job.Abandon(w);
            _now.Refusal = breach;
            Log(EventKind.BurnBlocked, (int)breach, 0, ref call);
            SetAlarm(Alarm.BurnBlocked, true, 0, ref call);
        }
    }

    private void WeighSteering(ref Call call)
    {
        double commanded = Job.Gauge(ref _outcome, call.Workspace), reported = _outcome.Share;
        if (commanded == 0)
        {
            return;
        }

        if (Abs(reported - 1) > MeterTolerance)
        {
            // The thruster may have fired although its meter has not said so.
            double unsaid = Min(_outcome.Seen, 1) - reported;
            if (unsaid - BurnOutcome.Sure * _outcome.Deviation > BurnOutcome.LeastShare)
            {
                Spend(unsaid * commanded);
            }

            return;
        }

        JudgeThrust(_outcome.Seen / reported, _outcome.Deviation / reported, _view.Duds, ref call);
    }
}

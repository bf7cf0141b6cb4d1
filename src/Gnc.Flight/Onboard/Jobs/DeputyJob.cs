using Gnc.Flight.Formation;
using Gnc.Flight.Numerics;
using Gnc.Flight.Orbits;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Onboard;

/// <summary>Flies a deputy to a box about its chief, and keeps it there.</summary>
internal struct DeputyJob : IFormationJob
{
    /// <summary>The default warning of a loss of separation, in horizons: time for several plans to be tried.</summary>
    private const int WarningHorizons = 4;

    internal FormationKeeper _keeper;
    private NoBurnWindow _window;

    public Status Load(ref Vehicle vehicle, ref Call call)
    {
        ref KeepingSettings settings = ref _keeper.Settings;
        settings.Transfer(ref call.Request);
        Status status = call.Request.Fault == Status.Ok ? settings.Check() : call.Request.Fault;

        // A burn is announced only once a fix has shown what the one before it did.
        settings.Limits.MinSpacing = Max(settings.Limits.MinSpacing, vehicle.Notice + vehicle.MaxFixAge + 2 * vehicle.MaxTickGap);
        _keeper.Start(call.Workspace);
        return status == Status.Ok ? SetWindows(ref call) : status;
    }

    public bool Navigate(ref Tick tick, ref Vehicle vehicle, ref Protection protection, double[] w)
    {
        FormationKeeper.SetMeans(vehicle.Thrust / (vehicle.DryMass + vehicle.Propellant), protection.MostSlip, w);
        _keeper.Fix.Chief.CopyFrom(in tick.Chief);
        _keeper.Fix.Deputy.CopyFrom(in tick.Own);
        return tick.States == 2 && _keeper.Navigate(tick.FixTime, protection.JumpPatience, w);
    }

    public readonly void Describe(ref JobView view, double[] w)
    {
        view.Clear();
        view.Mu = _keeper.Settings.Body.Mu;
        view.Outlook = _keeper.Deadline;
        view.BurnCount = FormationKeeper.BurnCount(w);
        view.KeptFrom = FormationKeeper.KeptFrom;
        view.KeptTo = FormationKeeper.KeptTo;
        view.SliceCost = _keeper.NextCost(w);
        view.WatchCost = FormationKeeper.WatchCost;
        view.Duds = 2;
        view.Misses = 4;
        view.LongestImpulse = _keeper.LongestImpulse;
        view.UnsafeAt = FormationKeeper.UnsafeAt(w);
        view.WarningTime = WarningHorizons * _keeper.Settings.Horizon;
        view.IsInDanger = _keeper.IsInDanger(w);
        view.FixHasJumped = FormationKeeper.FixHasJumped(w);
        view.GaveWayToJump = FormationKeeper.GaveWayToJump(w);
        view.IsEscaping = FormationKeeper.IsEscaping(w);
    }

    public void Transfer(ref Wire wire)
    {
        Checkpoint.SkipLunarFields(ref wire);
        _keeper.Transfer(ref wire);
    }

    public Status Step(double earliest, ref Call call, ref int work, out bool adopted)
    {
        work += _keeper.NextCost(call.Workspace);
        return _keeper.Step(earliest, call.Workspace, out adopted);
    }

    public readonly void GetBurn(int index, double[] w, ref Burn burn) => FormationKeeper.GetBurn(index, w, ref burn);

    /// <summary>A late burn would not do what the plan needs, so the plan is made again.</summary>
    public void Postpone(double earliest, double[] w) => _keeper.Abandon(w);

    /// <summary>The filter finds out for itself if a reported burn gave no thrust.</summary>
    public void ReportBurn(ref BurnCommand burn, ref BurnOutcome outcome, ref Vehicle vehicle, double[] w) =>
        _keeper.ReportBurn(burn.Start + 0.5 * outcome.Share * burn.Length, in burn.DvRtn, outcome.Share, w);

    public void Abandon(double[] w) => _keeper.Abandon(w);

    public readonly bool Measure(ref BurnOutcome outcome, double[] w) =>
        BurnEffect.Collect(ref outcome.Seen, ref outcome.Deviation, w);

    public Status Vet(ref Burn burn, double[] w)
    {
        const double Rounding = 1e-9, Stray = 1e-6, SpacingRounding = 1e-3;
        ref BurnLimits limits = ref _keeper.Settings.Limits;
        ref Vector dv = ref burn.DvRtn;
        double size = dv.Norm(), stray = Stray * size, last = FormationKeeper.LastBurn(w);
        if (limits.MaxBurn > 0 && size > (1 + Rounding) * limits.MaxBurn)
        {
            return Status.MaxBurnUnmet;
        }

        if (size < (1 - Rounding) * limits.MinBurn)
        {
            return Status.MinBurnUnmet;
        }

        if ((limits.NoRadial && Abs(dv.X) > stray) || (limits.NoTransverse && Abs(dv.Y) > stray) || (limits.NoNormal && Abs(dv.Z) > stray))
        {
            return Status.ThrustAxesUnmet;
        }

        if (last > 0 && burn.Time < last + limits.MinSpacing - SpacingRounding)
        {
            return Status.MinBurnSpacingUnmet;
        }

        if (EntersWindow(burn.Time, size, w))
        {
            return Status.NoBurnWindowsUnmet;
        }

        return _keeper.KeepsApart(in burn, w) ? Status.Ok : Status.MinSeparationUnmet;
    }

    public readonly bool IsBarred(double time, double[] w) => NoBurnWindow.Bars(time, w, Layout.Windows, _keeper.WindowCount);

    public Status SetWindows(ref Call call)
    {
        double[] w = call.Workspace;
        if (_window.CheckAll(ref call.Request) != Status.Ok)
        {
            return call.Request.Fault;
        }

        _keeper.ClearWindows();
        while (call.Request.Remaining > 0)
        {
            _window.Transfer(ref call.Request);
            _keeper.AddWindow(_window.From, _window.To, w);
        }

        for (int burn = Plan.End(w, Layout.Pending) - Plan.Stride; burn > Layout.Pending; burn -= Plan.Stride)
        {
            if (EntersWindow(w[burn + PlanBurn.Time], Plan.Size(w, burn), w))
            {
                _keeper.Abandon(w);
            }
        }

        return Status.Ok;
    }

    public void TransferProtection(ref Wire wire, double[] w) => _keeper.TransferWatch(ref wire, w);

    public Status Retarget(ref Call call) => _keeper.Retarget(ref call.Request);

    public Status ExpectChiefBurn(ref Call call)
    {
        double time = call.Request.ReadNumber();
        double radial = call.Request.ReadNumber();
        double transverse = call.Request.ReadNumber();
        double normal = call.Request.ReadNumber();
        Status status = call.Request.Finish();
        return status == Status.Ok ? _keeper.ExpectChiefBurn(time, radial, transverse, normal, call.Workspace) : status;
    }

    public void Forecast(double now, ref Protection protection, double[] w) => _keeper.Forecast(now, protection.WarningTime, w);

    public bool Escape(double earliest, double mostDv, double[] w) => _keeper.Escape(earliest, mostDv, w);

    public readonly void Examine(ref Health health, double[] w)
    {
        RelativeFilter.Read(w, ref health.Elements);
        RelativeFilter.ReadDeviations(w, ref health.Deviations);
        health.Separation = FormationKeeper.Separation(w);
    }

    /// <summary>An impulse is judged at its middle, and an arc of thrust along all of it, less a little for the falling mass.</summary>
    private readonly bool EntersWindow(double time, double dv, double[] w)
    {
        double half = 0.499 * _keeper.ArcSeconds(dv, w);
        for (int window = Layout.Windows; window < BurnWindows.At(Layout.Windows, _keeper.WindowCount); window += BurnWindows.Stride)
        {
            if (half > 0 && time - half < w[window + BurnWindows.To] && time + half > w[window + BurnWindows.From])
            {
                return true;
            }
        }

        return IsBarred(time, w);
    }
}

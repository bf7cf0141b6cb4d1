using Gnc.Flight.Numerics;
using Gnc.Flight.Orbits;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Formation;

/// <summary>
/// Brings the relative elements into a box and holds them there, under J2 and a differential drag that it estimates. After
/// every fix, and so after every burn, it flies what is left of its plan from the new estimate, and plans again if that misses.
/// </summary>
internal partial struct FormationKeeper
{
    public const int MaxWindows = Layout.MaxKeptWindows;

    /// <summary>The part of the workspace that a checkpoint needs: version 1's, and then the rest.</summary>
    public const int KeptFrom = Layout.Estimate, KeptTo = Layout.Watch, WorkspaceLength = Layout.KeepingLength;

    // How many fixes make an estimate worth acting on; and how many in a row must contradict it before it is given up.
    private const int Settled = 6, Contradictions = 3;

    /// <summary>
    /// Mean elements under J2 keep the short-period terms of the rest of the field. The two craft's differ by about this share of the
    /// distance between them, which is therefore the least deviation that a fix can have.
    /// </summary>
    private const double ModelError = 1e-4;

    /// <summary>Fixes that have jumped are rejected for as long as the estimate had lasted, but for at least this long, s.</summary>
    private const double LeastPatience = 1800;

    // What has come of fixes that jumped: they are being rejected, or the estimate has just been given up for them.
    private const int Rejecting = 1, GaveWay = 2;

    /// <summary>Where the single burn lies that the keeper's own flights make.</summary>
    private const int Kicked = Layout.Trial + Plan.First;

    public KeepingSettings Settings;

    /// <summary>The latest fix, for <see cref="Navigate"/>.</summary>
    public StatePair Fix;

    /// <summary>When the present plan, or the first, arrives, s.</summary>
    public double Deadline;

    // The chief and the time of the estimate; when to plan again after a refusal, and to burn again after a burn; where the plan arrives.
    private MeanOrbit _chief;
    private double _time, _retry, _notBefore;
    private RelativeElements _aim;
    private int _fixes, _doubts, _refusals, _windowCount;
    private bool _hasPlan;

    internal FormationPlanner _planner;
    private Reconfiguration _problem;
    private ThrustLimits _thruster;
    private bool _planning;

    /// <summary>Whether the plan being made goes only part of the way, in a time of its own.</summary>
    private bool _isLeg;

    public readonly int WindowCount => _windowCount;

    /// <summary>The longest burn that is planned as an impulse, s.</summary>
    public readonly double LongestImpulse => FormationPlanner.Impulsive * _chief.A * Sqrt(_chief.A / Settings.Body.Mu);

    public static int BurnCount(double[] w) => Plan.Count(w, Layout.Pending);

    public static void GetBurn(int index, double[] w, ref Burn burn) => Plan.Read(w, Plan.At(Layout.Pending, index), ref burn);

    /// <summary>Begins the mission in <see cref="Settings"/>, which must have passed its check.</summary>
    public void Start(double[] w)
    {
        Linear.Fill(w, KeptFrom, WorkspaceLength - KeptFrom, 0);
        Deadline = Settings.Arrival;
        _retry = _notBefore = 0;
        _fixes = _doubts = _refusals = _windowCount = 0;
        _hasPlan = _planning = false;
    }

    /// <summary>Forbids burns between two times, s. There must be room for another window.</summary>
    public void AddWindow(double from, double to, double[] w)
    {
        BurnWindows.Set(w, Layout.Windows, _windowCount, from, to);
        _windowCount++;
    }

    /// <summary>Forgets every window. A plan that they stood in the way of is tried again at once.</summary>
    public void ClearWindows()
    {
        _windowCount = 0;
        _retry = 0;
    }

    /// <summary>Reads a target, a box and a time of arrival, and takes them if they pass the check that a mission's first must.</summary>
    public Status Retarget(ref Wire request)
    {
        ref RelativeElements target = ref _problem.Target, box = ref _problem.Initial;
        target.Transfer(ref request);
        box.Transfer(ref request);
        double arrival = request.ReadNumber();
        Status status = request.Finish();
        if (status == Status.Ok)
        {
            status = Settings.CheckGoal(in target, in box, arrival);
        }

        if (status == Status.Ok)
        {
            Settings.Target.CopyFrom(in target);
            Settings.Box.CopyFrom(in box);
            Settings.Arrival = Deadline = arrival;
            _retry = _refusals = 0;
        }

        return status;
    }

    /// <summary>Takes a burn of the chief's, in the place of any at the same time. One of no size only cancels that.</summary>
    public readonly Status ExpectChiefBurn(double time, double radial, double transverse, double normal, double[] w)
    {
        const double MostDv = 1000, Latest = 1e9;
        double largest = Max(Abs(radial), Abs(transverse), Abs(normal));
        if (time < 0 || time > Latest || largest > MostDv)
        {
            return Status.OutOfRange;
        }

        if (_fixes > 0 && time <= _time)
        {
            return Status.TimeOutOfOrder;
        }

        for (int burn = Plan.End(w, Layout.ChiefBurns) - Plan.Stride; burn > Layout.ChiefBurns; burn -= Plan.Stride)
        {
            if (w[burn + PlanBurn.Time] == time)
            {
                Plan.Remove(w, Layout.ChiefBurns, burn);
            }
        }

        if (largest > 0 && Plan.Count(w, Layout.ChiefBurns) == Layout.MaxChiefBurns)
        {
            return Status.OutOfRange;
        }

        if (largest > 0)
        {
            Plan.Add(w, Layout.ChiefBurns, time, radial, transverse, normal);
        }

        return Status.Ok;
    }

    /// <summary>Takes the thruster's acceleration, m/s², and by how long the time of arrival may slip, s.</summary>
    public static void SetMeans(double acceleration, double mostSlip, double[] w)
    {
        w[KeeperWatch.Acceleration] = Clamp(acceleration, 1e-12, 1e3);
        w[KeeperWatch.MostSlip] = mostSlip;
    }

    /// <summary>For how long a burn fires, s; 0 if that is short enough to count as an impulse.</summary>
    public readonly double ArcSeconds(double dv, double[] w)
    {
        double seconds = w[KeeperWatch.Acceleration] > 0 ? dv / w[KeeperWatch.Acceleration] : 0;
        return seconds > LongestImpulse ? seconds : 0;
    }

    /// <summary>Takes <see cref="Fix"/>, which is later than the last, and answers whether the filter believed it.</summary>
    /// <param name="time">The time of the fix, s.</param>
    /// <param name="patience">For how long at most fixes that have jumped are rejected, s.</param>
    /// <param name="w">The workspace.</param>
    public bool Navigate(double time, double patience, double[] w)
    {
        _problem.Body.CopyFrom(in Settings.Body);
        Status status = Fix.ToElements(ref _problem);
        if (status == Status.Ok)
        {
            status = _problem.Initial.Check(_problem.Chief.A);
        }

        if (status != Status.Ok)
        {
            return false;
        }

        ref RelativeElements fix = ref _problem.Initial;
        bool believed = false;
        bool hasEstimate = _fixes > 0 && Advance(time, w);
        if (RelativeElements.IsEquatorial(Sin(_problem.Chief.Inclination)))
        {
            SteadyNodeLine(time, hasEstimate, w);
        }

        if (hasEstimate)
        {
            double noise = FixDeviation(in _planner.Flight.Now);
            if (!RelativeFilter.Agrees(in fix, noise, w) && HasJumped(noise, patience, w))
            {
                w[KeeperWatch.Jumped] = Rejecting;
                return false;
            }

            BurnEffect.TakeFix(in fix, noise, w);
            believed = RelativeFilter.Update(in fix, noise, w);
            BurnEffect.TakeEstimate(w);
            _doubts = believed ? 0 : _doubts + 1;
            if (_doubts is > 0 and < Contradictions)
            {
                return false;
            }
        }

        bool givesWay = !believed && hasEstimate && w[KeeperWatch.Jumped] == Rejecting && IsABoxAway(in fix);
        w[KeeperWatch.Jumped] = givesWay ? GaveWay : 0;
        if (!believed)
        {
            // The plan was made for an estimate that has proved wrong, and its next burn may not be safe.
            Abandon(w);
            RelativeFilter.Start(in fix, FixDeviation(in fix), w);
            BurnEffect.TakeEstimate(w);
            DropChiefBurns(time, w);
            w[KeeperWatch.StartedAt] = time;
            _fixes = _doubts = 0;
        }

        w[KeeperWatch.BelievedAt] = time;
        _fixes = Min(_fixes + 1, Settled);
        _chief.CopyFrom(in _problem.Chief);
        _time = time;
        return true;
    }

    /// <summary>Says what share of the plan's first burn was made, and when. Call it before the first fix after that burn.</summary>
    public void ReportBurn(double time, in Vector dvRtn, double share, double[] w)
    {
        ref RelativeFlight flight = ref _planner.Flight;
        ref RelativeElements effect = ref _problem.Target;
        Launch(w);
        Follow(time, w);
        _problem.Initial.CopyFrom(in flight.Now);
        Kick(time, 1, in dvRtn, w);
        effect.CopyFrom(in flight.Now);
        effect.AddScaled(-1, in _problem.Initial);

        Launch(w);
        Follow(time, w);
        Kick(time, share, in dvRtn, w);
        Land(w);
        BurnEffect.Begin(in effect, share, w);

        // A thruster is trusted to a twentieth; a burn that errs by more contradicts the estimate, which then starts again.
        double error = 0.1 * Plan.Size(w, Kicked) / flight.Model.Rates.N;
        RelativeFilter.Blur(error * error, w);
        _fixes = Min(_fixes, Settled / 2);
        _notBefore = time + 0.5 * ArcSeconds(share * dvRtn.Norm(), w) + Settings.Limits.MinSpacing;
        w[KeeperWatch.Replans] = 0;
        if (share < 0.5)
        {
            Abandon(w);
            return;
        }

        w[KeeperWatch.ExpectedDv] = Max(w[KeeperWatch.ExpectedDv] - dvRtn.Norm(), 0);
        w[KeeperWatch.LastBurn] = time;
        if (BurnCount(w) > 0)
        {
            w[KeeperWatch.LastBurn] = Min(time, w[Layout.Pending + Plan.First + PlanBurn.Time]);
            Plan.Remove(w, Layout.Pending, Layout.Pending + Plan.First);
        }

        // While the pair is unsafe, each burn is planned from the separation that the last one gained. The leg's last orbit is flown
        // as it stands, or its end would be put off again and again.
        if (w[KeeperWatch.SafetyLegEnd] > time + 1.25 * flight.Model.Period && !IsEscaping(w))
        {
            Abandon(w);
        }
    }

    public void Abandon(double[] w)
    {
        Plan.Clear(w, Layout.Pending);
        w[KeeperWatch.Escaping] = 0;
        _hasPlan = false;
    }

    public void Transfer(ref Wire wire)
    {
        Settings.Transfer(ref wire);
        _chief.Transfer(ref wire);
        _aim.Transfer(ref wire);
        wire.Number(ref Deadline);
        wire.Number(ref _time);
        wire.Number(ref _retry);
        wire.Number(ref _notBefore);
        _windowCount = wire.Bounded(_windowCount, MaxWindows);
        wire.Integer(ref _fixes);
        wire.Integer(ref _doubts);
        wire.Integer(ref _refusals);
        wire.Flag(ref _hasPlan);
        _planning &= wire.Writing;
    }

    /// <summary>What version 2 of the checkpoint adds. None is taken while planning, but the flag must be under the seal.</summary>
    public void TransferWatch(ref Wire wire, double[] w)
    {
        wire.Flag(ref _planning);
        wire.Numbers(w, KeptTo, WorkspaceLength - KeptTo);
    }

    /// <summary>
    /// Near the equator a fix gives the chief's node poorly, and δe and δi would swing with it. They are counted from a line that follows
    /// the fixes' node slowly; or, if there was at first no node to find, from the x axis as J2 turns it.
    /// </summary>
    private void SteadyNodeLine(double time, bool hasEstimate, double[] w)
    {
        const double Gain = 0.02;
        ref RelativeFlight flight = ref _planner.Flight;
        double line = _problem.Chief.Node;
        if (w[KeeperWatch.BelievedAt] == 0 && !hasEstimate)
        {
            w[KeeperWatch.HadNoNode] = Reconfiguration.HasNoNode(in _problem.Chief) ? 1 : 0;
        }

        if (w[KeeperWatch.HadNoNode] > 0)
        {
            flight.Model.Rates.Set(in Settings.Body, in _problem.Chief);
            line = flight.Model.Rates.Node * time;
        }
        else if (hasEstimate)
        {
            line = _chief.Node + (_fixes < Settled / 2 ? 1.0 / (_fixes + 1) : Gain) * Angle.Signed(line - _chief.Node);
        }

        _problem.UseNodeLine(line);
        if (hasEstimate)
        {
            flight.Now.Turn(Angle.Signed(_chief.Node - line) * (_chief.Inclination < HalfPi ? 1 : -1));
            RelativeFilter.Coast(in flight.Now, flight.Model.Rates.N, 0, w);
            _chief.CopyFrom(in _problem.Chief);
        }
    }

    private readonly double FixDeviation(in RelativeElements at) =>
        Max(Settings.Noise, ModelError * Max(at.LargestAcross(), Abs(at.Lambda)));

    /// <summary>
    /// Whether a fix that contradicts the estimate has moved the deputy further from it than its change of velocity could have since
    /// the last fix that was believed. Thrust cannot do that. A state of either craft that is old, or out of place, does.
    /// </summary>
    private bool HasJumped(double noise, double patience, double[] w)
    {
        double since = _time - w[KeeperWatch.BelievedAt], lasted = w[KeeperWatch.BelievedAt] - w[KeeperWatch.StartedAt];
        if (since > Min(patience, Max(lasted, LeastPatience)))
        {
            return false;
        }

        // The near-circular map from elements to position, and to velocity over n. Its error is of the order of e.
        ref RelativeElements off = ref _problem.Target;
        off.CopyFrom(in _problem.Initial);
        off.AddScaled(-1, in _planner.Flight.Now);
        SinCos(_chief.Latitude, out double sin, out double cos);
        double outward = off.Ex * cos + off.Ey * sin, forward = off.Ex * sin - off.Ey * cos;
        double distance = Hypot(Hypot(off.A - outward, off.Lambda + 2 * forward), off.Ix * sin - off.Iy * cos);
        double speed = Hypot(Hypot(forward, 2 * outward - 1.5 * off.A), off.Ix * cos + off.Iy * sin);

        double angle = _planner.Flight.Model.Rates.N * since, across = off.LargestAcross();
        double reach = 1.5 * angle * (1 + angle) * Max(speed, across * Min(angle, 1)) + 12 * _chief.Eccentricity() * across;
        return distance > reach + 6 * RelativeFilter.PositionError(noise, w);
    }

    /// <summary>Whether a fix is so far from the estimate that acting on the wrong one of them would lose the box.</summary>
    private bool IsABoxAway(in RelativeElements fix)
    {
        ref RelativeElements off = ref _problem.Target;
        off.CopyFrom(in fix);
        off.AddScaled(-1, in _planner.Flight.Now);
        return Abs(off.Lambda) > Settings.Box.Lambda || off.LargestAcross() > Settings.Box.LargestAcross();
    }

    private bool Advance(double time, double[] w)
    {
        Launch(w);
        Follow(time, w);
        return Land(w);
    }

    /// <summary>Coasts the flight on to one of the mission's times. A chief's burn acts as the deputy's opposite one.</summary>
    private void Follow(double time, double[] w)
    {
        ref RelativeFlight flight = ref _planner.Flight;
        double from = flight.Time, to = Max(time - _time, from);
        for (int burn = Layout.ChiefBurns + Plan.First; burn < Plan.End(w, Layout.ChiefBurns); burn += Plan.Stride)
        {
            double at = w[burn + PlanBurn.Time] - _time;
            if (at > from && at <= to)
            {
                Plan.Clear(w, Layout.Trial);
                Plan.AddScaled(w, Layout.Trial, at, burn, -1);
                flight.Make(w, Kicked);
            }
        }

        if (to > flight.Time)
        {
            flight.CoastTo(to, w);
        }
    }

    /// <summary>Makes a share of a burn, at a time that the flight has followed to.</summary>
    private void Kick(double time, double share, in Vector dvRtn, double[] w)
    {
        Plan.Clear(w, Layout.Trial);
        Plan.Add(w, Layout.Trial, Max(time - _time, 0), share * dvRtn.X, share * dvRtn.Y, share * dvRtn.Z);
        _planner.Flight.Fire(w, Kicked, w[KeeperWatch.Acceleration]);
    }

    /// <summary>Forgets the chief's burns up to a time, and gives the sum of their sizes, m/s.</summary>
    private static double DropChiefBurns(double time, double[] w)
    {
        const int First = Layout.ChiefBurns + Plan.First;
        double dv = 0;
        for (int left = Plan.Count(w, Layout.ChiefBurns); left > 0 && w[First + PlanBurn.Time] <= time; left--)
        {
            dv += Plan.Size(w, First);
            Plan.Remove(w, Layout.ChiefBurns, First);
        }

        return dv;
    }

    /// <summary>Sets the planner's flight off from the estimate, whose time is the flight's 0.</summary>
    private void Launch(double[] w)
    {
        ref Reconfiguration problem = ref _planner.Flight.Problem;
        problem.Body.CopyFrom(in Settings.Body);
        problem.Chief.CopyFrom(in _chief);
        RelativeFilter.Read(w, ref problem.Initial);
        problem.DragRate = w[RelativeFilter.Drag];
        problem.Duration = 0;
        problem.Dynamics = Dynamics.J2Nonlinear;
        _planner.Flight.Prepare();
    }

    /// <summary>Moves the estimate to where the flight has come. If that is nowhere, the next fix starts it afresh.</summary>
    private bool Land(double[] w)
    {
        ref RelativeFlight flight = ref _planner.Flight;
        RelativeFilter.Coast(in flight.Now, flight.Model.Rates.N, flight.Time, w);
        flight.Model.Rates.Advance(in Settings.Body, flight.Time, ref _chief);
        _time += flight.Time;
        double error = 0.1 * DropChiefBurns(_time, w) / flight.Model.Rates.N;
        if (error > 0)
        {
            // The chief's thruster errs too, and its error cannot be told from the deputy's.
            RelativeFilter.Blur(error * error, w);
            BurnEffect.Drop(w);
            _fixes = Min(_fixes, Settled / 2);
        }

        if (flight.IsLost)
        {
            _fixes = 0;
        }

        return !flight.IsLost;
    }
}

using Gnc.Flight.Formation;
using Gnc.Flight.Ground;
using Gnc.Flight.Ground.Formation;
using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Ground.Scenarios;
using Gnc.Flight.Hil.Scenarios;
using Gnc.Flight.Numerics;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Hil.Truth;

/// <summary>Two craft about the Earth. The deputy must be inside the box from its time of arrival to the end.</summary>
internal sealed class FormationKeeping : Mission
{
    private readonly BenchScenario _scenario;
    private readonly FormationMission _input;
    private readonly Earth _earth;
    private readonly Reconfiguration _problem;
    private readonly StatePair _start;
    private readonly KeepingSettings _settings;

    public FormationKeeping(BenchScenario scenario, FormationMission input, Earth earth)
    {
        (_scenario, _input, _earth, _problem) = (scenario, input, earth, input.Problem());
        Windows = input.Windows();
        (string Key, string Cause)? fault = input.Chief is null ? ("formation.chief", "is required.")
            : input.InitialRoeM is null ? ("formation.initial_roe_m", "is required.")
            : Windows.Count > FormationKeeper.MaxWindows ? ("formation.no_burn_windows_s", $"may have at most {FormationKeeper.MaxWindows} in a mission.")
            : scenario.Criteria.GraceS > input.KeepS ? ("criteria.grace_s", "is longer than formation.keep_s, so the box would never be judged.")
            : null;
        _start = fault is var (key, cause) ? throw new InputException(key, cause) : StatesOf(_problem);

        // Besides the fixes' errors, mean elements under J2 alone keep the rest of the field's short-period terms.
        double n = Math.Sqrt(_problem.Body.Mu / _problem.Chief.A) / _problem.Chief.A, span = input.InitialRoeM!.Concat(input.TargetRoeM).Max(Math.Abs);
        double noise = 2 * Elementary.Hypot(scenario.Navigation.RelativePositionM, scenario.Navigation.RelativeVelocityMps / n);
        _settings = new()
        {
            Body = _problem.Body,
            Target = _problem.Target,
            Box = new() { A = input.BoxM[0], Lambda = input.BoxM[1], Ex = input.BoxM[2], Ey = input.BoxM[3], Ix = input.BoxM[4], Iy = input.BoxM[5] },
            Limits = _problem.Limits,
            Arrival = input.DurationS,
            Horizon = input.HorizonS ?? 4 * Math.PI / n,
            Noise = Elementary.Hypot(noise, 0.1 + 1e-4 * span),
        };
    }

    public override MissionKind Kind => MissionKind.Formation;

    public override double Duration => _input.DurationS + _input.KeepS;

    public override double DefaultTick => 60;

    public override string Field => _earth.Gravity.Name;

    public override IReadOnlyList<(double From, double To)> Windows { get; }

    public override void WriteSettings(ref Wire wire) => _settings.Transfer(ref wire);

    public override World Begin() => new Pair(
        this,
        _earth.Launch(_start.Deputy, _problem.Chief, _scenario.Earth.DragArea, _input.DragRateMps),
        _earth.Launch(_start.Chief, _problem.Chief, _scenario.Earth.ChiefDragArea));

    private static StatePair StatesOf(Reconfiguration problem)
    {
        try
        {
            return FormationTruth.States(problem);
        }
        catch (GncException refusal)
        {
            string key = refusal.Status switch
            {
                Status.SeparationTooLarge => "initial_roe_m or target_roe_m",
                Status.TimeTooLong => "duration_s",
                _ => "chief",
            };
            throw new GncException(refusal.Status, $"formation.{key}: {refusal.Message}.");
        }
    }

    private sealed class Pair(FormationKeeping mission, Craft deputy, Craft chief) : World(deputy, chief)
    {
        private static readonly string[] Names = ["δa", "δλ", "δex", "δey", "δix", "δiy"];

        private readonly List<(double Time, double Distance, double[] Shares)> _samples = [];

        public override void Observe(double time)
        {
            Reconfiguration problem = mission._problem;
            if (new StatePair { Chief = Chief!.State, Deputy = Own.State }.ToElements(ref problem) is not Status.Ok and Status refusal)
            {
                throw new GncException(refusal, FormattableString.Invariant($"formation: at {time:0} s the true pair could not be judged, as {StatusText.Describe(refusal)}."));
            }

            RelativeElements now = problem.Initial;
            double[] elements = [now.A, now.Lambda, now.Ex, now.Ey, now.Ix, now.Iy];
            _samples.Add((
                time,
                (Own.State.Position.ToCartesian() - Chief.State.Position.ToCartesian()).Norm,
                [.. elements.Select((element, i) => (element - mission._input.TargetRoeM[i]) / mission._input.BoxM[i])]));
        }

        public override Verdict Judge(MissionClient program, Action<double> digest)
        {
            CriteriaInput limits = mission._scenario.Criteria;
            var kept = _samples.Where(sample => sample.Time >= Math.Min(mission._input.DurationS + limits.GraceS, _samples[^1].Time)).ToList();
            Criterion[] distance = limits.MinDistanceM is { } least ? [Criterion.AtLeast("distance_m", _samples.Min(sample => sample.Distance), least)] : [];
            return new(
                [Criterion.AtMost("share_of_box", kept.Max(sample => sample.Shares.Max(Math.Abs)), 1), .. distance],
                [
                    new("The true elements in their box", "Offset from the target (half-widths)", [.. Names.Select((name, i) => (name, kept.Select(sample => (sample.Time, sample.Shares[i])).ToArray()))], -1, 1),
                    new("Distance between the craft", "Distance (m)", [("distance", [.. _samples.Select(sample => (sample.Time, sample.Distance))])], [.. distance.Select(criterion => criterion.Limit)]),
                ]);
        }
    }
}

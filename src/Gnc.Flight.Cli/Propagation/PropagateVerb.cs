using System.CommandLine;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Gnc.Flight.Cli.Files;
using Gnc.Flight.Cli.Reports;
using Gnc.Flight.Cli.Scenarios;
using Gnc.Flight.Ground.Propagation;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Cli.Propagation;

internal sealed class PropagateVerb : ScenarioVerb<PropagateScenario, PropagateResult>
{
    /// <summary>More states than this are not held, but found again for each reader.</summary>
    private const int MostHeld = 100_000;

    private readonly OrbitOutput _output = new();

    public override string Name => "propagate";

    protected override string Summary => "Propagate a state with one of the onboard models, or under all the ground's forces.";

    protected override IJsonTypeInfoResolver Types => PropagateJson.Default;

    protected override IEnumerable<Option> Options => _output.Options;

    protected override string Blame(Status status) => status switch
    {
        Status.InvalidBody => "body",
        Status.PerturbationTooStrong => "body, thrust or third_body",
        Status.OutOfRange => "state, or integration_step_s if it is over thirty times the default",
        Status.InvalidTable => "gravity_file",
        Status.TimeTooLong => "duration_s",
        _ => "state",
    };

    protected override PropagateResult Run(PropagateScenario scenario, RunContext context)
    {
        ModelSettings.CheckKeys(scenario);
        Body body =
            BodyInput.Resolve(scenario.Body, scenario.Model switch { ModelName.Kepler => 1, ModelName.SecondOrder => 2, _ => 4 }, context);
        string center = StateInput.CenterOf(body);
        MeanTheory theory = scenario.Model == ModelName.Kepler ? MeanTheory.TwoBody : MeanTheory.Zonal;
        State start = OrbitInput.OneOf(scenario.State, scenario.Keplerian, scenario.Mean, context.Orbits(scenario, body, theory));
        ScenarioAxes? axes = scenario.State?.Source is null ? null : ScenarioAxes.Of(scenario, scenario.State, center);
        string comment = $"Propagated with the model {JsonFormat.Name(scenario.Model)}.";
        if (scenario.Model == ModelName.Full)
        {
            ScenarioOutput? file = _output.Open(context, scenario, scenario.State, center);
            var full = new FullModel(scenario, start, context);
            file?.WriteTrajectory(full.Coasts(), comment);
            return new(scenario.Model, full.States.Select(state => (state, (double[]?)null)), axes) { Full = full };
        }

        PropagationSettings settings = ModelSettings.From(scenario, body, context);
        IEnumerable<double> times = StateInput.Blaming("step_s", () => Ephemeris.Times(scenario.DurationS, scenario.StepS));
        ScenarioOutput? output = _output.Open(context, scenario, scenario.State, center);
        double[]? covariance = ModelSettings.Covariance(scenario);
        IEnumerable<(TimedState State, double[]? Covariance)> At(IEnumerable<double> asked) => covariance is null
            ? Ephemeris.StatesAt(start, asked, settings, context.Target).Select(state => (state, (double[]?)null))
            : Ephemeris.PropagateCovariance(start, covariance, asked, settings, context.Target)
                .Select(row => (row.State, (double[]?)row.Covariance));

        // A refusal must come before the first byte of a result, so a run that will stream is first tried to its end.
        bool held = times.Count() <= MostHeld;
        (TimedState State, double[]? Covariance)[] tried = [.. At(held ? times : [scenario.DurationS])];
        IEnumerable<(TimedState State, double[]? Covariance)> states = held ? tried : At(times);
        if (scenario.Model is not (ModelName.Kepler or ModelName.Numerical))
        {
            Check(start, scenario, settings, context);
        }

        output?.WriteTrajectory([states.Select(row => row.State)], comment);
        return new(scenario.Model, states, axes);
    }

    private static void Check(State start, PropagateScenario scenario, PropagationSettings settings, RunContext context)
    {
        ModelCheck check;
        try
        {
            check = ModelCheck.Of(start, scenario.DurationS, settings, ModelSettings.Sky(scenario));
        }
        catch (Ground.GncException failure)
        {
            context.Doubt($"model: its answer could not be checked by integration: {failure.Message}.");
            return;
        }

        if (!(check.Error <= check.Allowed))
        {
            context.Doubt(
                $"model: at {check.Time:F0} s it is {check.Error:F0} m from an integration. Its stated accuracy is {check.Allowed:F0} m.");
        }
        else if (check.Reached < scenario.DurationS)
        {
            context.DoubtAfter(check.Reached);
        }

        if (check.MeetsSurface)
        {
            context.Doubt($"state: the orbit's periapsis is under the body's equatorial radius.");
        }
    }

    protected override void Show(PropagateResult result, Page page)
    {
        page.Facts(
            ("Model", JsonFormat.Name(result.Model)),
            ("Epoch", result.Epoch is null ? null : $"{result.Epoch} {result.TimeSystem}"),
            ("Frame", result.Frame));
        if (result.States.First().CovarianceSi is not null)
        {
            static double Sigma(StateRow state) => Math.Sqrt(Enumerable.Range(0, 3).Sum(i => state.CovarianceSi![i][i]));
            page.Facts(
                ("Position uncertainty",
                    $"{Sigma(result.States.First()):G4} m at the start, {Sigma(result.States.Last()):G4} m at the end (1σ)"));
        }

        result.Full?.Show(page);
        StateRow.Plot(page, result.States.Select(state => (state.Time!.Value, state.PositionM)));
        StateRow.Show(page, "t (s)", result.States);
    }
}

/// <summary>A state that came from a file is given back in that file's inertial frame, which the result then names.</summary>
internal sealed class PropagateResult(
    ModelName model, IEnumerable<(TimedState State, double[]? Covariance)> states, ScenarioAxes? axes) : Result
{
    [JsonIgnore]
    public FullModel? Full { get; init; }

    public ModelName Model => model;

    public string? Frame => axes?.Labels.Frame;

    public string? TimeSystem => axes?.Axes.Epoch.TimeSystem;

    public string? Epoch => axes?.Axes.Epoch.ToString();

    public IEnumerable<StateRow> States => states.Select(row => axes?.ToPoint(row.State) is { } point
        ? new StateRow(point.Position, point.Velocity) { Time = row.State.Time }
        : new StateRow(row.State.State.Position, row.State.State.Velocity)
        {
            Time = row.State.Time,
            CovarianceSi = row.Covariance?.Chunk(6).ToArray(),
        });
}

[JsonSerializable(typeof(PropagateScenario))]
[JsonSerializable(typeof(PropagateResult))]
internal sealed partial class PropagateJson : JsonSerializerContext;

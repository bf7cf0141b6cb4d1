using System.CommandLine;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Gnc.Flight.Cli.Files;
using Gnc.Flight.Cli.Reports;
using Gnc.Flight.Cli.Scenarios;
using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Ground.Propagation;
using Gnc.Flight.Orbits;
using Gnc.Flight.Propagation;

namespace Gnc.Flight.Cli.Propagation;

internal sealed class PropagateVerb : ScenarioVerb<PropagateScenario, PropagateResult>
{
    /// <summary>More states than this are not held, but found again for each reader.</summary>
    private const int MostHeld = 100_000;

    private readonly OrbitOutput _output = new();

    public override string Name => "propagate";

    protected override string Summary => "Propagate a state with one of the onboard models.";

    protected override IJsonTypeInfoResolver Types => PropagateJson.Default;

    protected override IEnumerable<Option> Options => _output.Options;

    protected override string Blame(Status status) => status switch
    {
        Status.InvalidBody or Status.PerturbationTooStrong => "body",
        Status.InvalidTable => "gravity_file",
        Status.TimeTooLong => "duration_s",
        _ => "state",
    };

    protected override PropagateResult Run(PropagateScenario scenario, RunContext context)
    {
        Body body = BodyInput.Resolve(scenario.Body);
        string center = StateInput.CenterOf(body);
        State start = scenario.State.Resolve("state", scenario, context, center);
        PropagationSettings settings = Settings(scenario, body, context);
        IEnumerable<double> times = StateInput.Blaming("step_s", () => Ephemeris.Times(scenario.DurationS, scenario.StepS));
        ScenarioOutput? output = _output.Open(context, scenario, scenario.State, center);

        // A refusal must come before the first byte of a result, so a run that will stream is first tried to its end.
        bool held = times.Count() <= MostHeld;
        TimedState[] tried = [.. Ephemeris.Propagate(start, held ? times : [scenario.DurationS], settings, context.Target)];
        IEnumerable<TimedState> states = held ? tried : Ephemeris.Propagate(start, times, settings, context.Target);
        output?.WriteTrajectory([states], $"Propagated with the model {JsonFormat.Name(scenario.Model)}.");
        return new(scenario.Model, states, scenario.State.Source is null ? null : ScenarioAxes.Of(scenario, scenario.State, center));
    }

    protected override void Show(PropagateResult result, Page page)
    {
        page.Facts(("Model", JsonFormat.Name(result.Model)), ("Epoch", result.Epoch is null ? null : $"{result.Epoch} {result.TimeSystem}"), ("Frame", result.Frame));
        StateRow.Plot(page, result.States.Select(state => (state.Time!.Value, state.PositionM)));
        StateRow.Show(page, "t (s)", result.States);
    }

    private static PropagationSettings Settings(PropagateScenario scenario, Body body, RunContext context)
    {
        void OnlyFor(PropagationModel model, string key, object? value) =>
            _ = value is null || scenario.Model == model ? value : throw new InputException(key, $"is only for the model {JsonFormat.Name(model)}.");
        OnlyFor(PropagationModel.Tesseral, "gravity_file", scenario.GravityFile);
        OnlyFor(PropagationModel.Tesseral, "decay_mps", scenario.DecayMps);
        bool tesseral = scenario.Model == PropagationModel.Tesseral;
        return tesseral && scenario.Body is not null ? throw new InputException("body", "is not for the model tesseral, which takes gravity_file.") : new()
        {
            Model = scenario.Model,
            Body = body,
            Gravity = scenario.GravityFile is { } name ? GravityField.Read(context.FindFile("gravity_file", name), TesseralTables.MaxDegree) : null,
            BodyAngle = StateInput.EpochOf(scenario) is { } epoch && tesseral ? new PoleAxes(ReferenceFrame.Earth, epoch).BodyAngle : 0,
            Decay = scenario.DecayMps ?? 0,
        };
    }
}

/// <summary>A state that came from a file is given back in that file's inertial frame, which the result then names.</summary>
internal sealed class PropagateResult(PropagationModel model, IEnumerable<TimedState> states, ScenarioAxes? axes) : Result
{
    public PropagationModel Model => model;

    public string? Frame => axes?.Labels.Frame;

    public string? TimeSystem => axes?.Axes.Epoch.TimeSystem;

    public string? Epoch => axes?.Axes.Epoch.ToString();

    public IEnumerable<StateRow> States => states.Select(timed => axes?.ToPoint(timed) is { } point
        ? new StateRow(point.Position, point.Velocity) { Time = timed.Time }
        : new StateRow(timed.State.Position, timed.State.Velocity) { Time = timed.Time });
}

[JsonSerializable(typeof(PropagateScenario))]
[JsonSerializable(typeof(PropagateResult))]
internal sealed partial class PropagateJson : JsonSerializerContext;

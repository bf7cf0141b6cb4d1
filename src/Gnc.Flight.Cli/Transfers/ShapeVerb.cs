using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Gnc.Flight.Cli.Reports;
using Gnc.Flight.Cli.Scenarios;
using Gnc.Flight.Ground;
using Gnc.Flight.Ground.Transfers;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Cli.Transfers;

internal sealed class ShapeVerb : ScenarioVerb<ShapeScenario, ShapeResult>
{
    public override string Name => "shape";

    protected override string Summary => "Shape a low-thrust rendezvous, or scan its departure and time of flight.";

    protected override IJsonTypeInfoResolver Types => ShapeJson.Default;

    protected override string Blame(Status status) => status switch
    {
        Status.InvalidBody => "body",
        Status.NoTransfer => "duration_s, min_revolutions or max_revolutions",
        Status.TimeTooLong => "duration_s, in which a coast makes more than the 15 revolutions that a shape can (see gnc transfer)",
        Status.MaxThrustUnmet => "max_thrust_n",
        _ => "from or to",
    };

    protected override ShapeResult Run(ShapeScenario scenario, RunContext context)
    {
        CheckKeys(scenario);
        Body body = BodyInput.Resolve(scenario.Body);
        OrbitContext orbits = context.Orbits(scenario, body, MeanTheory.TwoBody);
        ShapeSearch search = new(
            body,
            End("from", scenario.From, scenario.FromState, orbits, scenario.Coasts),
            End("to", scenario.To, scenario.ToState, orbits, scenario.Coasts))
        {
            MinRevolutions = scenario.MinRevolutions,
            Kind = scenario.Shape,
            ExhaustSpeed = scenario.IspS * Rocket.StandardGravity ?? 0,
            MaxThrust = scenario.MaxThrustN / scenario.MassKg ?? double.PositiveInfinity,
        };
        search = scenario.MaxRevolutions is { } most ? search with { MaxRevolutions = most } : search;
        ShapeScanResult? scan = null;
        if (scenario.Scan?.Grid() is var (departures, durations))
        {
            scan = new(
                departures, durations, context.Terminal.WithProgress("Scanning", progress => search.Scan(departures, durations, progress)));
        }

        // A scan that finds nothing is refused for the reason that its longest flight is.
        ShapeChoice choice = scan is null
            ? search.Choose(scenario.DepartureS ?? 0, scenario.DurationS!.Value)
            : scan.Best ?? search.Choose(scan.DeparturesS[0], scan.DurationsS[^1]);
        ShapedTransfer transfer = scenario is { Shape: ShapeKind.Spherical, Refine: false }
            ? ShapedTransfer.Plan(choice.Problem, scenario.Points, context.Target)
            : ShapedTransfer.PlanOnGround(choice.Problem, scenario.Shape, scenario.Refine, scenario.Points);
        return transfer.Figures.PeakThrust > search.MaxThrust
            ? throw new GncException(Status.MaxThrustUnmet)
            : new(scenario, choice, transfer, scan);
    }

    protected override void Show(ShapeResult result, Page page) => ShapePage.Show(result, page);

    private static void CheckKeys(ShapeScenario scenario)
    {
        InputException? fault = scenario switch
        {
            { Scan: null, DurationS: null } => new("duration_s", "is required, unless scan is given.", "missing_key"),
            { Scan: not null } and not { DurationS: null, DepartureS: null } =>
                new("scan", "takes the place of departure_s and duration_s."),
            { Scan: not null } and not { FromState: null, ToState: null } => new("scan", "needs the orbits from and to, not states."),
            { MaxThrustN: not null, MassKg: null } => new("mass_kg", "is required with max_thrust_n.", "missing_key"),
            { ToState.File: not null } =>
                new("to_state", "takes position_m and velocity_mps: a file would be read at t = 0, not at arrival."),
            { FromState.File: not null, DepartureS: not (null or 0) } =>
                new("departure_s", "must be 0 if from_state is a file, which is read at the epoch."),
            _ => scenario.MaxRevolutions < scenario.MinRevolutions ? new("max_revolutions", "must not be below min_revolutions.") : null,
        };
        if (fault is not null)
        {
            throw fault;
        }
    }

    private static Func<double, State> End(string key, OrbitInput? orbit, OrbitInput? given, OrbitContext orbits, List<MeanOrbit> coasts)
    {
        if (orbit is null == given is null)
        {
            throw new InputException(key, $"give one of {key} and {key}_state.", orbit is null ? "missing_key" : "invalid_value");
        }

        if (orbit is not null)
        {
            if (orbit.E >= 1)
            {
                throw new GncException(Status.UnboundOrbit, $"{key}.e: must be below 1; give an open orbit as {key}_state.");
            }

            coasts.Add(orbit.ToMean(key, orbits));
            return ShapeSearch.Coasting(orbits.Body, coasts[^1]);
        }

        State state = given!.ToState($"{key}_state", orbits);
        return _ => state;
    }
}

internal sealed class ShapeResult(ShapeScenario scenario, ShapeChoice choice, ShapedTransfer transfer, ShapeScanResult? scan) : Result
{
    public double DepartureS => choice.Departure;

    public double DurationS => choice.Problem.Duration;

    public int Revolutions => choice.Problem.Revolutions;

    public double TotalDvMps => transfer.Figures.Dv;

    public double PeakAccelerationMps2 => transfer.Figures.PeakAcceleration;

    public double? PeakThrustN => transfer.Figures.PeakThrust * scenario.MassKg;

    public double? PropellantKg =>
        scenario.IspS is null ? null : scenario.MassKg * (1 - Numerics.Elementary.Exp(-TotalDvMps / choice.Problem.ExhaustSpeed));

    public bool Retimed => transfer.Figures.Retimed;

    public IEnumerable<ShapeRow> Profile => transfer.Profile.Select(point => new ShapeRow(choice.Departure, point));

    public ShapeScanResult? Scan => scan;

    public RefinementRow? Refinement { get; } = transfer.Refinement is { } refined
        ? new(refined.Passes, refined.Effort, refined.FlownMiss(), refined.ShapeEffort, choice.Figures.Dv, choice.Figures.PeakAcceleration)
        : null;

    internal ShapeScenario Scenario => scenario;

    internal ShapeChoice Choice => choice;
}

internal sealed record RefinementRow(
    int Passes, double EffortM2ps3, double MissM, double ShapeEffortM2ps3, double ShapeDvMps, double ShapePeakAccelerationMps2);

internal sealed class ShapeRow(double departure, ShapePoint point)
{
    [JsonPropertyName("t_s")]
    public double Time => departure + point.Time;

    public double[] PositionM => point.State.Position.ToArray();

    public double[] VelocityMps => point.State.Velocity.ToArray();

    public double[] AccelerationMps2 => point.Acceleration.ToArray();

    public double[] AccelerationRtnMps2
    {
        get
        {
            Numerics.Vector rtn = default;
            point.State.ToRtn(point.Acceleration, ref rtn);
            return rtn.ToArray();
        }
    }
}

internal sealed class ShapeScanResult(double[] departures, double[] durations, IReadOnlyList<IReadOnlyList<ShapeChoice?>> cells)
{
    public double[] DeparturesS => departures;

    public double[] DurationsS => durations;

    public int Feasible => cells.Sum(row => row.Count(cell => cell is not null));

    /// <summary>By departure and then duration.</summary>
    public double?[][] DvMps { get; } = [.. cells.Select(row => row.Select(cell => cell?.Figures.Dv).ToArray())];

    public int?[][] Revolutions => [.. cells.Select(row => row.Select(cell => cell?.Problem.Revolutions).ToArray())];

    internal ShapeChoice? Best => cells.SelectMany(row => row).OfType<ShapeChoice>().MinBy(cell => cell.Figures.Dv);
}

[JsonSerializable(typeof(ShapeScenario))]
[JsonSerializable(typeof(ShapeResult))]
internal sealed partial class ShapeJson : JsonSerializerContext;

using System.CommandLine;
using System.Globalization;
using System.Text.Json.Serialization.Metadata;
using Gnc.Flight.Cli.Files;
using Gnc.Flight.Cli.Reports;
using Gnc.Flight.Cli.Scenarios;
using Gnc.Flight.Ground;
using Gnc.Flight.Ground.Files;
using Gnc.Flight.Ground.Propagation;
using Gnc.Flight.Ground.Raising;
using Gnc.Flight.Numerics;
using Gnc.Flight.Orbits;
using Gnc.Flight.Transfers;

namespace Gnc.Flight.Cli.Raising;

internal sealed class TransferVerb : ScenarioVerb<TransferScenario, TransferResult>
{
    private const double Day = 86400;

    /// <summary>With fewer revolutions than this, averaging errs by more than about half a percent.</summary>
    private const int FewRevolutions = 30;

    /// <summary>Many low revolutions can hide a few long ones. In under this many of those, a flight can take over 1% longer.</summary>
    private const int FewLongestPeriods = 15;

    private readonly OrbitOutput _output = new();
    private readonly Option<bool> _fly = new("--fly") { Description = "Also fly it in a closed loop, against the body's J2 to J4." };
    private readonly Option<string> _steering = new("--steering")
    {
        Description = "Also write the true states and the thrust's direction as CSV. Like --output, it flies an averaged plan.",
        HelpName = "FILE",
    };

    public override string Name => "transfer";

    protected override string Summary => "Plan and fly a low-thrust transfer of many revolutions: the least time, or the least thrust.";

    protected override IJsonTypeInfoResolver Types => TransferJson.Default;

    protected override IEnumerable<Option> Options => [_fly, _steering, .. _output.Options];

    protected override string Blame(Status status) => status switch
    {
        Status.InvalidBody or Status.PerturbationTooStrong => "body",
        Status.PerigeeUnderFloor => "state, target or min_perigee_altitude_m",
        Status.EccentricityTooHigh or Status.NearRetrogradeEquatorial or Status.UnboundOrbit => "state",
        Status.TimeTooLong => "coast_first",
        Status.OutOfRange => "state or target",
        _ => "target",
    };

    protected override TransferResult Run(TransferScenario scenario, RunContext context)
    {
        bool flies = context.Arguments.GetValue(_fly);
        scenario.Check(flies);
        Body body = BodyInput.Resolve(scenario.Body, 4, context);
        OrbitContext orbits = context.Orbits(scenario, body, scenario.HasFixedTime ? MeanTheory.TwoBody : MeanTheory.J2);
        (MeanOrbit mean, State? state) = Start(scenario, orbits);
        RaisingGoal goal = scenario.ToGoal(body, StateInput.EpochOf(scenario));
        if (scenario.Eclipses && StateInput.CenterOf(body) != Ground.Frames.ReferenceFrame.Earth)
        {
            throw new InputException("eclipses", "knows the Sun of a date only from the Earth.");
        }

        string? steering = context.Output(_steering);
        ScenarioOutput? output = _output.Open(context, scenario, scenario.State, StateInput.CenterOf(body));
        TransferResult result = scenario.HasFixedTime
            ? FindThrust(scenario, context, goal, mean)
            : FindTime(scenario, context, Problem(scenario, goal, mean), state, flies || steering is not null || output is not null);
        if (result.Flight is { } flight)
        {
            double departure = result.DepartureS ?? 0;
            output?.WriteTrajectory([flight.Path.Select(row => new TimedState(departure + row.Time, row.State))], "A low-thrust transfer.");
            WriteSteering(steering, flight, departure);
        }

        return result;
    }

    protected override void Show(TransferResult result, Page page) => TransferPage.Show(result, page);

    /// <summary>Mean elements that were given are used as they are, and have a state only if one is wanted.</summary>
    private static (MeanOrbit Mean, State? State) Start(TransferScenario scenario, OrbitContext orbits)
    {
        foreach (ClassicalElements? elements in new[] { scenario.Mean, scenario.Keplerian })
        {
            elements?.TrueAnomalyDeg ??= elements.MeanAnomalyDeg is null ? 0 : null;
        }

        if (scenario is { Mean: { } mean, State: null, Keplerian: null })
        {
            return (mean.Mean("mean"), null);
        }

        State state = OrbitInput.OneOf(scenario.State, scenario.Keplerian, scenario.Mean, orbits);
        try
        {
            return (orbits.ToMean(state), state);
        }
        catch (GncException error) when (error.Status is Status.PeriapsisTooLow or Status.DegenerateOrbit)
        {
            throw new GncException(error.Status, $"state: {error.Message}.");
        }
    }

    private static RaisingProblem Problem(TransferScenario scenario, RaisingGoal goal, MeanOrbit start) =>
        new()
        {
            Goal = goal,
            Start = start,
            Acceleration = scenario.AccelerationMps2!.Value,
            ExhaustSpeed = scenario.IspS * Rocket.StandardGravity
        };

    private static TransferResult FindTime(TransferScenario scenario, RunContext context, RaisingProblem problem, State? state, bool flies)
    {
        OrbitRaising plan = Plan(scenario, context, problem);
        (RaisingPlan figures, Terminal terminal) = (plan.Figures, context.Terminal);
        if (scenario.Method == TransferMethod.Unaveraged)
        {
            RaisingFlight optimum = terminal.WithProgress("Shooting", progress => plan.SolveUnaveraged(state, progress));
            return new(problem.Goal.Body, Figures(optimum, figures.LeastPerigee))
            {
                Plan = plan,
                Flight = optimum,
                Averaged = new(figures),
                Minima = [.. optimum.Minima.Select(minimum => new MinimumRow(minimum.Revolutions, minimum.Duration))],
            };
        }

        WarnOfDoubts(plan, problem.Goal.Body, context);
        RaisingErrors errors = scenario.Errors?.ToErrors() ?? new();
        RaisingFlight? flight = flies
            ? terminal.WithProgress("Flying", progress => plan.Fly(state, errors, StateInput.EpochOf(scenario), context.Target, progress))
            : null;
        return new(problem.Goal.Body, figures)
        {
            Plan = plan,
            Flight = flight,
            Flown = flight is null ? null : new(flight, figures.Duration),
            CoastFirst = CoastFirst(context, problem) is { } other ? new(other) : null,
        };
    }

    private static void WarnOfDoubts(OrbitRaising plan, Body body, RunContext context)
    {
        RaisingPlan figures = plan.Figures;
        double a = plan.Profile.Max(point => point.Orbit.A);
        double periods = (figures.Duration - figures.Coast) / (Math.Tau * a * Math.Sqrt(a / body.Mu));
        if (figures.Revolutions < FewRevolutions)
        {
            context.Doubt($"With only {figures.Revolutions:0} revolutions the averaged time may be out by a percent or more.");
        }
        else if (periods < FewLongestPeriods)
        {
            context.Doubt($"In only {periods:0.#} periods of the highest orbit, the averaged time may be out by a percent or more.");
        }

        if (figures.Uncertainty > 0.005 * figures.Duration)
        {
            context.Doubt(
                $"The search did not settle: this plan may be {100 * figures.Uncertainty / figures.Duration:0.#}% from the optimum.");
        }
    }

    private static OrbitRaising Plan(TransferScenario scenario, RunContext context, RaisingProblem problem)
    {
        try
        {
            return context.Terminal.WithProgress(
                "Planning", progress => OrbitRaising.Plan(problem, scenario.Points, context.Target, progress));
        }
        catch (GncException refusal) when (refusal.Status == Status.NoTransfer)
        {
            throw new GncException(refusal.Status, problem.Goal.IsDeorbit
                ? "target.perigee_radius_m: must be below the perigee at the start."
                : "never_lower: the target is lower than the start.");
        }
        catch (GncException refusal) when (refusal is { Status: Status.PerigeeUnderFloor, HasOwnMessage: true })
        {
            string advice = CoastFirst(context, problem) is { } other
                ? $" Try never_lower; or coast_first, which takes {other.Duration / Day:0.##} days and {other.Dv:0} m/s."
                : "";
            throw new GncException(refusal.Status, refusal.Message + advice);
        }
    }

    /// <summary>The same goal by coasting first, if that applies and has an answer.</summary>
    private static RaisingPlan? CoastFirst(RunContext context, RaisingProblem problem)
    {
        if (problem.Goal is not { FixesNode: true, CoastsFirst: false, Inclination: > 0, Body.J2: not 0 })
        {
            return null;
        }

        try
        {
            return OrbitRaising.Plan(problem with { Goal = problem.Goal with { CoastsFirst = true } }, 2, context.Target).Figures;
        }
        catch (GncException)
        {
            return null;
        }
    }

    private static TransferResult FindThrust(TransferScenario scenario, RunContext context, RaisingGoal goal, MeanOrbit from)
    {
        if (goal.Body.J2 != 0 && scenario.Body?.J2 is not 0)
        {
            context.Doubt($"The least thrust is found in two-body motion. \"body\": {{\"j2\": 0}} says that you know.");
        }

        MeanOrbit to = default;
        to.SetClassical(
            goal.A, goal.E, goal.Inclination, goal.Node, goal.ArgumentOfPerigee, scenario.Target.MeanAnomalyDeg!.Value * Angle.Degree);
        (double[] departures, double[] durations) = scenario.Scan?.Grid() ?? ([scenario.DepartureS ?? 0], [scenario.DurationS!.Value]);
        double exhaustSpeed = scenario.IspS * Rocket.StandardGravity;
        var solver = new LeastThrust(goal.Body, from, to, exhaustSpeed, durations[0], goal.MinPerigeeAltitude);
        (double departure, double duration, ThrustMap? map) = (departures[0], durations[^1], null);
        if (scenario.Scan is not null)
        {
            map = new(departures, durations, context.Terminal.WithProgress("Scanning", progress => departures.Select((time, row) =>
            {
                progress.Report((double)row / departures.Length);
                return durations.Select(span => solver.Estimate(time, span)).ToArray();
            }).ToArray()));

            // A scan that finds nothing is refused for the reason that its longest flight is.
            (departure, duration) = departures.SelectMany((time, x) => durations.Select((span, y) => (At: (time, span), X: x, Y: y)))
                .MinBy(cell => (map.Accelerations[cell.X][cell.Y] ?? double.MaxValue, -cell.Y)).At;
        }

        LeastThrust.Confirmed found = context.Terminal.WithProgress("Confirming", _ => solver.Confirm(departure, duration));
        return new(goal.Body, Figures(found.Flight, solver.LeastPerigee) with { Duration = duration })
        {
            Flight = found.Flight,
            DepartureS = departure,
            Acceleration = found.Acceleration,
            Estimate = new(found, solver.FreeDv),
            Scan = map,
        };
    }

    private static RaisingPlan Figures(RaisingFlight flight, double leastPerigee) => new()
    {
        Duration = flight.Duration,
        Dv = flight.Dv,
        Revolutions = flight.Revolutions,
        MassFraction = flight.Steering[^1].MassFraction,
        LeastPerigee = leastPerigee,
    };

    private static void WriteSteering(string? path, RaisingFlight flight, double departure)
    {
        if (path is null)
        {
            return;
        }

        AtomicFile.WriteText(path, writer =>
        {
            writer.Write("t_s,x_m,y_m,z_m,vx_mps,vy_mps,vz_mps,mass_fraction,thrust_r,thrust_t,thrust_n\n");
            foreach (SteeredState row in flight.Steering)
            {
                double[] state = [.. row.State.Position.ToArray(), .. row.State.Velocity.ToArray()];
                double[] numbers = [departure + row.Time, .. state, row.MassFraction, .. row.DirectionRtn.ToArray()];
                writer.Write(string.Join(',', numbers.Select(number => number.ToString("R", CultureInfo.InvariantCulture))) + "\n");
            }
        });
    }
}

using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Gnc.Flight.Cli.Files;
using Gnc.Flight.Cli.Reports;
using Gnc.Flight.Cli.Scenarios;
using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Ground.Propagation;
using Gnc.Flight.Ground.Time;
using Gnc.Flight.Ground.Truth;
using Gnc.Flight.Navigation;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Cli.Propagation;

/// <summary>A scenario's keys for the forces of the model <c>full</c>.</summary>
internal sealed class ForcesInput
{
    [Range(2, GravityField.MaxDegree), Description("The field's degree and order; as far as it goes, up to 70, unless given.")]
    public int? Degree { get; set; }

    [Description("Whether the Sun and the Moon pull, and raise solid tides; true unless given.")]
    public bool SunAndMoon { get; set; } = true;

    [JsonPropertyName("sunlight_area_m2pkg"), Range(0.0, 1)]
    [Description("The craft's coefficient of reflection times its area, over its mass; 0 unless given.")]
    public double SunlightArea { get; set; }

    [JsonPropertyName("drag_area_m2pkg"), Range(0.0, 1), Description("Its drag coefficient times its area, over its mass; 0 unless given.")]
    public double DragArea { get; set; }

    [Description("An exponential air, in place of Harris and Priester's at mean solar activity.")]
    public AirInput? Air { get; set; }
}

internal sealed class AirInput
{
    [JsonPropertyName("density_kgpm3"), Range(0, 1e-6), Description("The mean density over the equator, at altitude_m.")]
    public required double Density { get; set; }

    [Range(1e5, 3e6), Description("The height at which it has that density.")]
    public required double AltitudeM { get; set; }

    [Range(1e4, 1e6), Description("The rise in which the density falls by a factor of e.")]
    public double ScaleHeightM { get; set; } = 60000;

    [Range(1.0, 10), Description("The density in the early afternoon, over that before dawn.")]
    public double Bulge { get; set; } = 1;
}

/// <summary>A run of the model <c>full</c>, which is the ground's alone.</summary>
internal sealed class FullModel
{
    private const int UsualDegree = 70, MostStates = 1_000_000;

    private readonly Epoch _epoch;
    private readonly ForceModel _model;

    /// <summary>The states asked for, and those at the burns, in the order flown.</summary>
    private readonly TimedState[] _flown;

    public FullModel(PropagateScenario scenario, State start, RunContext context)
    {
        double duration = scenario.DurationS, sense = duration < 0 ? -1 : 1;
        _epoch = StateInput.EpochOf(scenario)
            ?? throw new InputException("epoch", "is required with the model full, to place the Sun and the Moon.", "missing_key");
        if (Math.Abs(duration) > ForcePropagator.MaxTime || Math.Abs(duration) / scenario.StepS > MostStates)
        {
            throw new InputException("duration_s", "must be within 1e8 s, and a million steps, with the model full.", "out_of_range");
        }

        _model = Model(scenario, context);
        HashSet<double> asked = [.. Ephemeris.Times(Math.Abs(duration), scenario.StepS).Select(time => sense * time + 0)];
        ForcePropagator propagator = StateInput.Blaming("epoch", () => new ForcePropagator(_epoch, _model));
        IEnumerable<double> times = asked.Union(_model.Burns.Select(burn => burn.Time)).OrderBy(Math.Abs);
        _flown = StateInput.Blaming<TimedState[]>("burns", () => [.. propagator.StatesAt(start, times)]);
        States = Array.FindAll(_flown, state => asked.Contains(state.Time));
        if (scenario.GravityFile is null && start.Position.Norm() < 1.2e7)
        {
            context.Doubt($"The built-in field ends at degree 8, which costs a real low orbit kilometres a day. Give gravity_file.");
        }
    }

    public TimedState[] States { get; }

    /// <summary>Each coast between burns, in order of time.</summary>
    public IEnumerable<IEnumerable<TimedState>> Coasts()
    {
        ILookup<double, Burn> burns = _model.Burns.ToLookup(burn => burn.Time);
        List<List<TimedState>> coasts = [[]];
        foreach (TimedState state in _flown.OrderBy(state => state.Time))
        {
            coasts[^1].Add(state);
            if (burns.Contains(state.Time))
            {
                State after = burns[state.Time].Aggregate(state.State, (now, burn) => ForcePropagator.After(now, burn.DvRtn));
                coasts.Add([new(state.Time, after)]);
            }
        }

        return coasts.Count == 1 ? coasts : coasts.Where(coast => coast.Count > 1);
    }

    /// <summary>The ground track, and the osculating elements on the equator of the epoch.</summary>
    public void Show(Page page)
    {
        GravityField field = _model.Gravity!;
        page.Facts(("Field", $"{field.Name} to degree {field.Degree}"), ("Burns", _model.Burns.Count > 0 ? $"{_model.Burns.Count}" : null));
        TimedState[] kept = page.IsReport ? StateRow.Thinned(States) : [];
        if (kept.Length < 2)
        {
            return;
        }

        double angle = new PoleAxes(ReferenceFrame.Earth, _epoch).BodyAngle;
        page.Chart("Ground track", "Longitude (°)", "Geodetic latitude (°)", chart =>
        {
            chart.EqualScales = true;
            chart.Limit(null, [(-180, -90), (180, -90), (180, 90), (-180, 90), (-180, -90)]);
            chart.Points(null, kept.Select(state => Beneath(state, angle)), kept.Length < 200 ? 2.5 : 1.2);
            chart.Mark("t = 0", [Beneath(kept[0], angle)]);
        });
        var converter = new OrbitElements(PropagationSettings.Earth with { Mu = field.Mu });
        (double Hours, KeplerianElements Orbit)[] orbits =
        [
            .. kept.Where(state => state.State.CheckBound(field.Mu) == Status.Ok)
                .Select(state => (state.Time / 3600, converter.Keplerian(state.State))),
        ];
        (string Name, string Unit, Func<KeplerianElements, double> Part)[] elements =
        [
            ("Semi-major axis", " (km)", orbit => orbit.A / 1000),
            ("Eccentricity", "", orbit => orbit.E),
            ("Inclination", " (°)", orbit => double.RadiansToDegrees(orbit.Inclination)),
            ("Ascending node", " (°)", orbit => double.RadiansToDegrees(orbit.Node)),
            ("Argument of perigee", " (°)", orbit => double.RadiansToDegrees(orbit.Periapsis)),
        ];
        foreach ((string name, string unit, Func<KeplerianElements, double> part) in orbits.Length > 1 ? elements : [])
        {
            // Points, since an angle that wraps would draw a line across its chart.
            page.Chart($"{name}, osculating", "Time (h)", name + unit, chart =>
                chart.Points(null, orbits.Select(row => (row.Hours, part(row.Orbit))), orbits.Length < 200 ? 2.5 : 1.2));
        }
    }

    /// <summary>The longitude and latitude below a state, in degrees. The latitude is by one step of Bowring (1976).</summary>
    private static (double, double) Beneath(TimedState timed, double angle)
    {
        const double Squashed = 1 - Figure.Flattening, Eccentricity = 1 - Squashed * Squashed;
        Cartesian position = timed.State.Position.ToCartesian();
        double level = double.Hypot(position.X, position.Y);
        (double sin, double cos) = Math.SinCos(Math.Atan2(position.Z, Squashed * level));
        double latitude = Math.Atan2(
            position.Z + Eccentricity / Squashed * Figure.Radius * sin * sin * sin, level - Eccentricity * Figure.Radius * cos * cos * cos);
        double longitude = Numerics.Angle.Signed(Math.Atan2(position.Y, position.X) - angle - Figure.Spin * timed.Time);
        return (double.RadiansToDegrees(longitude), double.RadiansToDegrees(latitude));
    }

    private static ForceModel Model(PropagateScenario scenario, RunContext context)
    {
        ForcesInput forces = scenario.Forces ?? new();
        GravityField field = scenario.GravityFile is null
            ? Earth.BuiltIn()
            : ModelSettings.EarthField(scenario, forces.Degree ?? UsualDegree, context);
        if (field.Degree < forces.Degree)
        {
            throw new InputException("forces.degree", $"is {forces.Degree}, but the field ends at degree {field.Degree}.", "out_of_range");
        }

        if (forces is { Air: not null, DragArea: 0 })
        {
            throw new InputException("forces.drag_area_m2pkg", "is required with air.", "missing_key");
        }

        Burn[] burns = [.. (scenario.Burns ?? []).Select(burn => burn.ToBurn())];
        int stray = Array.FindIndex(
            burns, burn => burn.Time < Math.Min(scenario.DurationS, 0) || burn.Time > Math.Max(scenario.DurationS, 0));
        if (stray >= 0)
        {
            throw new InputException($"burns[{stray}].t_s", "must lie between 0 and duration_s.", "out_of_range");
        }

        return new()
        {
            Gravity = field.Truncate(forces.Degree ?? field.Degree),
            SunAndMoon = forces.SunAndMoon,
            SunlightArea = forces.SunlightArea,
            DragArea = forces.DragArea,
            Air = forces.Air is { } air ? new(air.Density, air.AltitudeM, air.ScaleHeightM, air.Bulge) : null,
            Burns = burns,
        };
    }
}

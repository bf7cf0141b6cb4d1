using Gnc.Flight.Ground.Link;
using Gnc.Flight.Ground.Lunar;
using Gnc.Flight.Ground.Scenarios;
using Gnc.Flight.Hil.Scenarios;
using Gnc.Flight.Numerics;
using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;
using Gnc.Flight.Stationkeeping;

namespace Gnc.Flight.Hil.Truth;

/// <summary>One craft about the Moon, which must never leave its region. It starts where the planner would choose.</summary>
internal sealed class LunarKeeping : Mission
{
    private readonly LunarMission _mission;
    private readonly StationkeepingSettings _settings;
    private readonly State _start;

    public LunarKeeping(BenchScenario scenario, LunarScenario input, Func<string, string, string> findFile)
    {
        LunarMission mission = scenario.Earth != new EarthInput() ? throw new InputException("earth", "has no effect on a lunar mission; give its field in lunar.gravity.")
            : input.IDeg is null || input.NodeDeg is null ? throw new InputException(input.IDeg is null ? "lunar.i_deg" : "lunar.node_deg", "is required.", "missing_key")
            : input.ToMission(findFile);
        (NavigationInput navigation, ThrusterInput thruster) = (scenario.Navigation, scenario.Thruster);
        _mission = mission.Errors != new FlightErrors() ? throw new InputException("lunar.errors", "on the bench, give them under navigation, thruster and faults.")
            : scenario.TickS > mission.Period / 8 ? throw new InputException("tick_s", "must be at most an eighth of the lunar orbit.")
            : mission with
            {
                Errors = new()
                {
                    Position = navigation.PositionM + navigation.BiasM.Sum(Math.Abs),
                    Velocity = navigation.VelocityMps,
                    BurnSize = thruster.ScalePercent / 100,
                    BurnDirection = thruster.PointingDeg * Angle.Degree,
                },
            };

        var design = new MissionDesign(_mission);
        using var host = new HostTarget();
        var planner = new StationkeepingClient(new FlightClient(host));
        planner.Start(design);
        (double ex, double ey) = planner.ChooseStart(_mission.Inclination, _mission.Node);
        (_settings, _start) = (design.Settings, design.StateAtNode(ex, ey));
        (UploadKind Kind, byte[] Bytes)[] tables = [(UploadKind.Table, design.Tables.Rates.ToArray()), (UploadKind.Terrain, design.Tables.Terrain.ToArray())];
        Uploads = [.. tables.Where(table => table.Bytes.Length > 0)];
    }

    public override MissionKind Kind => MissionKind.Stationkeeping;

    public override double Duration => _mission.Duration;

    public override double DefaultTick => Math.Floor(_mission.Period / 24);

    public override string Field => _mission.Gravity.Name;

    public override IReadOnlyList<(double From, double To)> Windows => _mission.NoBurnWindows;

    public override IReadOnlyList<(UploadKind Kind, byte[] Bytes)> Uploads { get; }

    public override void WriteSettings(ref Wire wire) => _settings.Transfer(ref wire);

    public override World Begin()
    {
        var truth = new LunarTruth(_mission.Gravity, _mission.ThirdBodies);
        var watch = new RegionWatch(_mission.Region, _mission.Terrain, _mission.Gravity.Mu, _mission.Axis);
        var craft = new Craft((time, position, _) => truth.Acceleration(time, position), truth.StepSize, _start) { Watch = watch.Observe };
        craft.SetThrust(null);
        return new Orbiter(_mission.Region, craft, watch);
    }

    private sealed class Orbiter(Region region, Craft craft, RegionWatch watch) : World(craft)
    {
        public override Verdict Judge(MissionClient program, Action<double> digest)
        {
            bool boundsHeight = region.Kind is RegionKind.Terrain or RegionKind.Altitude;
            return new(
                [Criterion.AtMost("orbits_outside_region", watch.Violations, 0), Criterion.AtLeast("lowest_height_m", watch.Lowest, boundsHeight ? region.MinHeight : 0)],
                [
                    new("Eccentricity, averaged over each orbit", "Eccentricity (1)", [("e", [.. watch.Orbits.Select(orbit => (orbit.Time, Elementary.Hypot(orbit.Ex, orbit.Ey)))])], boundsHeight ? [] : [region.EMax]),
                    new("Lowest height on each orbit", "Height (m)", [("height", [.. watch.Orbits.Select(orbit => (orbit.Time, orbit.Lowest))])], boundsHeight ? [region.MinHeight] : []),
                ]);
        }
    }
}

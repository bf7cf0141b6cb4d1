using System.IO.Compression;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Ground.Raising;
using Gnc.Flight.Hil.Links;
using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;
using Gnc.Flight.Transfers;

namespace Gnc.Flight.Hil.Tests;

public class RaisingMissionTests
{
    /// <summary>A climb of 28 km in eleven revolutions.</summary>
    private const string Short = """
        "raising": {"orbit": {"a_m": 6900000}, "zonal": true, "allowed_delay_s": 0, "max_excess_percent": 3},
        "vehicle": {"thrust_n": 0.065}, "faults": []
        """;

    [Fact]
    public void Resets_change_no_steering() =>
        Assert.Equal(Fly("").Digest, Fly("""{"kind": "reset", "duration_s": 1e6, "probability": 0.3}""").Digest);

    [Theory]
    [InlineData(-1, 12000)]
    [InlineData(0, 25000)]
    [InlineData(3, 12000)]
    [Trait("Area", "Protection")]
    public void A_thruster_that_is_not_as_its_meter_says_is_stopped(double factor, double within)
    {
        BenchResult result = Fly($$"""{"kind": "wrong_thrust", "at_s": 5000, "duration_s": 1e6, "factor": {{factor}}}""");
        Assert.Equal([Alarm.Thruster], result.Alarms);
        Assert.Equal((false, Hold.ThrusterFault), (result.Telemetry.Armed, result.Telemetry.Hold));
        Assert.InRange(result.Burns[^1].Start + result.Burns[^1].Length, 5000, 5000 + within);
    }

    [Fact]
    public void An_abort_stops_the_thrust_at_once_and_the_next_plan_arrives()
    {
        BenchResult result = Fly("""{"kind": "abort", "at_s": 45000, "duration_s": 1000}""");
        Assert.InRange(result.Burns[0].Start + result.Burns[0].Length, 45000, 45180);
        Assert.Equal((1, 0), (result.Value("arrived"), result.Value("improper_burns")));
    }

    [Theory]
    [InlineData("""{"kind": "missed_burn", "at_s": 30000, "duration_s": 15000}""")]
    [InlineData("""{"kind": "navigation_outage", "at_s": 50000, "duration_s": 9000}""")]
    [InlineData("""{"kind": "inhibit", "at_s": 56000, "duration_s": 9000}""")]
    public void A_transfer_through_eclipses_arrives_after_a_late_interruption(string fault)
    {
        BenchResult result = Load($$"""{"raising": {"sun_longitude_deg": 30, "allowed_delay_s": 30000}, "faults": [{{fault}}]}""").Run();
        Assert.Equal((1, 0), (result.Value("arrived"), result.Value("improper_burns")));
    }

    [Fact]
    [Trait("Area", "Protection")]
    public void A_transfer_that_would_spend_the_reserve_is_not_begun()
    {
        BenchResult result = Load("""{"vehicle": {"reserve_kg": 19.8}}""").Run();
        Assert.Empty(result.Burns);
        Assert.Equal(Hold.Reserve, result.Telemetry.Hold);
    }

    [Fact]
    [Trait("Area", "Protection")]
    public void The_days_budget_is_kept()
    {
        BenchResult result = Load("""{"protection": {"daily_dv_mps": 5}}""").Run();
        Assert.InRange(result.Burns.Where(burn => burn.Start < 86400).Sum(burn => burn.Dv), 4.8, 5 * 1.03 + 0.01);
        Assert.Contains(result.Holds, hold => hold.Hold == Hold.Budget);
    }

    [Theory]
    [InlineData("""{"perigee_radius_m": 6840000}""", 3)]
    [InlineData("""{"a_m": 6920000, "e": 0.004, "i_deg": 53.03, "argp_deg": 40}""", 6)]
    public void Other_targets_are_reached(string target, double excess)
    {
        Bench bench = Bench.Parse($$$"""
            {"raising": {"orbit": {"a_m": 6900000, "e": 0.001, "i_deg": 53}, "target": {{{target}}}, "max_excess_percent": {{{excess}}},
                         "zonal": true},
             "vehicle": {"thrust_n": 0.025, "exhaust_speed_mps": 15000}, "navigation": {"position_m": 10, "velocity_mps": 0.01}}
            """);
        bench.Run().MustPass();
    }

    [Theory]
    [InlineData(6905e3, false, Status.TooFewRevolutions)]
    [InlineData(6800e3, true, Status.NoTransfer)]
    public void A_plan_that_is_refused_onboard_is_named_and_steers_nothing(double a, bool neverLower, Status refusal)
    {
        using var rig = new Port(goal => goal with { A = a, NeverLower = neverLower });
        rig.Tick(5);
        Assert.Equal((refusal, RaisingPhase.NoPlan, 0), (rig.Calls.Telemetry.Refusal, rig.Steering().Phase, rig.Steering().ArcCount));
    }

    [Fact]
    [Trait("Area", "Protection")]
    public void Typed_calls_steer_forwards_until_a_window_or_an_inhibit_withdraws_that()
    {
        using var rig = new Port(goal => goal);
        rig.Tick(4);
        Steering steering = rig.Steering();
        Assert.Equal(RaisingPhase.Cruising, steering.Phase);
        Assert.Equal(6900e3, steering.Orbit.A, 30.0);
        Assert.Equal(1, rig.Arcs[5 * (steering.ArcCount - 1) + 3], 0.01);
        Assert.Equal(Status.Ok, rig.Calls.SetWindows(ref rig.Computer.Computer, 3, [rig.Arcs[0], 5 * rig.Bench.Tick], 1));
        Assert.Equal(0, rig.Steering().ArcCount);
        rig.Tick(1);
        Assert.InRange(rig.Steering().ArcCount, 1, 8);
        rig.Calls.Inhibit(ref rig.Computer.Computer, 4);
        Assert.Equal(0, rig.Steering().ArcCount);
    }

    [Fact]
    public void The_mean_orbit_of_a_fix_is_that_of_the_librarys_own_theory()
    {
        var mission = (RaisingMission)Missions.Load("raising-geo").Mission;
        double[] w = new double[RaisingLayout.GuidanceLength];
        RaisingAim.Put(mission.Goal, w);
        RaisingAim.Take(w);
        foreach ((double a, double e, double i) in new[] { (6.9e6, 0.001, 1.7), (24443e3, 0.725, 0.5), (9e6, 0.2, 2.4) })
        {
            for (int anomaly = 0; anomaly < 6; anomaly++)
            {
                (MeanOrbit mean, State state) = (default, default);
                mean.SetClassical(a, e, i, 1, 2, anomaly);
                default(J2MeanElements).ToState(mission.Goal.Body, mean, ref state);
                Assert.True(ShortPeriod.TakeFix(state, w));
                RaisingPlanner.ToOrbit(w, Spot.Pose, 0, Results.Orbit);
                Assert.Equal(a, w[Results.Orbit], 1.0);
                double[] expected = [mean.Ex, mean.Ey, i, 1];
                Assert.All(Enumerable.Range(0, 4), k => Assert.Equal(expected[k], w[Results.Orbit + 1 + k], 1.5e-5));
            }
        }
    }

    /// <summary>The sample is the first 32 KB of storage after four ticks of <see cref="Port"/>.</summary>
    [Fact]
    public void A_stored_checkpoint_resumes_with_its_plan_and_its_steering()
    {
        using var computer = new BenchTop();
        string path = Repository.File("tests/Gnc.Flight.Hil.Tests/Stored/v2/raising.storage.gz");
        using var stored = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        stored.ReadExactly(computer.Storage.Bytes, 0, 2 * Checkpoint.BankLength);
        var program = new MissionClient(new FlightClient(computer));
        program.Report();
        MissionCalls.GetSteeringReply reply = program.Steering();
        Assert.Equal((MissionKind.Raising, RaisingPhase.Cruising, 4), (program.Now.Mission, reply.Steering.Phase, program.Now.LastTick));
        Assert.Equal(Math.Sqrt(3.986e14 / 6900e3) - Math.Sqrt(3.986e14 / 6928.14e3), program.PlanDv, 0.2);
        Assert.Equal(program.PlanDv / (0.065 / 300), program.Outlook, 1000.0);
        Assert.Equal(6900e3, reply.Steering.Orbit.A, 30.0);
        Assert.Equal(5.1 * 179 + 30, reply.Arcs[^1].To, 0.001);
    }

    [EmulatorFact]
    [Trait("Category", "Long")]
    public void No_request_of_a_whole_transfer_takes_two_million_instructions_or_raises_a_flag()
    {
        using var emulator = new MeteredEmulator(Repository.FirmwareImage);
        Load("""{"raising": {"sun_longitude_deg": 0, "never_lower": true}, "vehicle": {"thrust_n": 0.1}}""").Run(emulator);
        RequestCost[] costs = [.. emulator.TakeCosts()];
        Assert.InRange(costs.Max(cost => cost.Instructions), 1, 2_000_000);
        Assert.DoesNotContain(costs, cost => cost.InvalidOrDivideByZero);
    }

    internal static Bench Load(string changes) => Missions.Load("raising-shell", $"{{{Short}}}", changes);

    private static BenchResult Fly(string fault) => Load($$"""{"faults": [{{fault}}]}""").Run();

    /// <summary>A mission that is loaded and armed by typed calls. Its craft only coasts.</summary>
    private sealed class Port : IDisposable
    {
        public MissionPort Calls;

        private readonly Ground.Truth.Craft _craft;
        private int _ticks;

        public Port(Func<RaisingGoal, RaisingGoal> change)
        {
            _craft = Bench.Mission.Begin().Own;
            Calls.Open(new byte[MissionPort.BufferLength], Computer.Workspace, Computer.Storage);
            RaisingGoal goal = change(((RaisingMission)Bench.Mission).Goal);
            Assert.Equal(Status.Ok, Calls.LoadRaising(ref Computer.Computer, 1, Bench.Vehicle, goal, [], 0));
            Calls.Arm(ref Computer.Computer, 2);
        }

        public Bench Bench { get; } = Load("{}");

        public BenchTop Computer { get; } = new();

        public double[] Arcs { get; } = new double[160];

        public void Tick(int count)
        {
            for (int done = 0; done < count; done++)
            {
                double time = ++_ticks * Bench.Tick;
                Tick tick = new() { Steps = 16, Time = time, States = 1, FixTime = time, Own = _craft.AdvanceTo(time) };
                Assert.Contains(Status.Ok, Enumerable.Range(0, 10000).Select(_ => Calls.Tick(ref Computer.Computer, _ticks, tick)));
            }
        }

        public Steering Steering()
        {
            Steering steering = default;
            Assert.Equal(Status.Ok, Calls.GetSteering(ref Computer.Computer, ref steering, Arcs));
            return steering;
        }

        public void Dispose() => Computer.Dispose();
    }
}

using System.IO.Compression;
using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Ground.Navigation;
using Gnc.Flight.Ground.Simulation;
using Gnc.Flight.Navigation;
using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Hil.Tests;

/// <summary>The navigation mission, through the typed calls that firmware makes.</summary>
[Trait("Area", "Protection")]
public sealed class NavigationMissionTests : IDisposable
{
    private static readonly Bench Scenario = Missions.Load("navigation");

    private static readonly Burn Raise = new() { Time = 6030, DvRtn = new() { Y = 0.5 } };

    private readonly double[] _workspace = new double[FlightComputer.WorkspaceLength];
    private readonly BenchTop _top = new();
    private readonly World _world = Scenario.Mission.Begin();
    private FlightComputer _computer;
    private MissionPort _port;
    private int _ticks;

    public void Dispose() => _top.Dispose();

    [Fact]
    public void It_outlasts_a_reset_at_every_request_with_the_same_bits_and_foresees_a_declared_burn()
    {
        using var steady = new NavigationMissionTests();
        Assert.All([this, steady], flight => flight.Load());
        Fly(100, resets: true);
        steady.Fly(100, resets: false);
        Assert.All([this, steady], flight => Assert.Equal(Status.Ok, flight._port.DeclareBurn(ref flight._computer, 2, Raise)));
        Restart();

        (State state, double[] covariance) = Foresee(9000);
        Assert.Equal(steady.Foresee(9000).State, state);
        Assert.Equal(steady.Foresee(9000).Covariance, covariance);
        AssertFollowsTheBurn(state);
        NavigationSummary summary = default;
        Assert.Equal((Status.Ok, 100, Hold.None), (_port.Summarise(ref _computer, ref summary), summary.Used, steady._port.Telemetry.Hold));
        Assert.Equal(summary.Deviation, steady._port.Telemetry.Outlook);
    }

    // It is the flight above, after its burn was declared.
    [Fact]
    public void A_checkpoint_of_version_2_resumes_with_its_orbit_and_its_declared_burn()
    {
        string path = Repository.File("tests/Gnc.Flight.Hil.Tests/Stored/v2/navigation.storage.gz");
        using var stored = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        stored.ReadExactly(_top.Storage.Bytes);
        Restart();
        AssertFollowsTheBurn(Foresee(9000).State);
    }

    [Fact]
    public void Events_found_a_few_steps_at_a_time_are_those_of_one_search()
    {
        Load();
        Fly(20, resets: false);
        EventQuery query = new() { Nodes = true, Eclipses = true };
        List<OrbitEvent> events = [];
        OrbitEvent found = new() { Time = 1200 };
        for (Status status = Status.InProgress; status == Status.InProgress || found.Kind != OrbitEventKind.None;)
        {
            status = _port.FindEvent(ref _computer, query, found.Time, 14000, 7, ref found);
            Assert.InRange(status, Status.Ok, Status.InProgress);
            events.AddRange(found.Kind == OrbitEventKind.None ? [] : [found]);
        }

        _top.Reset();
        Assert.InRange(events.Count, 4, 9);
        Assert.Equal(events, Forecasts.Events(new FlightClient(_top).Mission.FindEvents, query, 1200, 14000));
        Assert.Equal(Status.OutOfRange, _port.FindEvent(ref _computer, query, 1200, 14000, 0, ref found));
    }

    [Fact]
    public void It_takes_a_new_gravity_table_in_flight_and_refuses_any_other()
    {
        Load();
        Fly(20, resets: false);
        _top.Reset();
        var link = new FlightClient(_top);
        Assert.Equal(Status.InvalidTable, Rig.Refusal(() => link.Upload(UploadKind.Table, new byte[265])));
        link.Upload(UploadKind.Table, GravityTables.From(null, 4));
        Restart();
        Fly(1, resets: false);
        NavigationSummary summary = default;
        _port.Summarise(ref _computer, ref summary);
        Assert.Equal((4, 21), (summary.Degree, summary.Used));
    }

    [Fact]
    public void Fixes_that_are_passed_over_cause_no_hold()
    {
        BenchResult run = Missions.Load("navigation", """{"tick_s": 10, "filter": {"duration_s": 900, "ahead_s": 60}}""").Run();
        Assert.Equal([Hold.NoFix], run.Holds.Select(hold => hold.Hold).Distinct());
        Assert.Equal((true, 0), (run.Passed, run.Telemetry.RejectedFixes));
    }

    [Fact]
    public void Its_calls_are_refused_with_no_table_or_no_such_mission()
    {
        Restart();
        (NavigationSummary summary, State state, OrbitEvent found) = (default, default, default);
        Assert.Equal(Status.UploadIncomplete, _port.LoadNavigation(ref _computer, 1, Scenario.Vehicle, new() { Noise = 5 }));
        Assert.Equal(Status.Ok, _port.LoadPrediction(ref _computer, 1, Scenario.Vehicle, new() { Memory = 1e5 }, []));
        Assert.Equal(Status.NotStarted, _port.DeclareBurn(ref _computer, 2, Raise));
        Assert.Equal(Status.NotStarted, _port.Summarise(ref _computer, ref summary));
        Assert.Equal(Status.NotStarted, _port.Foresee(ref _computer, 0, 1, ref state, []));
        Assert.Equal(Status.NotStarted, _port.FindEvent(ref _computer, default, 0, 1, 1, ref found));
        Assert.Equal(Status.WorkspaceTooSmall, _port.Foresee(ref _computer, 0, 1, ref state, new double[6]));
    }

    private void AssertFollowsTheBurn(State predicted)
    {
        _world.Own.AdvanceTo(Raise.Time);
        _world.Own.Kick(Raise.DvRtn);
        Assert.InRange((predicted.Position.ToCartesian() - _world.AsFix(_world.Own.AdvanceTo(9000)).Position.ToCartesian()).Norm, 0, 30);
    }

    private void Restart()
    {
        (_computer, _port) = (default, default);
        Array.Fill(_workspace, double.NaN);
        _port.Open(new byte[MissionPort.BufferLength], _workspace, _top.Storage);
    }

    private void Load()
    {
        new FlightClient(_top).Upload(UploadKind.Table, GravityTables.From(null));
        Restart();
        Assert.Equal(Status.Ok, _port.LoadNavigation(ref _computer, 1, Scenario.Vehicle, new() { Day = 9555.5, Noise = 5 }));
    }

    private void Fly(int ticks, bool resets)
    {
        for (int last = _ticks + ticks; _ticks < last;)
        {
            double time = 60 * ++_ticks;
            State fix = _world.AsFix(_world.Own.AdvanceTo(time));
            Tick tick = new() { Steps = resets ? 100 : 1, Time = time, States = 1, FixTime = time, Own = fix };
            while (_port.Tick(ref _computer, _ticks, tick) == Status.InProgress)
            {
            }

            if (resets)
            {
                Restart();
            }
        }
    }

    private (State State, double[] Covariance) Foresee(double time)
    {
        (State state, double[] covariance, Status status) = (default, new double[36], Status.InProgress);
        while (status == Status.InProgress)
        {
            status = _port.Foresee(ref _computer, time, 8, ref state, covariance);
        }

        Assert.Equal(Status.Ok, status);
        return (state, covariance);
    }
}

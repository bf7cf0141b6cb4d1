using System.IO.Compression;
using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Ground.Scenarios;
using Gnc.Flight.Ground.Truth;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Hil.Tests;

/// <summary>
/// What any version of each format stored must open in every release. The storage was taken in the middle of the scenario of its name.
/// </summary>
[Trait("Area", "Protection")]
public sealed class StoredFormatTests : IDisposable
{
    private readonly BenchTop _computer = new();

    public void Dispose() => _computer.Dispose();

    [Theory]
    [InlineData("formation", 22, 3, 2832.582)]
    [InlineData("lunar-terrain", 802, 2, 220231.650)]
    public void A_checkpoint_resumes_with_its_plan_and_the_burn_that_stood(string name, int tick, int burns, double start)
    {
        MissionClient program = Resume(name);
        Assert.Equal((tick, burns, true, true), (program.Now.LastTick, program.PlanBurns, program.Now.Armed, program.Now.BurnStands));
        Assert.Equal(start, program.Now.Burn.Start, 0.001);
        Assert.Equal(start + 0.5 * program.Now.Burn.Length, program.Report()[0].Time, 1.0);
    }

    [Fact]
    public void A_checkpoint_of_version_1_resumes_with_the_default_protections_and_goes_on_in_version_2()
    {
        MissionClient program = Resume("formation");
        Assert.Equal((0.5, 2 * 1.1 * 120), (program.Examine().Protection.ThrustTolerance, program.Examine().Protection.ReportDelay));
        program.Command(MissionOperation.Inhibit);
        Assert.All([0, Checkpoint.BankLength], bank => Assert.Equal(2, BitConverter.ToInt32(_computer.Storage.Bytes, bank)));
        _computer.Reset();
        Assert.Equal((3, false, 0), (program.Report().Count, program.Now.Armed, program.Examine().Health.Alarms));
    }

    // Each was inhibited with the stale number 1, armed again, given a budget of 9 m/s, and flown until its second burn stood.
    [Theory]
    [InlineData("formation", MissionKind.Formation)]
    [InlineData("lunar", MissionKind.Stationkeeping)]
    public void A_checkpoint_of_version_2_resumes_with_its_protections_and_its_log(string name, MissionKind kind)
    {
        MissionClient program = Resume(name, version: 2);
        (Health health, Protection inUse) = program.Examine();
        Assert.Equal((kind, 2, true, 9), (program.Now.Mission, program.Now.Burn.Id, program.Now.BurnStands, inUse.DailyDv));
        Assert.Equal(program.Events().First(told => told.Kind == EventKind.BurnAnnounced).Value, health.DvSpent, 1e-9);
        Assert.Equal(1, health.ThrustShare, 0.15);
        Assert.Equal(Status.StaleCommand, Rig.Refusal(() => program.Command(MissionOperation.Inhibit, number: 1)));
    }

    // A formation was loaded, armed, flown for five ticks and ended.
    [Fact]
    public void A_checkpoint_of_version_2_with_no_mission_keeps_its_counts_and_its_log()
    {
        MissionClient program = Resume("ended", version: 2);
        Assert.Equal((MissionKind.None, Hold.NoFix), (program.Now.Mission, program.Now.Hold));
        Assert.Equal((3, 5, 0), (program.Now.LastCommand, program.Now.LastTick, program.Examine().Health.Alarms));
        Assert.Equal((4, (int)MissionOperation.End), (program.Events()[^1].Number, program.Events()[^1].Cause));
    }

    [Fact]
    public void A_checkpoint_of_version_2_resumes_with_its_fitted_orbit()
    {
        Orbits.State truth = Missions.Load("prediction").Mission.Begin().Own.AdvanceTo(12000);
        Orbits.State predicted = Resume("prediction", version: 2).Predict([12000])[0];
        Assert.InRange((predicted.Position.ToCartesian() - truth.Position.ToCartesian()).Norm, 0, 200);
    }

    [Fact]
    public void A_checkpoint_resumes_with_its_fitted_orbit()
    {
        Orbits.State truth = Missions.Load("prediction").Mission.Begin().Own.AdvanceTo(36000);
        Assert.InRange((Resume("prediction").Predict([36000])[0].Position.ToCartesian() - truth.Position.ToCartesian()).Norm, 0, 200);
    }

    [Fact]
    [Trait("Category", "Long")]
    public void Stored_tables_serve_a_new_mission()
    {
        Bench bench = Missions.Load("lunar-terrain");
        MissionClient program = Resume("lunar-terrain");
        program.Command(MissionOperation.End);
        program.Load(MissionKind.Stationkeeping, bench.Vehicle, bench.Mission.WriteSettings);
        Craft craft = bench.Mission.Begin().Own;
        for (double time = bench.Tick; time < 10000; time += bench.Tick)
        {
            program.Tick(new() { Steps = 100, Time = time, States = 1, FixTime = time, Own = craft.AdvanceTo(time) });
        }

        // The scenario's first translation comes after two and a half days.
        Assert.Equal(Status.Ok, program.Now.Refusal);
        Assert.InRange(program.Outlook, 2.4 * 86400, 3 * 86400);
    }

    [Fact]
    public void A_recording_replays()
    {
        var recording = Recording.Read(Stored("start.rec"));
        Assert.Equal(14, recording.Frames);
        Assert.Null(recording.Replay(_computer));
    }

    [Fact]
    public void A_campaigns_seed_is_taken_up()
    {
        var bench = Bench.Load(Stored("campaign.json"));
        SeedResult seed =
            new Campaign(bench, bench.Fingerprint(ScenarioReader.ParseFile(Stored("campaign.json")))).Merge([1], [Stored("")]).Single();
        Assert.Equal(["prediction_error_m", "propellant_kg", "improper_burns"], seed.Criteria.Select(criterion => criterion.Name));
    }

    private static string Stored(string name, int version = 1) => Repository.File($"tests/Gnc.Flight.Hil.Tests/Stored/v{version}/{name}");

    private MissionClient Resume(string name, int version = 1)
    {
        using var stored = new GZipStream(File.OpenRead(Stored($"{name}.storage.gz", version)), CompressionMode.Decompress);
        stored.ReadExactly(_computer.Storage.Bytes, 0, 655360);
        var program = new MissionClient(new FlightClient(_computer));
        program.Report();
        return program;
    }
}

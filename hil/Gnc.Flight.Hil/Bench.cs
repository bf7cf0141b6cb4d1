using System.Security.Cryptography;
using System.Text.Json;
using Gnc.Flight.Ground;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Ground.Propagation;
using Gnc.Flight.Ground.Scenarios;
using Gnc.Flight.Ground.Simulation;
using Gnc.Flight.Hil.Flight;
using Gnc.Flight.Hil.Scenarios;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Hil;

/// <summary>How to fly one run.</summary>
public sealed record BenchOptions
{
    /// <summary>The seed, in place of the scenario's.</summary>
    public int? Seed { get; init; }

    /// <summary>Simulated seconds for each second of the wall clock: 1 is real time. Without it the run is in lock step.</summary>
    public double? Speed { get; init; }

    /// <summary>Where to write a <see cref="Recording"/>. It is written even if the link fails.</summary>
    public string? RecordingPath { get; init; }

    /// <summary>Given a line for each plan, burn, hold and command, as it happens.</summary>
    public Action<string>? Log { get; init; }

    /// <summary>Told the share that is done.</summary>
    public IProgress<double>? Progress { get; init; }
}

/// <summary>A scenario that is ready to fly, with the flight program in the loop. Any number of threads may run one at once.</summary>
public sealed class Bench
{
    internal const int MaxTicks = 500_000;

    internal static readonly JsonSerializerOptions Json = JsonFormat.Options(BenchJson.Default);

    private readonly List<string> _files = [];

    internal Bench(BenchScenario scenario, Func<string, string, string> findFile, Action<string>? warn = null)
    {
        Scenario = scenario;
        Mission = Prepare(scenario, new OrbitContext(scenario, Find, warn, PropagationSettings.Earth, MeanTheory.J2));
        if (scenario.Criteria.OptionalKeys().Except(Mission.OptionalCriteria).FirstOrDefault() is { } idle)
        {
            throw new InputException($"criteria.{idle}", "cannot be judged on this kind of mission.");
        }

        if (scenario.RandomFaults.Length == 1)
        {
            throw new InputException("random_faults", "needs at least two to draw from.");
        }

        IEnumerable<Fault> faults = scenario.Faults.Concat(scenario.RandomFaults);
        if (Mission.Kind != MissionKind.Formation && faults.Any(fault => fault.Kind == FaultKind.OldChief))
        {
            throw new InputException("faults", "old_chief can strike only a formation.");
        }

        scenario.Protection?.Check();
        Tick = scenario.TickS ?? Mission.DefaultTick;
        if (Mission.Duration / Tick is not (>= 1 and <= MaxTicks))
        {
            throw new InputException("tick_s", $"must give the mission from 1 to {MaxTicks} ticks.", "out_of_range");
        }

        Ticks = (int)(Mission.Duration / Tick);
        Vehicle = scenario.Vehicle.ToVehicle(Tick, scenario.Navigation);

        string Find(string field, string name)
        {
            _files.Add(findFile(field, name));
            return _files[^1];
        }
    }

    /// <summary>The scenario's name.</summary>
    public string Name => Scenario.Name;

    internal BenchScenario Scenario { get; }

    internal Mission Mission { get; }

    internal Vehicle Vehicle { get; }

    internal double Tick { get; }

    internal int Ticks { get; }

    /// <summary>Reads a scenario, and prepares its tables.</summary>
    /// <exception cref="FormatException">A key or value is wrong. The message names it.</exception>
    /// <exception cref="GncException">The mission cannot be flown.</exception>
    public static Bench Load(string path) =>
        new(ScenarioReader.Read<BenchScenario>(ScenarioReader.ParseFile(path)), new ScenarioFiles(path).Find);

    /// <summary>As <see cref="Load"/>, from text. Files are looked for in the current folder, then in <c>GNC_DATA</c>.</summary>
    public static Bench Parse(string json) =>
        new(ScenarioReader.Read<BenchScenario>(ScenarioReader.Parse(json, "scenario")), new ScenarioFiles(null).Find);

    /// <summary>Flies the scenario. Any mission that the target was running is ended first.</summary>
    /// <param name="target">Where the flight program runs; in this process unless given.</param>
    /// <param name="options">The seed, the pace and what to keep.</param>
    /// <exception cref="LinkException">The target fell silent or died.</exception>
    /// <exception cref="GncException">The target refused the mission.</exception>
    public BenchResult Run(Target? target = null, BenchOptions? options = null)
    {
        options ??= new();
        if (options.Speed is not (null or (>= 1e-3 and <= 1e12)))
        {
            throw new ArgumentOutOfRangeException(nameof(options), "The speed must be from 0.001 to 1e12.");
        }

        using var host = new HostTarget();
        int seed = options.Seed ?? Scenario.Seed;
        var faults = new FaultSchedule(Scenario.FaultsFor(seed, Mission.Duration), Tick, seed);
        List<Exchange>? exchanges = options.RecordingPath is null ? null : [];
        try
        {
            new MissionClient(new FlightClient(target ?? host)).Blank();
            using var link = new FaultyLink(target ?? host, faults, exchanges);
            return BenchPilot.Fly(this, options, faults, link, target ?? host, seed);
        }
        finally
        {
            if (exchanges is not null)
            {
                new Recording(exchanges).Write(options.RecordingPath!);
            }
        }
    }

    /// <summary>A hash of all that a run depends on but its seed: the scenario as it was given, and the files that it names.</summary>
    internal string Fingerprint(JsonElement source)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        hash.AppendData(
            System.Text.Encoding.UTF8.GetBytes(
                System.Text.Json.Nodes.JsonNode.Parse(
                    source.GetRawText(),
                    documentOptions: new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true })!.ToJsonString()));
        _files.ForEach(file => hash.AppendData(File.ReadAllBytes(file)));
        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }

    private static Mission Prepare(BenchScenario scenario, OrbitContext orbits)
    {
        (string key, IGroundJob job) = scenario.ChosenJob();
        try
        {
            Conditions conditions = new(scenario.TickS, scenario.Earth, scenario.Navigation, scenario.Thruster, scenario.Criteria, orbits);
            return job.Prepare(conditions with { Vehicle = scenario.Vehicle });
        }
        catch (GncException refusal) when (!refusal.HasOwnMessage)
        {
            throw new GncException(refusal.Status, $"{key}.{job.Blame(refusal.Status)}: {refusal.Message}.");
        }
    }
}

namespace Gnc.Flight.Cli.Tests.Stored;

/// <summary>The scenarios that each version of the format was released with. Those files are never edited.</summary>
public class StoredScenarioTests
{
    private static readonly string Folder = Repository.File("tests/Gnc.Flight.Cli.Tests/Stored/v1");

    public static TheoryData<string> Names => [.. Directory.GetFiles(Folder).Select(path => Path.GetFileNameWithoutExtension(path))];

    [Theory, Trait("Category", "Long")]
    [MemberData(nameof(Names))]
    public void A_scenario_of_version_1_still_runs(string name)
    {
        Command run = Command.Run(new Example(name).Verb, Path.Combine(Folder, name + ".json"), "--json");
        Assert.True(run.ExitCode == 0, run.Output);
        Assert.Contains("\"status\":\"ok\"", run.Output);
    }
}

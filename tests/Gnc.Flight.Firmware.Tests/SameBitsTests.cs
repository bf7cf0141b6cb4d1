using Gnc.Flight.Cli.Tests;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Hil;
using Gnc.Flight.Hil.Links;

namespace Gnc.Flight.Firmware.Tests;

[Trait("Category", "Long")]
public class SameBitsTests
{
    public static TheoryData<string> Examples => [.. Example.All.Select(example => example.Name)];

    [EmulatorTheory]
    [MemberData(nameof(Examples))]
    public void An_example_gives_the_hosts_bytes_on_the_Cortex_M7_within_its_stack_and_with_clear_flags(string name)
    {
        var example = new Example(name);
        using var emulator = new MeteredEmulator(Repository.FirmwareImage);
        using var output = new MemoryStream();
        Assert.Equal(0, Cli.Tool.Run([example.Verb, example.Path, "--json"], new(Stream.Null, output, TextWriter.Null) { Target = emulator }));
        Assert.Equal(Command.Run(example.Verb, example.Path, "--json").Output, System.Text.Encoding.UTF8.GetString(output.ToArray()));
        Assert.All(emulator.TakeCosts(), cost => Assert.True(cost is { StackBytes: > 0 and < 8192, InvalidOrDivideByZero: false }, $"{cost}"));
    }

    [NativeTheory]
    [MemberData(nameof(Examples))]
    public void An_example_gives_the_hosts_bytes_on_x64_and_arm64(string name)
    {
        var example = new Example(name);
        string expected = Command.Run(example.Verb, example.Path, "--json").Output;
        Assert.All(Native.Targets[1..], target => Assert.Equal(expected, Command.Run(example.Verb, example.Path, "--json", "--target", target).Output));
    }

    [NativeTheory]
    [InlineData("formation-faults")]
    [InlineData("lunar-faults")]
    [InlineData("prediction-faults")]
    public void A_recorded_mission_replays_on_x64_and_arm64(string name)
    {
        using var folder = new ScratchFolder();
        Bench.Load(Repository.File($"hil/scenarios/{name}.json")).Run(options: new() { RecordingPath = folder["run"] });
        Assert.All(Native.Targets[1..], link =>
        {
            using Target target = Targets.Open(link);
            Assert.Null(Recording.Read(folder["run"]).Replay(target));
        });
    }
}

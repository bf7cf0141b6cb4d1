using System.Text.Json.Nodes;
using Gnc.Flight.Ground.Files;
using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Gravity;

namespace Gnc.Flight.Cli.Tests.Orbit;

public sealed class PredictTests : IDisposable
{
    private const string Jason = "orbits/grgja203.b08243.e08247.D_S.sp3", Sentinel = "orbits/ssas3a20.b18358.e19003.DG_.sp3";
    private const string Iss = "orbits/ISS.OEM_J2K_EPH_20230426.txt", Egm2008 = "earth/EGM2008_90.gfc";

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // SGP4, fitted to the same day, misses the next by 429 m and 930 m.
    [DataTheory(Jason, Sentinel)]
    [InlineData(Jason, "ITRF", false, 429)]
    [InlineData(Jason, "ITRF", true, 429)]
    [InlineData(Jason, "EME2000", false, 429)]
    [InlineData(Sentinel, "ITRF", false, 930)]
    [InlineData(Sentinel, "ITRF", true, 930)]
    [InlineData(Sentinel, "ICRF", true, 930)]
    public void A_day_of_a_real_orbit_gives_the_next_within_a_third_of_the_error_of_SGP4(string name, string frame, bool noisy, double sgp4)
    {
        OrbitSegment real = OrbitFile.Read(Repository.Data(name)).Segments[0].InFrame(frame);
        var random = new Random(5);
        double Noise() => noisy ? 10 * (Enumerable.Range(0, 12).Sum(_ => random.NextDouble()) - 6) : 0;
        OrbitPoint[] fixes = [.. real.Points.Take(1441).Where((_, i) => !noisy || i % 10 == 0)
            .Select(
                point => new OrbitPoint(
                    point.Epoch, (point.Position.ToCartesian() + new Cartesian(Noise(), Noise(), Noise())).ToVector()))];
        new OrbitFile([real with { Points = fixes }]).Write(_folder["fixes.csv"]);

        JsonNode[] states = Command.Run("predict", _folder["fixes.csv"], "--ahead-s", "86400", "--step-s", "60", "--json").States();
        Assert.Equal(1441, states.Length);
        Assert.InRange(
            Math.Sqrt(
                states.Zip(
                    real.Points.Skip(1440),
                    (state, point) => Math.Pow((state.Position() - point.Position.ToCartesian()).Norm, 2)).Average()),
            0,
            sgp4 / 3);
    }

    [DataFact(Iss)]
    public void The_reboost_of_the_ISS_is_noticed_and_its_drag_is_found()
    {
        JsonNode result = Command.Run("predict", Repository.Data(Iss), "--ahead-s", "0", "--json").Ok();
        Assert.Equal(1, (int)result["manoeuvres"]!);

        // The reboost began 36.8 hours before the file's end.
        Assert.InRange((double)result["fit_from_s"]! / 3600, -36.9, -35.8);
        Assert.InRange((double)result["decay_mps"]! * 86400, -300, -30);
    }

    // With no drag term the next day's error is 15 km.
    [DataFact(Iss)]
    public void Four_days_of_the_ISS_give_the_fifth_to_a_few_hundred_metres() =>
        Assert.InRange(
            (double)Command.Run("predict", Repository.Data(Iss), "--fit-s", "345600", "--step-s", "86400", "--json")
                .Ok()["prediction_rms_m"]!,
            0,
            500);

    [DataFact(Sentinel, Egm2008, "moon/GRGM660PRIM_to150.gfc")]
    public void The_Earths_file_gives_the_built_in_result_and_the_Moons_is_refused()
    {
        Command With(params string[] options) =>
            Command.Run(["predict", Repository.Data(Sentinel), "--fit-s", "20000", "--ahead-s", "3600", "--json", .. options]);
        Assert.InRange((With("--gravity", Repository.Data(Egm2008)).States()[^1].Position() - With().States()[^1].Position()).Norm, 0, 0.1);
        With("--gravity", Repository.Data("moon/GRGM660PRIM_to150.gfc")).AssertRefused(2, "invalid_value", "--gravity");
    }

    [Fact]
    public void The_example_predicts_the_fixes_held_back_and_writes_what_it_prints()
    {
        Command run = Command.Run("predict", Fixes(), "--fit-s", "86400", "--output", _folder["next.oem"], "--json");
        Assert.InRange((double)run.Ok()["prediction_rms_m"]!, 0, 100);
        Assert.InRange((double)run.Ok()["fit_rms_m"]!, 0, 20);
        Assert.InRange(
            (OrbitFile.Read(_folder["next.oem"]).Segments[0].Points.Last().Position.ToCartesian() - run.States()[^1].Position()).Norm,
            0,
            1e-6);
    }

    [Fact]
    public void A_wild_fix_among_those_held_back_does_not_judge_the_prediction()
    {
        OrbitSegment clean = OrbitFile.Read(Fixes()).Segments[0];
        OrbitPoint[] points = [.. clean.Points];
        points[^20] = new(points[^20].Epoch, (points[^20].Position.ToCartesian() + new Cartesian(5e4, 0, 0)).ToVector());
        new OrbitFile([clean with { Points = [.. points.Select(point => new OrbitPoint(point.Epoch, point.Position))] }])
            .Write(_folder["wild.csv"]);
        JsonNode result = Command.Run("predict", _folder["wild.csv"], "--fit-s", "86400", "--json").Ok();
        Assert.InRange((double)result["prediction_rms_m"]!, 0, 100);
        Assert.EndsWith("do not judge the prediction: 1.", (string)Assert.Single(result["warnings"]!.AsArray())!);
    }

    // The state is SGP4's at the set's date, from the verification cases of Vallado et al. (2006).
    [Fact]
    public void An_element_set_is_predicted_from_its_date_with_a_warning()
    {
        File.WriteAllText(_folder["set.tle"], """
            1 00005U 58002B   00179.78495062  .00000023  00000-0  28098-4 0  4753
            2 00005  34.2682 348.7242 1859667 331.7664  19.3264 10.82419157413667
            """);
        Command run = Command.Run("predict", _folder["set.tle"], "--model", "filter", "--ahead-s", "0", "--json");
        Assert.StartsWith("2000-06-27T18:50:19.7", (string)run.Ok()["epoch"]!);
        Assert.Equal(new Cartesian(7022465.29, -1400082.97, 39.95).Norm, run.States()[0].Position().Norm, 1000.0);
        Assert.Contains("SGP4", run.Json["warnings"]!.ToJsonString());
    }

    [Fact]
    public void Fixes_far_noisier_than_stated_are_warned_of()
    {
        OrbitSegment clean = OrbitFile.Read(Fixes()).Segments[0];
        var random = new Random(5);
        OrbitPoint Noisy(OrbitPoint point) =>
            new(
                point.Epoch,
                (point.Position.ToCartesian() + new Cartesian(
                    random.Next(-400, 400), random.Next(-400, 400), random.Next(-400, 400))).ToVector());
        new OrbitFile([clean with { Points = [.. clean.Points.Take(200).Select(Noisy)] }]).Write(_folder["noisy.csv"]);
        Command doubted = Command.Run("predict", _folder["noisy.csv"], "--ahead-s", "0", "--json");
        Assert.Contains("--noise-m", doubted.Error);
        Assert.Contains("--noise-m", doubted.Json["warnings"]!.ToJsonString());
        Assert.Empty(Command.Run("predict", _folder["noisy.csv"], "--ahead-s", "0", "--noise-m", "230").Error);
    }

    [Fact]
    public void A_span_that_holds_nothing_back_is_warned_of() =>
        Assert.Contains("not judged", Command.Run("predict", Fixes(), "--fit-s", "1e6", "--ahead-s", "600").Error);

    [EmulatorFact]
    public void The_emulator_prints_the_same_bytes()
    {
        string[] arguments = ["predict", Fixes(), "--fit-s", "43200", "--step-s", "3600", "--json"];
        Assert.Equal(
            Command.Run(arguments).Ok().ToJsonString(),
            Command.Run([.. arguments, "--target", $"qemu:{Repository.FirmwareImage}"]).Ok().ToJsonString());
    }

    [Theory]
    [InlineData("--fit-s", "600", 1, "too_few_fixes", "FIXES")]
    [InlineData("--step-s", "0", 2, "invalid_value", "--step-s")]
    [InlineData("--ahead-s", "NaN", 2, "invalid_value", "--ahead-s")]
    [InlineData("--frame", "ITRF", 2, "invalid_value", "states its own axes")]
    [InlineData("--object", "other", 2, "invalid_value", "Name one object")]
    public void A_refusal_names_its_cause(string option, string value, int exitCode, string status, string cause) =>
        Command.Run("predict", Fixes(), option, value, "--json").AssertRefused(exitCode, status, cause);

    [Fact]
    public void The_report_plots_each_error_with_its_unit_loads_nothing_and_escapes_names()
    {
        string fixes = _folder.Write("a&b.oem", File.ReadAllText(Fixes()).Replace("OBJECT_NAME = UNKNOWN", "OBJECT_NAME = <i>Tern</i>"));
        Assert.Equal(0, Command.Run("predict", fixes, "--fit-s", "86400", "--report", _folder["fit.html"]).ExitCode);
        string page = File.ReadAllText(_folder["fit.html"]);
        Assert.All(
            ["Radial error (m)", "Along-track error (m)", "Cross-track error (m)", "&lt;i&gt;Tern", "a&amp;b.oem"],
            text => Assert.Contains(text, page));
        Assert.All(["<i>", "<script", "<link", "src="], text => Assert.DoesNotContain(text, page));
    }

    private string Fixes()
    {
        Command.Run("propagate", Rows.Example("propagate-tesseral.json"), "--output", _folder["fixes.oem"], "--json").Ok();
        return _folder["fixes.oem"];
    }
}

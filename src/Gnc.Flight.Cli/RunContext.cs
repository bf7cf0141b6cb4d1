using System.CommandLine;
using System.Text.Json;
using Gnc.Flight.Ground.Files;
using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Hil.Links;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Cli;

/// <summary>What one run of a verb has to work with.</summary>
internal sealed class RunContext(
    ParseResult arguments, Terminal terminal, string file, string targetName, double? timeoutSeconds) : IDisposable
{
    private readonly Dictionary<string, string> _optionByOutput = [];
    private Target? _target;

    public ParseResult Arguments => arguments;

    public Terminal Terminal => terminal;

    /// <summary>The verb's FILE argument, which is <c>-</c> for standard input.</summary>
    public string File => file;

    /// <summary>Whether a report will be drawn, so that its extra data is worth gathering.</summary>
    public bool WantsReport { get; init; }

    /// <summary>
    /// The file of the Earth's orientation that the command line names: in the current folder, or as a scenario's would be.
    /// </summary>
    public string? EopFile
    {
        get => field is null ? null : Path.GetFullPath(System.IO.File.Exists(field) ? field : FindFile("--eop", field));
        init;
    }

    /// <summary>Whether the file holds several scenarios.</summary>
    public bool IsList { get; set; }

    /// <summary>What <see cref="Doubt"/> was told during the present job.</summary>
    public List<string> Doubts { get; } = [];

    public string TargetName => targetName;

    /// <summary>Where the core runs. It is opened on first use, and serves every scenario in the file.</summary>
    public Target Target => terminal.Target ?? (_target ??= OpenTarget());

    /// <summary>Opens another link to the chosen kind of target, which the caller disposes.</summary>
    public Target OpenTarget()
    {
        if (timeoutSeconds is not (null or (>= 0.001 and <= 3600)))
        {
            throw new InputException("--timeout-s", "must be from 0.001 to 3600.");
        }

        try
        {
            Target target = Targets.Open(targetName);
            if (timeoutSeconds is { } seconds)
            {
                target.Timeout = TimeSpan.FromSeconds(seconds);
            }

            return target;
        }
        catch (Exception error) when (error is FormatException or FileNotFoundException)
        {
            throw new InputException("--target", error.Message);
        }
    }

    /// <summary>Warns, on the terminal and in the result, that an answer may be outside its stated accuracy.</summary>
    public void Doubt(FormattableString reason)
    {
        Doubts.Add(FormattableString.Invariant(reason));
        terminal.Warn(Doubts[^1]);
    }

    /// <summary>Warns that the integration which checks an answer stopped short of its end.</summary>
    public void DoubtAfter(double checkedSeconds) =>
        Doubt($"duration_s: only the first {checkedSeconds:F0} s were checked against an integration.");

    /// <summary>Reads a field as it was at a date, and passes on the reader's warnings.</summary>
    public GravityField Gravity(string key, string name, int degree, Ground.Time.Epoch? date)
    {
        var gravity = GravityField.ReadAt(FindFile(key, name), date, degree);
        gravity.Warnings.ToList().ForEach(terminal.Warn);
        return gravity;
    }

    public JsonElement ReadJson() =>
        file == "-"
            ? ScenarioReader.Parse(TextFile.ReadAll(terminal.Input, maxBytes: ScenarioReader.MaxBytes), "standard input")
            : ScenarioReader.ParseFile(file);

    /// <inheritdoc cref="ScenarioFiles.Find"/>
    public string FindFile(string field, string name) => new ScenarioFiles(file == "-" ? null : file).Find(field, name);

    /// <summary>How to read a scenario's orbits about a body.</summary>
    public OrbitContext Orbits(Scenario scenario, Body body, MeanTheory theory) => new(scenario, FindFile, terminal.Warn, body, theory);

    /// <summary>The path that an output option gives, if any, refused before any work is done if it cannot serve.</summary>
    public string? Output(Option<string> option)
    {
        string? path = arguments.GetValue(option);
        CheckOutput(option.Name, path);
        if (path is not null && IsList)
        {
            throw new InputException(option.Name, "takes one scenario, not an array.");
        }

        return path;
    }

    public void CheckOutput(string option, string? path)
    {
        string? fault;
        if (path is null)
        {
            fault = null;
        }
        else if (path.Length == 0 || Directory.Exists(path))
        {
            fault = "must name a file.";
        }
        else if (!Directory.Exists(Path.GetDirectoryName(Path.GetFullPath(path))))
        {
            fault = $"the folder of \"{path}\" does not exist.";
        }
        else if (Resolved(path) == Resolved(file))
        {
            fault = "would overwrite the input.";
        }
        else if (!_optionByOutput.TryAdd(Resolved(path), option) && _optionByOutput[Resolved(path)] is var other && other != option)
        {
            fault = $"names the same file as {other}.";
        }
        else
        {
            fault = null;
        }

        if (fault is not null)
        {
            throw new InputException(option, fault);
        }
    }

    public void Dispose() => _target?.Dispose();

    private static string Resolved(string path)
    {
        if (path.Length == 0)
        {
            return path;
        }

        if (new FileInfo(path) is { LinkTarget: not null } link)
        {
            return link.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        }

        return Path.GetFullPath(path);
    }
}

using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Gnc.Flight.Cli.Reports;
using Gnc.Flight.Ground;
using Gnc.Flight.Ground.Files;

namespace Gnc.Flight.Cli;

/// <summary>A verb that reads a file and gives results, as a table, as JSON and as a report.</summary>
internal abstract class JobVerb<TResult> : Verb
    where TResult : Result
{
    private readonly Argument<string> _file = new("FILE");
    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON value and nothing else." };
    private readonly Option<string> _report = new("--report")
    {
        Description = "Also write one self-contained page with plots.",
        HelpName = "FILE.html",
    };
    private readonly Option<string> _target = new("--target")
    {
        Description = "Where the core runs: host (the default), qemu:IMAGE, metered:IMAGE, serial:PORT[:BAUD][,dtr=0][,rts=0], "
            + "tcp:HOST:PORT or exec:COMMAND.",
        HelpName = "TARGET",
    };

    private readonly Option<double?> _timeout = new("--timeout-s")
    {
        Description = "How long to wait for each of the target's replies; 10 unless given.",
        HelpName = "SECONDS",
    };

    private readonly Option<string> _eop = new("--eop")
    {
        Description = "The Earth's orientation, as an IERS finals2000A or C04 file, for states that are Earth-fixed.",
        HelpName = "FILE",
    };

    /// <summary>The source-generated JSON context that holds this verb's types.</summary>
    protected abstract IJsonTypeInfoResolver Types { get; }

    protected abstract string FileHelp { get; }

    protected JsonSerializerOptions Json => LazyInitializer.EnsureInitialized(ref field, () => JsonFormat.Options(Types));

    /// <summary>Options beyond those that every job has. Read them from <see cref="RunContext.Arguments"/>.</summary>
    protected virtual IEnumerable<Option> Options => [];

    public sealed override void PrepareJson() => Json.GetTypeInfo(typeof(TResult));

    /// <summary>
    /// The jobs that the file asks for. Each may throw its own refusal; <paramref name="isList"/> makes the output an array.
    /// </summary>
    protected abstract IReadOnlyList<Func<TResult>> Jobs(RunContext context, out bool isList);

    /// <summary>Fills the page for a person. Charts are drawn only in a report, so their data should be lazy.</summary>
    protected abstract void Show(TResult result, Page page);

    /// <summary>The field to name when a <see cref="GncException"/> has only a status.</summary>
    protected virtual string Blame(Status status) => "scenario";

    protected virtual int ExitCodeOf(TResult result) => ExitCode.Ok;

    protected sealed override void Configure(Command command)
    {
        _file.Description = FileHelp;
        command.Add(_file);
        foreach (Option option in Options.Concat([_eop, _json, _report, _target, _timeout]))
        {
            command.Add(option);
        }
    }

    protected sealed override int Execute(ParseResult arguments, Terminal terminal)
    {
        using var context = new RunContext(
            arguments, terminal, arguments.GetRequiredValue(_file), arguments.GetValue(_target) ?? "host", arguments.GetValue(_timeout))
        {
            WantsReport = arguments.GetValue(_report) is not null,
            EopFile = arguments.GetValue(_eop),
        };
        bool json = arguments.GetValue(_json);
        IReadOnlyList<Func<TResult>> jobs;
        bool isList = false;
        try
        {
            context.CheckOutput("--report", arguments.GetValue(_report));
            jobs = Jobs(context, out isList);
        }
        catch (Exception error)
        {
            return Refusal.From(error, Blame).Print(json, terminal);
        }

        List<Page> pages = [];
        int exitCode = ExitCode.Ok;
        terminal.Write(json && isList ? "[" : "");
        for (int i = 0; i < jobs.Count; i++)
        {
            string? title = isList ? $"Scenario {i + 1}" : null;
            Page? page = context.WantsReport ? new(title, isReport: true) : null;
            exitCode = Math.Max(
                exitCode,
                Answer(
                    jobs[i],
                    json ? null : new(title, isReport: false),
                    page,
                    context,
                    ending: !isList ? "\n" : i + 1 < jobs.Count ? ",\n" : ""));
            if (page is not null)
            {
                pages.Add(page);
            }
        }

        terminal.Write(json && isList ? "]\n" : "");
        if (arguments.GetValue(_report) is { } report && pages.Exists(page => page.HasResult))
        {
            AtomicFile.WriteAllText(report, HtmlReport.Render($"gnc {Name}: {Path.GetFileName(context.File)}", pages));
        }

        return exitCode;
    }

    /// <summary>Runs one job, and prints it: on the <paramref name="table"/>, or as JSON if there is none.</summary>
    private int Answer(Func<TResult> job, Page? table, Page? report, RunContext context, string ending)
    {
        Terminal terminal = context.Terminal;
        TResult result;
        try
        {
            context.Doubts.Clear();
            result = job();
            if (context.Doubts.Count > 0)
            {
                result.Warnings = [.. result.Warnings ?? [], .. context.Doubts];
                context.Doubts.ForEach(doubt => report?.Note(doubt));
            }

            Fill(table);
            Fill(report);
        }
        catch (Exception error)
        {
            var refusal = Refusal.From(error, Blame);
            report?.Note($"{refusal.Status}: {refusal.Message}");
            return (table?.Title is { } title
                ? refusal with { Message = $"{title}: {refusal.Message}" }
                : refusal).Print(table is null, terminal, ending);
        }

        if (table is null)
        {
            JsonSerializer.Serialize(terminal.Output, result, Json.GetTypeInfo(typeof(TResult)));
        }

        terminal.Write(table is null ? ending : TextReport.Render(table));
        return ExitCodeOf(result);

        void Fill(Page? page)
        {
            if (page is not null)
            {
                Show(result, page);
                page.HasResult = true;
            }
        }
    }
}

/// <summary>A verb that gives one result from a data file.</summary>
internal abstract class FileVerb<TResult> : JobVerb<TResult>
    where TResult : Result
{
    protected abstract TResult Run(RunContext context);

    protected sealed override IReadOnlyList<Func<TResult>> Jobs(RunContext context, out bool isList)
    {
        isList = false;
        return [() => Run(context)];
    }
}

using System.CommandLine;
using System.Text;

namespace Gnc.Flight.Cli;

/// <summary>The <c>gnc</c> command.</summary>
internal static class Tool
{
    /// <summary>Every verb in this assembly, by name.</summary>
    public static IReadOnlyList<Verb> Verbs() =>
    [
        .. typeof(Tool).Assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(Verb)))
            .Select(type => (Verb)Activator.CreateInstance(type)!)
            .OrderBy(verb => verb.Name, StringComparer.Ordinal),
    ];

    public static int Run(string[] args, Terminal terminal)
    {
        var root = new RootCommand("Runs Gnc.Flight's onboard jobs, on this computer or on a flight computer. Start with: gnc new reconfigure");
        foreach (Verb verb in Verbs())
        {
            root.Add(verb.Build(terminal));
        }

        // A file whose name starts with @ is a file, not a list of arguments.
        ParseResult parsed = root.Parse(args.Length == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            string verb = parsed.CommandResult.Command == root ? "" : parsed.CommandResult.Command.Name + " ";
            terminal.Warn($"{string.Join(" ", parsed.Errors.Select(error => error.Message))} See gnc {verb}--help.");
            return ExitCode.BadInput;
        }

        try
        {
            using var output = new StreamWriter(terminal.Output, new UTF8Encoding(false), leaveOpen: true);
            return parsed.Invoke(new InvocationConfiguration
            {
                Output = output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
        }
        catch (Exception error)
        {
            var refusal = Refusal.From(error);
            terminal.Warn(refusal.Message);
            return refusal.ExitCode;
        }
    }
}

internal static class ExitCode
{
    public const int Ok = 0, NoAnswer = 1, BadInput = 2;
}

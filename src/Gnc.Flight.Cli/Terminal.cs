using System.Text;
using Spectre.Console;

namespace Gnc.Flight.Cli;

/// <summary>The standard streams, which tests replace.</summary>
internal sealed record Terminal(Stream Input, Stream Output, TextWriter Error, bool IsInteractive = false)
{
    /// <summary>A target to use in place of the one that the command line names. Its owner disposes it.</summary>
    public Ground.Link.Target? Target { get; init; }

    public void Write(string text) => Output.Write(Encoding.UTF8.GetBytes(text));

    public void Warn(string text) => Error.WriteLine($"gnc: {Printable(text)}");

    /// <summary>Keeps text from a user's file from acting on the terminal.</summary>
    public static string Printable(string text) => string.Create(text.Length, text, (letters, given) =>
    {
        for (int i = 0; i < given.Length; i++)
        {
            letters[i] = char.IsControl(given[i]) ? '\uFFFD' : given[i];
        }
    });

    /// <summary>Runs long work under a progress bar on standard error. The work reports the fraction done, from any thread.</summary>
    public T WithProgress<T>(string description, Func<IProgress<double>, T> work)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(Error),
            Ansi = IsInteractive ? AnsiSupport.Detect : AnsiSupport.No,
            Interactive = IsInteractive ? InteractionSupport.Yes : InteractionSupport.No,
        });
        return console.Progress().AutoClear(true).Start(context => work(new Bar(context.AddTask(Markup.Escape(description), maxValue: 1))));
    }

    private sealed class Bar(ProgressTask task) : IProgress<double>
    {
        public void Report(double value) => task.Value = value;
    }
}

using System.Diagnostics;
using Gnc.Flight.Hil.Links;

namespace Gnc.Flight.Benchmarks;

/// <summary>A measurement that prints a table for the manual. Deriving from this is all that it takes to be listed.</summary>
internal abstract class Study
{
    public abstract string Name { get; }

    /// <summary>The keys that this adds to the line that <c>--summary</c> ends with. With none, it runs only by name.</summary>
    public virtual IReadOnlyList<string> SummaryKeys => [];

    /// <summary>Prints its findings, and puts its figures under their keys.</summary>
    public abstract void Run(IDictionary<string, double> figures);

    /// <summary>The emulator, running an image that is built first if there is none.</summary>
    protected static MeteredEmulator StartEmulator()
    {
        if (!File.Exists(Repository.FirmwareImage))
        {
            using var build = Process.Start("bash", [Repository.File("firmware/native/build"), "image"]);
            build.WaitForExit();
        }

        return new MeteredEmulator(Repository.FirmwareImage);
    }

    /// <summary>The shortest of several timings after a warm-up, in seconds: the one least disturbed by other work.</summary>
    protected static double BestSeconds(Action work, int repeats = 7)
    {
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalSeconds < 1;)
        {
            work();
        }

        return Enumerable.Range(0, repeats).Min(_ =>
        {
            long start = Stopwatch.GetTimestamp();
            work();
            return Stopwatch.GetElapsedTime(start).TotalSeconds;
        });
    }
}

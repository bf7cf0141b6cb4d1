using Gnc.Flight.Ground.Link;
using Gnc.Flight.Numerics;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Hil.Truth;

/// <summary>A mission as the ground prepares it, once for any number of runs at a time.</summary>
internal abstract class Mission
{
    public abstract MissionKind Kind { get; }

    public abstract double Duration { get; }

    /// <summary>The time between ticks, unless the scenario gives one, s.</summary>
    public abstract double DefaultTick { get; }

    /// <summary>The true gravity field's name.</summary>
    public abstract string Field { get; }

    public virtual IReadOnlyList<(double From, double To)> Windows => [];

    public virtual IReadOnlyList<(UploadKind Kind, byte[] Bytes)> Uploads => [];

    /// <summary>Writes the job's own settings in the request that loads it.</summary>
    public abstract void WriteSettings(ref Wire wire);

    public abstract World Begin();
}

/// <summary>The truth of one run, and its judge.</summary>
internal abstract class World(Craft own, Craft? chief = null)
{
    public Craft Own => own;

    public Craft? Chief => chief;

    /// <summary>Looks at the truth at a tick, to which both craft have come.</summary>
    public virtual void Observe(double time)
    {
    }

    /// <summary>Judges the run. Whatever more it asks of the flight program goes into the digest.</summary>
    public abstract Verdict Judge(MissionClient program, Action<double> digest);
}

internal sealed record Verdict(Criterion[] Criteria, Trace[] Traces)
{
    /// <summary>Why the flight program did not answer what the judge asked of it, or Ok.</summary>
    public Status Refusal { get; init; }
}

/// <summary>Lines for a report, against time in seconds.</summary>
internal sealed record Trace(string Heading, string Label, (string Name, (double Time, double Value)[] Points)[] Lines, params double[] Limits);

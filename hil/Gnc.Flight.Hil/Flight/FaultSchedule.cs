using Gnc.Flight.Hil.Scenarios;

namespace Gnc.Flight.Hil.Flight;

/// <summary>Says which faults strike, and keeps count. Each kind draws from its own stream, so adding one does not move another.</summary>
internal sealed class FaultSchedule(Fault[] faults, double tick, int seed)
{
    private readonly Random[] _draws = [.. Enum.GetValues<FaultKind>().Select(kind => new Random(Seeds.For(seed, 10 + (int)kind)))];
    private readonly List<Fault> _burnFaults = [.. faults.Where(fault => fault.Kind is FaultKind.MissedBurn or FaultKind.SilentBurn)];
    private readonly List<(FaultKind Kind, double Time)> _strikes = [];

    /// <summary>The true time of the present tick, s.</summary>
    public double Time { get; set; }

    public IReadOnlyList<(FaultKind Kind, double Time)> Strikes => _strikes;

    public Random Draws(FaultKind kind) => _draws[(int)kind];

    /// <summary>The fault of a kind that is on now, whatever its probability.</summary>
    public Fault? Active(FaultKind kind) => Array.Find(faults, fault => fault.Kind == kind && fault.Covers(Time, tick));

    public Fault? Strike(FaultKind kind) => Active(kind) is { } fault && Draws(kind).NextDouble() < fault.Probability ? Note(fault, Time) : null;

    /// <summary>The fault, if any, that takes a burn which starts at a time. Each takes one.</summary>
    public Fault? StrikeBurn(double start) =>
        _burnFaults.Find(fault => fault.AtS <= start) is { } fault && _burnFaults.Remove(fault) && Draws(fault.Kind).NextDouble() < fault.Probability ? Note(fault, start) : null;

    private Fault Note(Fault fault, double time)
    {
        _strikes.Add((fault.Kind, time));
        return fault;
    }
}

internal static class Seeds
{
    /// <summary>A seed for one stream of a run. Neighbouring seeds would give <see cref="Random"/> related streams.</summary>
    public static int For(int seed, int stream) =>
        BitConverter.ToInt32(System.Security.Cryptography.SHA256.HashData([.. BitConverter.GetBytes(seed), (byte)stream])) & int.MaxValue;
}

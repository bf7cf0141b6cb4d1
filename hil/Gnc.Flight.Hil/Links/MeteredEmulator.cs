using Gnc.Flight.Ground.Link;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Hil.Links;

/// <summary>What answering one request cost. The stack's depth and the FPU's flags are the worst since the start.</summary>
internal readonly record struct RequestCost(Service Service, int Operation, long Instructions, int StackBytes, bool InvalidOrDivideByZero);

/// <summary>The emulator, counting instructions. The image reports each request's cost on its second serial port.</summary>
internal sealed class MeteredEmulator : Target
{
    // Under "-icount shift=6" an instruction takes 64 ns of emulated time, and the board's timer ticks every 40 ns.
    private const double InstructionsPerTick = 40.0 / 64;

    private readonly string _log = Path.GetTempFileName();
    private readonly Target _emulator;
    private int _taken;

    public MeteredEmulator(string image)
    {
        _emulator = Emulator.Start(image, "-serial", $"file:{_log}", "-icount", "shift=6,sleep=off");
        Timeout = TimeSpan.FromSeconds(60);
    }

    /// <summary>The costs of the requests answered since this was last called.</summary>
    public IReadOnlyList<RequestCost> TakeCosts()
    {
        const int RecordLength = 5 * sizeof(uint);
        using var reader = new BinaryReader(new FileStream(_log, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        List<RequestCost> costs = [];
        for (reader.BaseStream.Position = _taken; _taken + RecordLength <= reader.BaseStream.Length; _taken += RecordLength)
        {
            costs.Add(new((Service)reader.ReadInt32(), reader.ReadInt32(), (long)Math.Round(reader.ReadUInt32() * InstructionsPerTick), reader.ReadInt32(), (reader.ReadInt32() & 3) != 0));
        }

        return costs;
    }

    public override void Send(ReadOnlySpan<byte> bytes) => _emulator.Send(bytes);

    public override int Receive(Span<byte> buffer, TimeSpan timeout) => _emulator.Receive(buffer, timeout);

    protected override void Dispose(bool disposing)
    {
        _emulator.Dispose();
        File.Delete(_log);
        base.Dispose(disposing);
    }
}

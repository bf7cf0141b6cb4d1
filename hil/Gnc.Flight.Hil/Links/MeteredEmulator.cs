using Gnc.Flight.Ground.Link;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Hil.Links;

/// <summary>What answering one request cost. The stack's depth and the FPU's flags are the worst since the start.</summary>
internal readonly record struct RequestCost(Service Service, int Operation, long Instructions, int StackBytes, bool InvalidOrDivideByZero)
{
    public bool IsTick => Service == Service.Mission && Operation == (int)MissionOperation.Tick;
}

/// <summary>
/// The emulator, counting instructions. The image reports each request's cost on its second serial port, or, if it has only one,
/// just before the reply.
/// </summary>
internal sealed class MeteredEmulator : Target
{
    // What "-icount shift=6" makes an instruction take, in emulated time.
    private const double InstructionNanoseconds = 64;
    private const int RecordLength = 5 * sizeof(uint), ZerosInAFrame = 2;

    private readonly string _log = Path.GetTempFileName();
    private readonly Board _board;
    private readonly Target _emulator;
    private readonly List<byte> _records = [];
    private int _taken, _zerosToCome;

    public MeteredEmulator(string image)
    {
        _board = Board.Of(image);
        string[] meter = _board.MeterSwitch is { } address
            ? ["-device", $"loader,addr=0x{address:x},data=1,data-len=1"]
            : ["-serial", $"file:{_log}"];
        _emulator = Emulator.Start(image, [.. meter, "-icount", "shift=6,sleep=off"]);
        Timeout = TimeSpan.FromSeconds(60);
    }

    /// <summary>Whether the bench adds a criterion for the costs. Otherwise a result is the same as on any other target.</summary>
    public bool IsJudged { get; init; }

    /// <summary>The costs of the requests answered since this was last called.</summary>
    public IReadOnlyList<RequestCost> TakeCosts()
    {
        IReadOnlyList<RequestCost> costs = CostsFrom(_taken);
        _taken += costs.Count;
        return costs;
    }

    /// <summary>The costs of the requests after the first so many, whether or not they have been taken.</summary>
    public IReadOnlyList<RequestCost> CostsFrom(int skipped)
    {
        using var reader = new BinaryReader(_board.MeterSwitch is null
            ? new FileStream(_log, FileMode.Open, FileAccess.Read, FileShare.ReadWrite)
            : new MemoryStream([.. _records]));
        List<RequestCost> costs = [];
        reader.BaseStream.Position = (long)skipped * RecordLength;
        while (reader.BaseStream.Position + RecordLength <= reader.BaseStream.Length)
        {
            costs.Add(new(
                (Service)reader.ReadInt32(),
                Operation: reader.ReadInt32(),
                Instructions: (long)Math.Round(reader.ReadUInt32() / InstructionNanoseconds * _board.TickNanoseconds),
                StackBytes: reader.ReadInt32(),
                InvalidOrDivideByZero: reader.ReadInt32() != 0));
        }

        return costs;
    }

    public override void Send(ReadOnlySpan<byte> bytes) => _emulator.Send(bytes);

    public override int Receive(Span<byte> buffer, TimeSpan timeout)
    {
        while (true)
        {
            int count = _emulator.Receive(buffer, timeout);
            int kept = _board.MeterSwitch is null ? count : WithoutRecords(buffer[..count]);
            if (kept > 0 || count == 0)
            {
                return kept;
            }
        }
    }

    protected override void Dispose(bool disposing)
    {
        _emulator.Dispose();
        File.Delete(_log);
        base.Dispose(disposing);
    }

    /// <summary>Takes the records out from between the frames, and gives how many bytes are left.</summary>
    private int WithoutRecords(Span<byte> bytes)
    {
        int kept = 0;
        foreach (byte value in bytes)
        {
            if (_zerosToCome > 0)
            {
                bytes[kept++] = value;
                _zerosToCome -= value == 0 ? 1 : 0;
            }
            else
            {
                _records.Add(value);
                _zerosToCome = _records.Count % RecordLength == 0 ? ZerosInAFrame : 0;
            }
        }

        return kept;
    }
}

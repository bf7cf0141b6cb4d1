using Gnc.Flight.Ground.Link;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Testing;

/// <summary>A flight computer with its lid off: its storage can fail, its power can be cut, and all that passes is kept.</summary>
internal sealed class BenchTop(int workspaceLength = FlightComputer.WorkspaceLength) : Target, IOpenTarget
{
    private readonly byte[] _request = new byte[FlightComputer.BufferLength], _reply = new byte[FlightComputer.BufferLength];
    private readonly double[] _workspace = new double[workspaceLength];
    private FlightComputer _computer;
    private int _taken;

    public FragileStorage Storage { get; } = new();

    public double[] Workspace => _workspace;

    public byte[] StoredBytes => Storage.Bytes;

    public ref FlightComputer Computer => ref _computer;

    public List<byte> Sent { get; } = [];

    public List<byte> Answered { get; } = [];

    /// <summary>The bytes that the core has allocated.</summary>
    public long Allocated { get; private set; }

    public int PowerCuts { get; private set; }

    public void Reset()
    {
        _computer = default;
        Array.Fill(_workspace, double.NaN);
    }

    public override void Send(ReadOnlySpan<byte> bytes)
    {
        Sent.AddRange(bytes);
        try
        {
            foreach (byte value in bytes)
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                int length = _computer.Receive(value, _request, _reply, _workspace, Storage);
                Allocated += GC.GetAllocatedBytesForCurrentThread() - before;
                Answered.AddRange(_reply.AsSpan(0, length));
                if (_computer.WantsRestart)
                {
                    Reset();
                }
            }
        }
        catch (OperationCanceledException)
        {
            PowerCuts++;
            Reset();
        }
    }

    public override int Receive(Span<byte> buffer, TimeSpan timeout)
    {
        int count = Math.Min(buffer.Length, Answered.Count - _taken);
        System.Runtime.InteropServices.CollectionsMarshal.AsSpan(Answered).Slice(_taken, count).CopyTo(buffer);
        _taken += count;
        return count;
    }

    /// <summary>All that has been answered and not yet read.</summary>
    public byte[] Take()
    {
        byte[] bytes = new byte[Answered.Count - _taken];
        Receive(bytes, TimeSpan.Zero);
        return bytes;
    }
}

internal sealed class FragileStorage : Storage
{
    public byte[] Bytes { get; } = new byte[FlightComputer.StorageLength];

    public bool FailsReads { get; set; }

    /// <summary>The offset from which no read may start.</summary>
    public int? Unreadable { get; set; }

    public bool FailsWrites { get; set; }

    /// <summary>Asked at each write, with its offset and length: after how many of its bytes the power fails, if it does.</summary>
    public Func<int, int, int?>? CutsPower { get; set; }

    public override bool Read(int offset, byte[] buffer, int start, int count) =>
        !FailsReads && offset != Unreadable && Bytes.AsSpan(offset, count).TryCopyTo(buffer.AsSpan(start));

    public override bool Write(int offset, byte[] buffer, int start, int count)
    {
        int? cut = CutsPower?.Invoke(offset, count);
        buffer.AsSpan(start, FailsWrites ? 0 : cut ?? count).CopyTo(Bytes.AsSpan(offset));
        return cut is null ? !FailsWrites : throw new OperationCanceledException();
    }
}

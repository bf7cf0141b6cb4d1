using System;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Nano;

/// <summary>Feeds recorded bytes to the device program, and prints a hash of all that it answers.</summary>
public sealed class Replayer : IByteLine
{
    private readonly byte[][] _parts;
    private readonly RamStorage _storage = new();
    private int _part, _at, _replies;
    private long _hash;

    private Replayer(string[] parts)
    {
        _parts = new byte[parts.Length][];
        for (int i = 0; i < parts.Length; i++)
        {
            _parts[i] = Convert.FromBase64String(parts[i]);
        }
    }

    public static void Play(string[] parts)
    {
        var line = new Replayer(parts);
        while (new FlightDevice(line, line._storage).Run())
        {
        }

        Console.WriteLine("replies=" + line._replies.ToString());
        Console.WriteLine("hash=" + line._hash.ToString());
    }

    /// <summary>
    /// Also prints the bytes that the device keeps, and those taken by playing once and by playing twice. The runtime's own
    /// stack frames come from the heap, so neither is zero; but they are alike only if no step allocates.
    /// </summary>
    public static void Measure(string[] parts)
    {
        var line = new Replayer(parts);
        long before = Heap.Free();
        var device = new FlightDevice(line, line._storage);
        long free = Heap.Free();
        device.Run();
        long hash = line._hash, once = free - Heap.FreeNow();
        long again = Heap.Free();
        line._part = 0;
        device.Run();
        line._part = 0;
        device.Run();
        long twice = again - Heap.FreeNow();
        Console.WriteLine("field=" + Heap.FieldSize.ToString());
        Console.WriteLine("device=" + (before - free).ToString());
        Console.WriteLine("arrays=" + (8 * FlightComputer.WorkspaceLength + 2 * FlightComputer.BufferLength).ToString());
        Console.WriteLine("once=" + once.ToString());
        Console.WriteLine("twice=" + twice.ToString());
        Console.WriteLine("hash=" + hash.ToString());
    }

    /// <summary>Stops at the end of each frame, so that a restart loses no byte of the next.</summary>
    public int Read(byte[] buffer)
    {
        int count = 0;
        while (_part < _parts.Length && count < buffer.Length && (count == 0 || buffer[count - 1] != 0))
        {
            buffer[count++] = _parts[_part][_at++];
            if (_at == _parts[_part].Length)
            {
                _part++;
                _at = 0;
            }
        }

        return count;
    }

    public void Write(byte[] buffer, int count)
    {
        _replies++;
        for (int i = 0; i < count; i++)
        {
            int value = buffer[i];
            _hash = (_hash * 257 + value) % 35184372088777;
        }
    }

    private sealed class RamStorage : Storage
    {
        private readonly byte[] _bytes = new byte[FlightComputer.StorageLength];

        public override bool Read(int offset, byte[] buffer, int start, int count)
        {
            Array.Copy(_bytes, offset, buffer, start, count);
            return true;
        }

        public override bool Write(int offset, byte[] buffer, int start, int count)
        {
            Array.Copy(buffer, start, _bytes, offset, count);
            return true;
        }
    }
}

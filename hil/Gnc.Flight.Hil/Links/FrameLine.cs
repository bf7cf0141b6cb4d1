using System.Diagnostics;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Hil.Links;

/// <summary>Takes whole frames off a target, as the bytes that were on the line.</summary>
internal sealed class FrameLine(Target target)
{
    private readonly byte[] _incoming = new byte[4096];
    private readonly Queue<byte> _unread = new();
    private readonly List<byte> _frame = [0];

    /// <summary>A frame without its stuffing, or null if the bytes are not a sound one.</summary>
    public static byte[]? Decode(ReadOnlySpan<byte> bytes)
    {
        FrameReceiver receiver = default;
        byte[] frame = new byte[Frame.BufferLength];
        foreach (byte value in bytes)
        {
            if (receiver.Take(value, frame) is > 0 and int length)
            {
                return frame[..length];
            }
        }

        return null;
    }

    /// <summary>Waits for the reply to a decoded request, passing over any other. Null if none comes in time.</summary>
    public byte[]? AwaitReply(byte[] request)
    {
        long start = Stopwatch.GetTimestamp();
        while (_unread.Count > 0 || Fill(target.Timeout - Stopwatch.GetElapsedTime(start)))
        {
            _frame.Add(_unread.Dequeue());
            if (_frame[^1] != 0 && _frame.Count <= Frame.BufferLength)
            {
                continue;
            }

            byte[] bytes = [.. _frame];
            _frame.RemoveRange(1, _frame.Count - 1);
            if (bytes.Length > Frame.HeaderLength && Decode(bytes) is { } reply && reply[Frame.StatusAt] != Frame.RequestMark
                && Frame.IntegerAt(reply, Frame.SequenceAt) == Frame.IntegerAt(request, Frame.SequenceAt))
            {
                return bytes;
            }
        }

        return null;
    }

    private bool Fill(TimeSpan left)
    {
        foreach (byte value in _incoming.AsSpan(0, left > TimeSpan.Zero ? target.Receive(_incoming, left) : 0))
        {
            _unread.Enqueue(value);
        }

        return _unread.Count > 0;
    }
}

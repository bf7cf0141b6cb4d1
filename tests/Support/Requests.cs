using Gnc.Flight.Numerics;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Testing;

/// <summary>Frames as the bytes on a line.</summary>
internal static class Requests
{
    public static byte[] Seal(int service, int operation, int sequence, ReadOnlySpan<byte> payload, int version = Frame.Version)
    {
        (Wire wire, byte[] buffer) = (default, new byte[Frame.BufferLength]);
        Frame.Begin(ref wire, buffer, service, operation, Frame.RequestMark, sequence);
        buffer[wire.Position - Frame.HeaderLength] = (byte)version;
        payload.CopyTo(buffer.AsSpan(wire.Position));
        wire.Position += payload.Length;
        return buffer[..Frame.Seal(ref wire)];
    }

    /// <summary>The sound frames among some bytes, without their stuffing.</summary>
    public static List<byte[]> Open(IEnumerable<byte> line)
    {
        (FrameReceiver receiver, byte[] buffer, List<byte[]> frames) = (default, new byte[Frame.BufferLength], []);
        foreach (byte value in line)
        {
            if (receiver.Take(value, buffer) is > 0 and int length)
            {
                frames.Add(buffer[..length]);
            }
        }

        return frames;
    }
}

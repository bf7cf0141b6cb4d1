using Gnc.Flight.Ground.Link;

namespace Gnc.Flight.Hil.Links;

/// <summary>A target at the far end of a pair of streams. Neither a read nor a write can wait past its time-out.</summary>
internal class StreamTarget(Stream input, Stream output, IDisposable owner) : Target
{
    private readonly byte[] _received = new byte[4096];
    private ArraySegment<byte> _unread = ArraySegment<byte>.Empty;
    private Task<int>? _reading;

    public override void Send(ReadOnlySpan<byte> bytes)
    {
        byte[] copy = bytes.ToArray();
        if (!Finishes(WriteAsync(copy), Timeout))
        {
            throw new LinkException("The target timed out: it has stopped reading.");
        }
    }

    public override int Receive(Span<byte> buffer, TimeSpan timeout)
    {
        if (_unread.Count == 0)
        {
            _reading ??= ReadAsync();
            if (!Finishes(_reading, timeout))
            {
                return 0;
            }

            (_unread, _reading) = (new ArraySegment<byte>(_received, 0, _reading.Result), null);
        }

        int count = _unread.Count > 0 ? Math.Min(buffer.Length, _unread.Count) : throw Closed();
        _unread.AsSpan(0, count).CopyTo(buffer);
        _unread = _unread[count..];
        return count;
    }

    protected virtual LinkException Closed() => new("The target closed the link.");

    protected override void Dispose(bool disposing)
    {
        owner.Dispose();
        base.Dispose(disposing);
    }

    private async Task<int> ReadAsync() => await input.ReadAsync(_received).ConfigureAwait(false);

    private async Task WriteAsync(byte[] bytes) => await output.WriteAsync(bytes).ConfigureAwait(false);

    private bool Finishes(Task task, TimeSpan timeout)
    {
        try
        {
            return task.Wait(timeout);
        }
        catch (AggregateException)
        {
            throw Closed();
        }
    }
}

namespace Gnc.Flight.Ground.Link;

/// <summary>A place where request frames are answered: a two-way stream of bytes with a flight computer at its far end.</summary>
public abstract class Target : IDisposable
{
    /// <summary>How long to wait for a reply before repeating a request. After three tries the link has failed.</summary>
    public TimeSpan Timeout { get; set; } = TimeSpan.FromSeconds(10);

    /// <summary>Sends bytes.</summary>
    /// <exception cref="LinkException">The link is broken.</exception>
    public abstract void Send(ReadOnlySpan<byte> bytes);

    /// <summary>Waits for bytes, and returns how many were put in the buffer: 0 if none came in time.</summary>
    /// <exception cref="LinkException">The link is broken.</exception>
    public abstract int Receive(Span<byte> buffer, TimeSpan timeout);

    /// <summary>Closes the link and ends any process that it started.</summary>
    public void Dispose()
    {
        Dispose(disposing: true);
        GC.SuppressFinalize(this);
    }

    /// <inheritdoc cref="Dispose()"/>
    protected virtual void Dispose(bool disposing)
    {
    }
}

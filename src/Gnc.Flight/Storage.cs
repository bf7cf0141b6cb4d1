namespace Gnc.Flight;

/// <summary>
/// Bytes that the firmware keeps for the core, in flash, a file or spare RAM: uploads, terrain and checkpoints.
/// A write must replace the bytes that it names and no others. The core moves at most one frame's worth at a time.
/// </summary>
public abstract partial class Storage
{
    private readonly byte[] _piece = new byte[PieceLength];

    /// <summary>Copies stored bytes into a buffer. False if they cannot be read.</summary>
    public abstract bool Read(int offset, byte[] buffer, int start, int count);

    /// <summary>Stores bytes from a buffer. False if they cannot be written.</summary>
    public abstract bool Write(int offset, byte[] buffer, int start, int count);
}

namespace Gnc.Flight.Nano;

/// <summary>A line to the ground or the bench, such as a serial port.</summary>
public interface IByteLine
{
    /// <summary>Waits for bytes, puts them at the start of the buffer, and returns how many: 0 if the line has closed.</summary>
    int Read(byte[] buffer);

    /// <summary>Sends the start of a buffer.</summary>
    void Write(byte[] buffer, int count);
}

namespace Gnc.Flight.Ground.Link;

/// <summary>Storage in an array, which is allocated when first written unless one is given.</summary>
internal sealed class MemoryStorage(byte[]? bytes = null) : Storage
{
    public byte[] Bytes => bytes ??= new byte[Onboard.FlightComputer.StorageLength];

    public override bool Read(int offset, byte[] buffer, int start, int count)
    {
        if (bytes is null)
        {
            buffer.AsSpan(start, count).Clear();
            return true;
        }

        return Holds(offset, count) && bytes.AsSpan(offset, count).TryCopyTo(buffer.AsSpan(start));
    }

    public override bool Write(int offset, byte[] buffer, int start, int count) =>
        Holds(offset, count) && buffer.AsSpan(start, count).TryCopyTo(Bytes.AsSpan(offset));

    private bool Holds(int offset, int count) => offset >= 0 && count <= Bytes.Length - offset;
}

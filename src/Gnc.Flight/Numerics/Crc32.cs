namespace Gnc.Flight.Numerics;

/// <summary>The CRC-32 of Ethernet and zlib. It takes a bit at a time, because the core has no static tables.</summary>
internal static class Crc32
{
    private const int ReflectedPolynomial = unchecked((int)0xEDB88320);

    /// <summary>Extends the checksum of what came before, which is 0 at the start.</summary>
    public static int Append(int crc, byte[] bytes, int start, int count)
    {
        crc = ~crc;
        for (int i = 0; i < count; i++)
        {
            crc ^= bytes[start + i];
            for (int bit = 0; bit < 8; bit++)
            {
                crc = ((crc >> 1) & int.MaxValue) ^ (ReflectedPolynomial & -(crc & 1));
            }
        }

        return ~crc;
    }
}

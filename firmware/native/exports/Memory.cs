using System;

namespace Gnc.Flight.Native;

/// <summary>
/// Makes C# arrays in memory that C owns. An array is a type word, which the core never reads, a length and the
/// elements; the first <see cref="ArrayHeader"/> bytes of the memory hold the first two.
/// </summary>
internal static unsafe class Memory
{
    public const int ArrayHeader = 16;

    public static byte[] Bytes(byte* memory, int length)
    {
        nint* array = Header(memory, length);
        return *(byte[]*)&array;
    }

    /// <summary>The array in a C workspace of <paramref name="length"/> doubles, of which there must be at least two.</summary>
    public static double[] Doubles(double* memory, int length)
    {
        nint* array = Header((byte*)memory, length - ArrayHeader / sizeof(double));
        return *(double[]*)&array;
    }

    /// <summary>An array of <paramref name="length"/> doubles, in the memory that follows a struct.</summary>
    public static double[] After(void* end, int length) => Doubles((double*)end, length + ArrayHeader / sizeof(double));

    public static bool HoldsArray(double* memory, int length) => memory != null && length >= ArrayHeader / sizeof(double);

    public static byte* Elements(byte[] array) => (byte*)(*(nint**)&array + 2);

    public static void Clear(void* memory, int size) => SpanHelpers.ClearWithoutReferences(ref *(byte*)memory, (nuint)size);

    private static nint* Header(byte* memory, int length)
    {
        nint* header = (nint*)(memory + ArrayHeader) - 2;
        header[1] = length;
        return header;
    }
}

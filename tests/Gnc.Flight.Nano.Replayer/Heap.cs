using System;

namespace Gnc.Flight.Nano;

/// <summary>Measures the free heap with the core library alone, by counting the objects that fit before the next collection.</summary>
internal static class Heap
{
    private static WeakReference? _canary;

    /// <summary>The bytes of a field or an empty object: 12 with 32-bit pointers, and 24 with 64-bit ones.</summary>
    public static int FieldSize { get; private set; }

    /// <summary>The bytes that are free just after a collection. It leaves the heap in that state.</summary>
    public static long Free()
    {
        Fill(0);
        long objects = Fill(0), kilobytes = Fill(1024);
        FieldSize = objects > 64 * kilobytes ? 12 : 24;
        return objects * FieldSize;
    }

    /// <summary>The bytes that are free now, or 0 if there has been a collection since <see cref="Free"/>.</summary>
    public static long FreeNow() => Fill(0) * FieldSize;

    private static long Fill(int bytes)
    {
        long count = 0;
        for (object? litter = _canary; litter != null && _canary!.IsAlive; count++)
        {
            litter = bytes == 0 ? new object() : new byte[bytes];
        }

        _canary = new WeakReference(new object());
        return count;
    }
}

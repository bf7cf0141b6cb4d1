using System.Runtime;
using System.Runtime.CompilerServices;

namespace Gnc.Flight;

/// <summary>Storage that calls the firmware's <c>gnc_storage</c>. It takes the place of the core's abstract class.</summary>
public sealed unsafe partial class Storage
{
    /// <summary>The bytes that <see cref="At"/> needs: the object, then its array.</summary>
    internal const int Size = 32 + Native.Memory.ArrayHeader + PieceLength;

    private byte[] _piece = null!;
    private void* _callbacks;

    /// <summary>Lays the object out in memory that the caller owns.</summary>
    internal static Storage At(byte* memory, void* callbacks)
    {
        Storage storage = *(Storage*)&memory;
        storage._piece = Native.Memory.Bytes(memory + 32, PieceLength);
        storage._callbacks = callbacks;
        return storage;
    }

    internal bool Read(int offset, byte[] buffer, int start, int count) => Read(_callbacks, offset, Native.Memory.Elements(buffer) + start, count) != 0;

    internal bool Write(int offset, byte[] buffer, int start, int count) => Write(_callbacks, offset, Native.Memory.Elements(buffer) + start, count) != 0;

    [MethodImpl(MethodImplOptions.InternalCall), RuntimeImport("*", "gncrt_storage_read")]
    private static extern int Read(void* callbacks, int offset, byte* bytes, int count);

    [MethodImpl(MethodImplOptions.InternalCall), RuntimeImport("*", "gncrt_storage_write")]
    private static extern int Write(void* callbacks, int offset, byte* bytes, int count);
}

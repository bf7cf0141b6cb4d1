#if !GNC_WITHOUT_FRAMES
using System.Runtime;
using Gnc.Flight.Onboard;

namespace Gnc.Flight.Native;

/// <summary>The frame interface. This struct is what a <c>gnc_computer</c> holds.</summary>
internal unsafe struct ComputerExports
{
    private const int BufferSize = (Memory.ArrayHeader + FlightComputer.BufferLength + 7) & ~7;

    private FlightComputer _computer;
    private byte[] _request, _reply;
    private double[] _workspace;
    private Storage _storage;

    // ILC fails to compile a test of the workspace for null in its place.
    private bool _ready;

    [RuntimeExport("gnc_computer_size")]
    internal static int Size() => sizeof(ComputerExports) + 2 * BufferSize + Storage.Size;

    [RuntimeExport("gnc_computer_init")]
    internal static Status Init(ComputerExports* self, int size, double* workspace, int workspaceLength, void* storage)
    {
        if (self == null || storage == null || size < Size() || !Memory.HoldsArray(workspace, workspaceLength))
        {
            return Status.WorkspaceTooSmall;
        }

        Memory.Clear(self, Size());
        byte* buffers = (byte*)(self + 1);
        self->_request = Memory.Bytes(buffers, FlightComputer.BufferLength);
        self->_reply = Memory.Bytes(buffers + BufferSize, FlightComputer.BufferLength);
        self->_storage = Storage.At(buffers + 2 * BufferSize, storage);
        self->_workspace = Memory.Doubles(workspace, workspaceLength);
        self->_ready = true;
        return Status.Ok;
    }

    [RuntimeExport("gnc_computer_receive")]
    internal static int Receive(ComputerExports* self, byte value, byte** reply)
    {
        // The line may be live before gnc_computer_init has succeeded.
        if (!self->_ready)
        {
            return 0;
        }

        *reply = Memory.Elements(self->_reply);
        return self->_computer.Receive(value, self->_request, self->_reply, self->_workspace, self->_storage);
    }

    [RuntimeExport("gnc_computer_wants_restart")]
    internal static int WantsRestart(ComputerExports* self) => self->_computer.WantsRestart ? 1 : 0;
}
#endif

using Gnc.Flight.Numerics;

namespace Gnc.Flight.Onboard;

/// <summary>
/// Answers request frames with reply frames: the program that every target runs. A zeroed struct is ready for use.
/// Defining <c>GNC_WITHOUT_</c> and a service's name, such as <c>GNC_WITHOUT_FORMATION</c>, leaves that service out.
/// </summary>
public partial struct FlightComputer
{
    /// <summary>The length of each of the two byte buffers.</summary>
    public const int BufferLength = Frame.BufferLength;

    /// <summary>The length of a workspace that serves every job. A job that needs more than it is given says so.</summary>
    public const int WorkspaceLength = 2400;

    /// <summary>The bytes of storage that serve every job.</summary>
    public const int StorageLength = Uploads.StorageLength;

    private FrameReceiver _receiver;
    private Call _call;
    private int _lastSequence, _lastCrc, _replyLength;

    /// <summary>
    /// Whether the ground has asked for a restart. Send the reply; then reset the processor, or start again with a
    /// zeroed struct and the same storage.
    /// </summary>
    public bool WantsRestart { readonly get; private set; }

    /// <summary>
    /// Takes one byte from the line. When that ends a request, answers it and returns how many bytes of
    /// <paramref name="reply"/> to send; otherwise, or if a buffer is too short, returns 0. Pass the same arrays and
    /// storage on every call, and leave their contents alone.
    /// </summary>
    public int Receive(byte value, byte[] request, byte[] reply, double[] workspace, Storage storage)
    {
        int length = request.Length < BufferLength || reply.Length < BufferLength ? 0 : _receiver.Take(value, request);
        if (length == 0 || request[Frame.StatusAt] != Frame.RequestMark)
        {
            return 0;
        }

        // A sender that missed the reply repeats its request, which must not run twice.
        int end = length - Frame.CrcLength, sequence = Frame.IntegerAt(request, Frame.SequenceAt), crc = Frame.IntegerAt(request, end);
        if (_replyLength == 0 || sequence != _lastSequence || crc != _lastCrc)
        {
            _lastSequence = sequence;
            _lastCrc = crc;
            _call.Workspace = workspace;
            _call.Storage = storage;
            _replyLength = Answer(request, end, reply);
        }

        return _replyLength;
    }

    private int Answer(byte[] request, int end, byte[] reply)
    {
        _call.Service = (Service)request[Frame.ServiceAt];
        _call.Operation = request[Frame.OperationAt];
        _call.Request.Open(request, Frame.HeaderLength, end, writing: false);
        Frame.Begin(ref _call.Reply, reply, (int)_call.Service, _call.Operation, 0, _lastSequence);

        Status status = request[Frame.VersionAt] == Frame.Version ? Dispatch() : Status.UnsupportedVersion;
        if (status <= Status.InProgress && _call.Reply.Fault != Status.Ok)
        {
            status = _call.Reply.Fault;
        }

        if (status > Status.InProgress)
        {
            Frame.DropPayload(ref _call.Reply);
        }

        Frame.SetStatus(ref _call.Reply, status);
        return Frame.Seal(ref _call.Reply);
    }

    private Status AnswerSystem()
    {
        ref Wire request = ref _call.Request;
        switch ((SystemOperation)_call.Operation)
        {
            case SystemOperation.Hello:
                _call.Reply.Integer(_call.Workspace.Length);
                _call.Reply.Integer(_receiver.Dropped);
                return request.Finish();
            case SystemOperation.BeginUpload:
                return _call.Uploads.Begin(ref request);
            case SystemOperation.UploadChunk:
                return _call.Uploads.Chunk(ref request, _call.Storage);
            case SystemOperation.CommitUpload:
                Status status = request.Finish() == Status.Ok ? Commit() : Status.MalformedRequest;

                // A job may still be reading the bank that the next upload will fill.
                _call.Owner = status == Status.Ok ? Service.System : _call.Owner;
                return status;
            case SystemOperation.Restart:
                WantsRestart = request.Finish() == Status.Ok;
                return request.Finish();
            default:
                return Status.UnknownRequest;
        }
    }
}

internal enum SystemOperation
{
    Hello = 0,
    BeginUpload = 1,
    UploadChunk = 2,
    CommitUpload = 3,
    Restart = 4,
}

using System.Reflection;
using System.Runtime.Loader;
using Gnc.Flight.Ground.Link;

namespace Gnc.Flight.Hil.Tests;

/// <summary>The first release's flight computer, in this process so that the bench can upset its memory too.</summary>
internal sealed class FirstRelease : Target, IOpenTarget
{
    private readonly SendBytes _send;
    private readonly ReceiveBytes _receive;

    public FirstRelease()
    {
        var context = new AssemblyLoadContext(null);
        context.LoadFromAssemblyPath($"{Folder}/tool/Gnc.Flight.dll");
        Type type = context.LoadFromAssemblyPath($"{Folder}/tool/Gnc.Flight.Ground.dll").GetType(typeof(HostTarget).FullName!)!;
        object host = Activator.CreateInstance(type)!;
        _send = type.GetMethod(nameof(Send))!.CreateDelegate<SendBytes>(host);
        _receive = type.GetMethod(nameof(Receive))!.CreateDelegate<ReceiveBytes>(host);
        Workspace = (double[])Field("_workspace");
        object storage = Field("_storage");
        StoredBytes = (byte[])storage.GetType().GetProperty("Bytes")!.GetValue(storage)!;

        object Field(string name) => type.GetField(name, BindingFlags.Instance | BindingFlags.NonPublic)!.GetValue(host)!;
    }

    private delegate void SendBytes(ReadOnlySpan<byte> bytes);

    private delegate int ReceiveBytes(Span<byte> buffer, TimeSpan timeout);

    /// <summary>A checkout of that release, with its command built in <c>tool</c>, and its image. <c>.ci/released</c> makes one.</summary>
    public static string? Folder => Environment.GetEnvironmentVariable("GNC_FIRST_RELEASE");

    public static string Image => $"{Folder}/artifacts/firmware/mps2-an500.elf";

    public double[] Workspace { get; }

    public byte[] StoredBytes { get; }

    public override void Send(ReadOnlySpan<byte> bytes) => _send(bytes);

    public override int Receive(Span<byte> buffer, TimeSpan timeout) => _receive(buffer, timeout);
}

/// <summary>A test that flies the first release's flight program.</summary>
internal sealed class FirstReleaseTheoryAttribute : TheoryAttribute
{
    public FirstReleaseTheoryAttribute() => Skip = FirstRelease.Folder is null ? "Needs GNC_FIRST_RELEASE, which .ci/released sets." : null;
}

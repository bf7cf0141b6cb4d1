using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gnc.Flight.Formation;
using Gnc.Flight.Onboard;
using Gnc.Flight.Stationkeeping;

namespace Gnc.Flight.Hil.Tests;

/// <summary>Reaches into a rig's computer, to play the faults that no frame can cause.</summary>
internal static class Innards
{
    public static Span<byte> Bytes(Rig rig) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<FlightComputer, byte>(ref rig.Computer.Computer), Unsafe.SizeOf<FlightComputer>());

    public static ref FlightProgram Program(Rig rig) => ref Service(ref rig.Computer.Computer).Program;

    public static ref StationkeepingSettings LunarSettings(Rig rig) => ref Settings(ref Program(rig).Job._stationkeeping);

    /// <summary>Hides a change from the guard of memory, as if the program had made it.</summary>
    public static void Reseal(Rig rig) => Program(rig).Seal(ref LastCall(ref rig.Computer.Computer));

    /// <summary>Makes one burn the whole plan, as a faulty planner might, and flies the tick at which it is due.</summary>
    public static void Plant(Rig rig, double radial, double transverse, double normal)
    {
        double[] w = rig.Computer.Workspace;
        Plan.Clear(w, Formation.Layout.Pending);
        Plan.Add(w, Formation.Layout.Pending, rig.Time + 200, radial, transverse, normal);

        // An escape is not planned again when it misses the target.
        w[KeeperWatch.Escaping] = 1;
        Reseal(rig);
        rig.Fly(1);
    }

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_unsound")]
    public static extern ref bool FailedSelfTest(ref FlightProgram program);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_unsaved")]
    public static extern ref bool Unsaved(ref FlightProgram program);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_slices")]
    public static extern ref int Slices(ref FlightProgram program);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_halfBurn")]
    public static extern ref double HalfBurn(ref FlightProgram program);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_checkpoint")]
    public static extern ref Checkpoint Checkpoint(ref FlightProgram program);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_settings")]
    private static extern ref StationkeepingSettings Settings(ref LunarJob job);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_call")]
    private static extern ref Call LastCall(ref FlightComputer computer);

    [UnsafeAccessor(UnsafeAccessorKind.Field, Name = "_mission")]
    private static extern ref MissionService Service(ref FlightComputer computer);
}

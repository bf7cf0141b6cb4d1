#if !GNC_WITHOUT_CALLS && !GNC_WITHOUT_STATIONKEEPING
using System.Runtime;
using Gnc.Flight.Orbits;
using Gnc.Flight.Stationkeeping;

namespace Gnc.Flight.Native;

/// <summary>A <c>gnc_keeper</c> holds this struct, then its workspace, then its <see cref="Storage"/>.</summary>
internal unsafe struct KeeperExports
{
    private Stationkeeper _keeper;

    [RuntimeExport("gnc_keeper_start")]
    internal static Status Start(KeeperExports* self, StationkeepingSettings* settings, void* storage, int tableAt, int tableLength, int terrainAt, int terrainLength) =>
        self->_keeper.Start(in *settings, Open(self, storage), tableAt, tableLength, terrainAt, terrainLength, Workspace(self));

    [RuntimeExport("gnc_keeper_add_window")]
    internal static Status AddWindow(KeeperExports* self, double from, double to) => self->_keeper.AddNoBurnWindow(from, to, Workspace(self));

    [RuntimeExport("gnc_keeper_navigate")]
    internal static Status Navigate(KeeperExports* self, double time, State* state) => self->_keeper.Navigate(time, in *state, Workspace(self));

    [RuntimeExport("gnc_keeper_step")]
    internal static Status Step(KeeperExports* self, void* storage) => self->_keeper.Step(Open(self, storage), Workspace(self));

    [RuntimeExport("gnc_keeper_burn_count")]
    internal static int BurnCount(KeeperExports* self) => self->_keeper.BurnCount;

    [RuntimeExport("gnc_keeper_burn")]
    internal static Status GetBurn(KeeperExports* self, int index, Burn* burn) => self->_keeper.GetBurn(index, ref *burn);

    [RuntimeExport("gnc_keeper_report_burn")]
    internal static Status ReportBurn(KeeperExports* self, int made) => self->_keeper.ReportBurn(made != 0, Workspace(self));

    [RuntimeExport("gnc_keeper_holds_until")]
    internal static double HoldsUntil(KeeperExports* self) => self->_keeper.HoldsUntil;

    private static double[] Workspace(KeeperExports* self) => Memory.After(self + 1, Stationkeeper.WorkspaceLength);

    private static Storage Open(KeeperExports* self, void* callbacks) =>
        Storage.At((byte*)(self + 1) + Memory.ArrayHeader + sizeof(double) * Stationkeeper.WorkspaceLength, callbacks);
}
#endif

#if !GNC_WITHOUT_CALLS && !GNC_WITHOUT_FORMATION
using System.Runtime;
using Gnc.Flight.Formation;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Native;

/// <summary>A <c>gnc_planner</c> holds this struct, then its workspace, then room for the windows.</summary>
internal unsafe struct FormationExports
{
    private FormationPlanner _planner;

    [RuntimeExport("gnc_reconfiguration_from_states")]
    internal static Status FromStates(Reconfiguration* problem, State* chief, State* deputy)
    {
        StatePair pair = default;
        pair.Chief.CopyFrom(in *chief);
        pair.Deputy.CopyFrom(in *deputy);
        return pair.ToElements(ref *problem);
    }

    [RuntimeExport("gnc_planner_start")]
    internal static Status Start(FormationExports* self, Reconfiguration* problem, double* windows, int windowCount)
    {
        double[] w = Workspace(self);
        for (int i = 0; windowCount is > 0 and <= FormationPlanner.MaxWindows && i < 2 * windowCount; i++)
        {
            w[FormationPlanner.WorkspaceLength + i] = windows[i];
        }

        return self->_planner.Start(in *problem, w, FormationPlanner.WorkspaceLength, windowCount, w);
    }

    [RuntimeExport("gnc_planner_step")]
    internal static Status Step(FormationExports* self) => self->_planner.Step(Workspace(self));

    [RuntimeExport("gnc_planner_stop")]
    internal static Status Stop(FormationExports* self) => self->_planner.Stop(Workspace(self));

    [RuntimeExport("gnc_planner_burn_count")]
    internal static int BurnCount(FormationExports* self) => self->_planner.BurnCount;

    [RuntimeExport("gnc_planner_burn")]
    internal static Status GetBurn(FormationExports* self, int index, Burn* burn) => self->_planner.GetBurn(index, Workspace(self), ref *burn);

    [RuntimeExport("gnc_planner_cost")]
    internal static void Cost(FormationExports* self, double* totalDv, double* lowerBound)
    {
        *totalDv = self->_planner.TotalDv;
        *lowerBound = self->_planner.LowerBound;
    }

    private static double[] Workspace(FormationExports* self) => Memory.After(self + 1, FormationPlanner.WorkspaceLength + 2 * FormationPlanner.MaxWindows);
}
#endif

#if !GNC_WITHOUT_CALLS && !GNC_WITHOUT_PREDICTION
using System.Runtime;
using Gnc.Flight.Numerics;
using Gnc.Flight.Orbits;
using Gnc.Flight.Propagation;

namespace Gnc.Flight.Native;

/// <summary>A <c>gnc_fit</c> holds this struct, then its workspace, then room for a table until it has been checked.</summary>
internal unsafe struct FitExports
{
    private OrbitFit _fit;

    [RuntimeExport("gnc_fit_defaults")]
    internal static void Defaults(FitSettings* settings) => settings->SetDefaults();

    [RuntimeExport("gnc_fit_start")]
    internal static Status Start(FitExports* self, FitSettings* settings, double* table)
    {
        double[] w = Workspace(self);
        TesseralTable.PutEarth(w, OrbitFit.WorkspaceLength);
        for (int i = 0; table != null && i < TesseralTable.Length; i++)
        {
            w[OrbitFit.WorkspaceLength + i] = table[i];
        }

        return self->_fit.Configure(w, OrbitFit.WorkspaceLength, in *settings, w);
    }

    [RuntimeExport("gnc_fit_add")]
    internal static Status Add(FitExports* self, double time, Vector* position, int bodyFixed) => self->_fit.AddFix(time, in *position, bodyFixed != 0, Workspace(self));

    [RuntimeExport("gnc_fit_predict")]
    internal static Status Predict(FitExports* self, double time, int bodyFixed, State* state) => self->_fit.Predict(time, bodyFixed != 0, Workspace(self), ref *state);

    [RuntimeExport("gnc_fit_summary_of")]
    internal static FitSummary* Summary(FitExports* self) => &self->_fit.Summary;

    private static double[] Workspace(FitExports* self) => Memory.After(self + 1, OrbitFit.WorkspaceLength + TesseralTable.Length);
}
#endif

#if !GNC_WITHOUT_CALLS
using System.Runtime;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Native;

/// <summary>Bodies and orbits; and the propagator, whose struct is a <c>gnc_propagator</c>.</summary>
internal static unsafe class OrbitExports
{
    [RuntimeExport("gnc_earth")]
    internal static void Earth(Body* body) => body->SetEarth();

#if !GNC_WITHOUT_FORMATION
    [RuntimeExport("gnc_mean_orbit_classical")]
    internal static void Classical(MeanOrbit* orbit, double* elements) => orbit->SetClassical(elements[0], elements[1], elements[2], elements[3], elements[4], elements[5]);
#endif

#if !GNC_WITHOUT_PROPAGATION
    [RuntimeExport("gnc_propagator_start")]
    internal static Status Start(Propagation.Propagator* self, Propagation.PropagationModel model, Body* body, State* state) => self->Start(model, in *body, in *state);

    [RuntimeExport("gnc_propagator_state")]
    internal static Status StateAt(Propagation.Propagator* self, double time, State* state) => self->StateAt(time, ref *state);
#endif
}
#endif

using Gnc.Flight.Formation;
using Gnc.Flight.Ground.Link;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Ground.Formation;

/// <summary>Plans approaches with the flight code, in this process unless a target is given.</summary>
public static class Approaches
{
    /// <summary>Plans a rendezvous: its five burns, in order of time.</summary>
    /// <exception cref="GncException">The problem is bad, or has no answer.</exception>
    public static IReadOnlyList<Burn> Plan(this Rendezvous problem, Target? target = null)
    {
        using Target? host = target is null ? new HostTarget() : null;
        return new RelativeMotionClient(target ?? host!).Plan(problem).Burns;
    }
}

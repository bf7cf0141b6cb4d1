using Gnc.Flight.Formation;
using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Ground.Propagation;
using Gnc.Flight.Numerics;
using Gnc.Flight.Orbits;
using Gnc.Flight.Propagation;

namespace Gnc.Flight.Ground.Formation;

/// <summary>Flies a plan by numerical integration under J2, and the problem's differential drag.</summary>
internal static class FormationTruth
{
    /// <summary>The osculating states that a problem's mean elements stand for.</summary>
    public static StatePair States(Reconfiguration problem)
    {
        (StatePair states, MeanOrbit deputy, J2MeanElements theory) = (default, default, default);
        GncException.ThrowIfRefused(problem.Check());
        GncException.ThrowIfRefused(problem.Initial.ToDeputy(problem.Chief, ref deputy));
        GncException.ThrowIfRefused(theory.ToState(problem.Body, problem.Chief, ref states.Chief));
        GncException.ThrowIfRefused(theory.ToState(problem.Body, deputy, ref states.Deputy));
        return states;
    }

    /// <summary>The mean relative elements at the end.</summary>
    public static RelativeElements Fly(Reconfiguration problem, StatePair states, IEnumerable<Burn> burns)
    {
        states.Chief = Arcs(problem with { DragRate = 0 }, states.Chief, [], problem.Duration).Last()[^1].State;
        states.Deputy = Arcs(problem, states.Deputy, burns, problem.Duration).Last()[^1].State;

        // The planner's limits are not asked again: a chief that starts on one may end a little past it.
        (J2MeanElements theory, MeanOrbit chief, MeanOrbit deputy) = (default, default, default);
        GncException.ThrowIfRefused(theory.ToMean(problem.Body, states.Chief, ref chief));
        GncException.ThrowIfRefused(theory.ToMean(problem.Body, states.Deputy, ref deputy));
        problem.Initial.SetDifference(chief, deputy);
        return problem.Initial;
    }

    /// <summary>Each coast between burns, with states about <paramref name="spacing"/> seconds apart and at both ends.</summary>
    public static IEnumerable<TimedState[]> Arcs(Reconfiguration problem, State start, IEnumerable<Burn> burns, double spacing)
    {
        double periapsis = problem.Chief.A * (1 - problem.Chief.Eccentricity()), from = 0;
        var craft = new OrbitIntegrator(Forces(problem), 0.03 * periapsis * Math.Sqrt(periapsis / problem.Body.Mu), 0, start.Position.ToCartesian(), start.Velocity.ToCartesian());
        foreach (Burn burn in burns.Append(new Burn { Time = problem.Duration }))
        {
            int steps = burn.Time > from ? (int)Math.Ceiling((burn.Time - from) / spacing)
                : burn.Time == from ? 0
                : throw new GncException(Status.TimeOutOfOrder, "The burns must be in order of time, between 0 and the duration.");
            TimedState[] arc = [.. Enumerable.Range(0, steps + 1).Select(i => At(craft, i == steps ? burn.Time : from + (burn.Time - from) * i / steps))];
            yield return arc;

            (State state, Vector dv) = (arc[^1].State, default);
            state.FromRtn(burn.DvRtn, ref dv);
            craft.Restart(from = burn.Time, state.Position.ToCartesian(), state.Velocity.ToCartesian() + dv.ToCartesian());
        }
    }

    private static TimedState At(OrbitIntegrator craft, double time)
    {
        (Cartesian position, Cartesian velocity) = craft.AdvanceTo(time);
        return new(time, new State { Position = position.ToVector(), Velocity = velocity.ToVector() });
    }

    private static Acceleration Forces(Reconfiguration problem)
    {
        Body body = problem.Body with { J3 = 0, J4 = 0 };
        double power = 0.5 * problem.DragRate * body.Mu / (problem.Chief.A * problem.Chief.A);
        return (_, position, velocity) =>
        {
            Vector zonal = default;
            ZonalForce.Add(body, position.ToVector(), ref zonal);
            double r = position.Norm;
            return zonal.ToCartesian() - body.Mu / (r * r * r) * position + power / velocity.Dot(velocity) * velocity;
        };
    }
}

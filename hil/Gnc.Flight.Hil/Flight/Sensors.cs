using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Ground.Lunar;
using Gnc.Flight.Hil.Scenarios;
using Gnc.Flight.Hil.Truth;
using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Hil.Flight;

/// <summary>Makes fixes of the truth, and hands each over when its delay has passed.</summary>
internal sealed class Sensors(NavigationInput errors, double tick, FaultSchedule faults, int seed)
{
    private readonly Noise _noise = new(Seeds.For(seed, 0)), _wild = new(Seeds.For(seed, 1));
    private readonly Queue<Tick> _waiting = new();

    /// <summary>How long before a tick its fix is to be taken, s.</summary>
    public double Lead => errors.DelayS % tick;

    /// <summary>Takes a fix of craft that have come to the same time.</summary>
    public void Measure(World world)
    {
        Cartesian position = _noise.NextVector(errors.PositionM) + new Cartesian(errors.BiasM[0], errors.BiasM[1], errors.BiasM[2]), velocity = _noise.NextVector(errors.VelocityMps);
        _waiting.Enqueue(world.Chief is null
            ? new() { States = 1, FixTime = world.Own.Time, Own = Moved(world.Own.State, position, velocity) }
            : new()
            {
                States = 2,
                FixTime = world.Own.Time,
                Own = Moved(world.Own.State, position + _noise.NextVector(errors.RelativePositionM), velocity + _noise.NextVector(errors.RelativeVelocityMps)),
                Chief = Moved(world.Chief.State, position, velocity),
            });
    }

    /// <summary>A tick that holds only the fix that is due, if one is.</summary>
    public Tick Deliver()
    {
        Tick fix = _waiting.Count > errors.DelayS / tick ? _waiting.Dequeue() : default;
        return fix.States == 0 || faults.Strike(FaultKind.NavigationOutage) is not null ? default
            : faults.Strike(FaultKind.WildFixes) is { } wild ? fix with { Own = Moved(fix.Own, _wild.NextVector(wild.SizeM), default) }
            : fix;
    }

    private static State Moved(State state, Cartesian position, Cartesian velocity) =>
        new() { Position = (state.Position.ToCartesian() + position).ToVector(), Velocity = (state.Velocity.ToCartesian() + velocity).ToVector() };
}

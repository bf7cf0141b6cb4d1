using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Hil.Truth;

/// <summary>A true craft: an orbit under the world's forces, and a thruster that may be on.</summary>
internal sealed class Craft
{
    private readonly Acceleration _forces;
    private readonly OrbitIntegrator _integrator;
    private Func<double, Cartesian>? _thrust;

    public Craft(Acceleration forces, double step, State start)
    {
        (_forces, State) = (forces, start);
        _integrator = new OrbitIntegrator(Pull, step, 0, start.Position.ToCartesian(), start.Velocity.ToCartesian());
    }

    public double Time { get; private set; }

    public State State { get; private set; }

    /// <summary>Called with the time, position and velocity at each of the integrator's steps.</summary>
    public Action<double, Cartesian, Cartesian>? Watch { get; init; }

    public State AdvanceTo(double time)
    {
        while (_integrator.NextTime <= time)
        {
            _integrator.Step();
            Watch?.Invoke(_integrator.Time, _integrator.Position, _integrator.Velocity);
        }

        (Cartesian position, Cartesian velocity) = _integrator.AdvanceTo(Time = time);
        return State = new State { Position = position.ToVector(), Velocity = velocity.ToVector() };
    }

    /// <summary>From now on, adds an acceleration in the craft's own radial, transverse and normal axes; or none.</summary>
    public void SetThrust(Func<double, Cartesian>? thrust)
    {
        _thrust = thrust;
        Watch?.Invoke(Time, State.Position.ToCartesian(), State.Velocity.ToCartesian());
        _integrator.Restart(Time, State.Position.ToCartesian(), State.Velocity.ToCartesian());
    }

    private Cartesian Pull(double time, Cartesian position, Cartesian velocity)
    {
        Cartesian pull = _forces(time, position, velocity);
        if (_thrust?.Invoke(time) is not { } push)
        {
            return pull;
        }

        Cartesian radial = position.Unit, normal = position.Cross(velocity).Unit;
        return pull + push.X * radial + push.Y * normal.Cross(radial) + push.Z * normal;
    }
}

using Gnc.Flight.Ground.Link;
using Gnc.Flight.Numerics;
using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;
using Gnc.Flight.Transfers;

namespace Gnc.Flight.Ground.Transfers;

/// <summary>The displaced-orbit service's frames.</summary>
internal sealed class DisplacedClient(Target target)
{
    private readonly FlightClient _client = new(target);

    public (Vector Acceleration, State State) Hold(double mu, DisplacedCircle circle, double time)
    {
        (Vector acceleration, State state) = (default, default);
        _client.Call(Service.Displaced, (int)DisplacedOperation.Hold, At(mu, circle, time), (ref wire) =>
        {
            acceleration.Transfer(ref wire);
            state.Transfer(ref wire);
        });
        return (acceleration, state);
    }

    /// <summary>Null for a craft that hovers, or whose osculating orbit is a parabola.</summary>
    public (KeplerianElements Keplerian, ModifiedEquinoctialElements Modified, MotionIntegrals Integrals)? Osculating(double mu, DisplacedCircle circle, double time)
    {
        (KeplerianElements keplerian, ModifiedEquinoctialElements modified, MotionIntegrals integrals) = (default, default, default);
        Status status = _client.TryCall(Service.Displaced, (int)DisplacedOperation.Osculating, At(mu, circle, time), (ref wire) =>
        {
            keplerian.Transfer(ref wire);
            modified.Transfer(ref wire);
            integrals.Transfer(ref wire);
        });
        return status is Status.DegenerateOrbit or Status.UnboundOrbit || GncException.ThrowIfRefused(status) != Status.Ok ? null : (keplerian, modified, integrals);
    }

    /// <summary>The circle about an axis through an orbit, which <paramref name="orbit"/> writes in the given form.</summary>
    public (DisplacedCircle Circle, Vector LeftOver) FindCircle(double mu, double inclination, double node, DisplacedOperation form, Payload orbit)
    {
        (DisplacedCircle circle, Vector leftOver) = (default, default);
        _client.Call(Service.Displaced, (int)form, (ref wire) =>
        {
            wire.Numbers([mu, inclination, node], 0, 3);
            orbit(ref wire);
        }, (ref wire) =>
        {
            circle.Transfer(ref wire);
            leftOver.Transfer(ref wire);
        });
        return (circle, leftOver);
    }

    public Status Steer(SurfaceSteering steering, State state, bool northward, out Vector acceleration, out double cone)
    {
        (Vector push, double angle) = (default, 0);
        Status status = _client.TryCall(Service.Displaced, (int)DisplacedOperation.Steer, (ref wire) =>
        {
            steering.Transfer(ref wire);
            state.Transfer(ref wire);
            wire.Flag(ref northward);
        }, (ref wire) =>
        {
            push.Transfer(ref wire);
            wire.Number(ref angle);
        });
        (acceleration, cone) = (push, angle);
        return status;
    }

    public (Vector Least, Vector Greatest) Bounds(DisplacedEllipse chief, DisplacedEllipse deputy, bool equalPeriods)
    {
        (Vector least, Vector greatest) = (default, default);
        _client.Call(Service.Displaced, (int)DisplacedOperation.Bounds, (ref wire) =>
        {
            chief.Transfer(ref wire);
            deputy.Transfer(ref wire);
            wire.Flag(ref equalPeriods);
        }, (ref wire) =>
        {
            least.Transfer(ref wire);
            greatest.Transfer(ref wire);
        });
        return (least, greatest);
    }

    private static Payload At(double mu, DisplacedCircle circle, double time) => (ref wire) =>
    {
        wire.Number(mu);
        circle.Transfer(ref wire);
        wire.Number(time);
    };
}

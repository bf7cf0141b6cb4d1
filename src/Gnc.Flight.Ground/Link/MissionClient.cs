using Gnc.Flight.Numerics;
using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Ground.Link;

/// <summary>The ground's, and the craft's, end of the flight program's frames.</summary>
internal sealed class MissionClient(FlightClient client)
{
    private Telemetry _now;
    private int _ticks;

    /// <summary>What the latest reply said.</summary>
    public Telemetry Now => _now;

    /// <inheritdoc cref="Now"/>
    public double Propellant { get; private set; }

    /// <inheritdoc cref="Now"/>
    public double Outlook { get; private set; }

    /// <inheritdoc cref="Now"/>
    public double PlanDv { get; private set; }

    /// <inheritdoc cref="Now"/>
    public int PlanBurns { get; private set; }

    /// <summary>Ends any mission that an earlier run left, and sets every count to zero.</summary>
    public void Blank()
    {
        Report();
        if (_now.Mission != MissionKind.None)
        {
            Command(MissionOperation.End);
        }

        Command(MissionOperation.Erase);
    }

    /// <summary>Asks for telemetry, and gives the burns still to make.</summary>
    public IReadOnlyList<Burn> Report()
    {
        Burn[] plan = [];
        client.Call(Service.Mission, (int)MissionOperation.Report, read: (ref wire) =>
        {
            Read(ref wire);
            plan = new Burn[Math.Clamp(PlanBurns, 0, Frame.MaxPayload / 32)];
            foreach (ref Burn burn in plan.AsSpan())
            {
                burn.Transfer(ref wire);
            }
        });
        return plan;
    }

    public void Load(MissionKind kind, Vehicle vehicle, Payload job) => Command(MissionOperation.Load, (ref wire) =>
    {
        wire.Integer((int)kind);
        vehicle.Transfer(ref wire);
        job(ref wire);
    });

    public void Approve(int plan) => Command(MissionOperation.Approve, (ref wire) => wire.Integer(plan));

    public void Command(MissionOperation operation, Payload? rest = null) => client.Call(Service.Mission, (int)operation, (ref wire) =>
    {
        wire.Integer(_now.LastCommand + 1);
        rest?.Invoke(ref wire);
    }, Read);

    /// <summary>Sends a tick until its work is done, calling <paramref name="between"/> each time that it is not.</summary>
    public void Tick(Tick tick, Action? between = null)
    {
        _ticks = Math.Max(_ticks, _now.LastTick) + 1;
        while (client.Call(Service.Mission, (int)MissionOperation.Tick, Write, Read) == Status.InProgress)
        {
            between?.Invoke();
        }

        void Write(ref Wire wire)
        {
            wire.Integer(_ticks);
            tick.Transfer(ref wire);
        }
    }

    public State[] Predict(double[] times)
    {
        var states = new State[times.Length];
        client.Call(Service.Mission, (int)MissionOperation.Predict, (ref wire) => wire.Numbers(times, 0, times.Length), (ref wire) =>
        {
            foreach (ref State state in states.AsSpan())
            {
                state.Transfer(ref wire);
            }
        });
        return states;
    }

    private void Read(ref Wire wire)
    {
        _now.Transfer(ref wire);
        (Propellant, Outlook, PlanDv, PlanBurns) = (wire.Number(0), wire.Number(0), wire.Number(0), wire.Integer(0));
    }
}

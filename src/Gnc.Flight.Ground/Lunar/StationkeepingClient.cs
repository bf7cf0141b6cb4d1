using Gnc.Flight.Ground.Link;
using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Ground.Lunar;

/// <summary>The ground's end of the stationkeeping frames.</summary>
internal sealed class StationkeepingClient(FlightClient client)
{
    /// <summary>What the last <see cref="Settle"/> was told.</summary>
    public (double X, double Y) Target { get; private set; }

    /// <inheritdoc cref="Target"/>
    public Burn? NextBurn { get; private set; }

    /// <inheritdoc cref="Target"/>
    public double HoldsUntil { get; private set; }

    /// <summary>How many slices one frame asks for.</summary>
    public int SlicesPerFrame { get; init; } = 200;

    public static void Upload(FlightClient client, StationkeepingTables tables)
    {
        client.Upload(UploadKind.Table, tables.Rates.ToArray());
        if (!tables.Terrain.IsEmpty)
        {
            client.Upload(UploadKind.Terrain, tables.Terrain.ToArray());
        }
    }

    public void Start(MissionDesign design)
    {
        Upload(client, design.Tables);
        Call(StationkeepingOperation.Start, (ref wire) => design.Settings.Transfer(ref wire));
        foreach ((double from, double to) in design.Mission.NoBurnWindows)
        {
            Call(StationkeepingOperation.AddNoBurnWindow, (ref wire) => wire.Numbers([from, to], 0, 2));
        }
    }

    public (double X, double Y) ChooseStart(double inclination, double node)
    {
        Call(StationkeepingOperation.ChooseStart, (ref wire) => wire.Numbers([inclination, node], 0, 2));
        Settle();
        return Target;
    }

    public void Navigate(IReadOnlyList<(double Time, State State)> fixes) => Call(StationkeepingOperation.Navigate, (ref wire) =>
    {
        wire.Integer(fixes.Count);
        foreach ((double time, State state) in fixes)
        {
            wire.Number(time);
            state.Transfer(ref wire);
        }
    });

    public void ReportBurn(bool made) => Call(StationkeepingOperation.ReportBurn, (ref wire) => wire.Integer(made ? 1 : 0));

    /// <summary>Steps until the planner has nothing more to do.</summary>
    public void Settle()
    {
        while (Call(StationkeepingOperation.Step, (ref wire) => wire.Integer(SlicesPerFrame), ReadProgress) == Status.InProgress)
        {
        }
    }

    private void ReadProgress(ref Numerics.Wire wire)
    {
        HoldsUntil = wire.Number(0);
        Target = (wire.Number(0), wire.Number(0));
        wire.Integer(0);
        NextBurn = null;
        if (wire.Integer(0) > 0)
        {
            Burn burn = default;
            burn.Transfer(ref wire);
            NextBurn = burn;
        }
    }

    private Status Call(StationkeepingOperation operation, Payload write, Payload? read = null) => client.Call(Service.Stationkeeping, (int)operation, write, read);
}

using Gnc.Flight.Ground.Frames;
using Gnc.Flight.Ground.Gravity;
using Gnc.Flight.Ground.Lunar;
using Gnc.Flight.Hil.Links;
using Gnc.Flight.Onboard;
using Gnc.Flight.Stationkeeping;

namespace Gnc.Flight.Benchmarks;

/// <summary>What stationkeeping costs the emulated Cortex-M7: a forced replanning with the whole horizon ahead of it.</summary>
internal sealed class StationkeepingCost : Study
{
    public override string Name => "stationkeeping-cost";

    public override void Run(IDictionary<string, double> figures)
    {
        Console.WriteLine("| Mission | Method | Replanning, instructions | Largest slice | One fix | Tables and workspace, bytes | Terrain, bytes |");
        foreach ((string name, LunarMission mission) in new[] { ("LRO", LunarMissions.Lro(260, 92.5)), ("SER3NE", LunarMissions.Ser3ne(95, 100)), ("BINAR", LunarMissions.Binar(345, 87.25)) })
        {
            foreach (StationkeepingMethod method in Enum.GetValues<StationkeepingMethod>())
            {
                var design = new MissionDesign(mission with { Method = method, Duration = 365 * 86400 });
                IReadOnlyList<RequestCost> costs = Replan(design);
                long[] slices = [.. costs.Where(cost => cost.Operation == (int)StationkeepingOperation.Step).Select(cost => cost.Instructions)];
                long fix = costs.Where(cost => cost.Operation == (int)StationkeepingOperation.Navigate).Max(cost => cost.Instructions);
                Console.WriteLine($"| {name} | {method} | {slices.Sum():N0} | {slices.Max():N0} | {fix:N0} | {design.Tables.Rates.Length + 8 * Stationkeeper.WorkspaceLength:N0} | {design.Tables.Terrain.Length:N0} |");
            }
        }
    }

    /// <summary>Starts just outside the region, and counts each slice, with its frame, until a burn is listed.</summary>
    private static IReadOnlyList<RequestCost> Replan(MissionDesign design)
    {
        using MeteredEmulator emulator = StartEmulator();
        var client = new StationkeepingClient(new Ground.Link.FlightClient(emulator)) { SlicesPerFrame = 1 };
        client.Start(design);
        emulator.TakeCosts();
        Orbits.State start = design.StateAtNode(design.Atlas.Fit.Centre.X, design.Atlas.Fit.Centre.Y + 0.0115);
        OrbitIntegrator truth = new LunarTruth(design.Mission.Gravity, false).Start(start.Position.ToCartesian(), start.Velocity.ToCartesian());
        for (double time = 0; client.NextBurn is null; time += design.Mission.Period / 12)
        {
            (Cartesian position, Cartesian velocity) = truth.AdvanceTo(time);
            client.Navigate([(time, ClosedLoop.ToState(position, velocity))]);
            client.Settle();
        }

        return emulator.TakeCosts();
    }
}

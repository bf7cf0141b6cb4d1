using Gnc.Flight.Stationkeeping;

namespace Gnc.Flight.Tests.Stationkeeping;

public sealed class ShortestChainTests
{
    [Fact]
    public void The_chain_reflects_off_a_polygon_as_light_would()
    {
        // From the origin, to the line y = 0.003, to the corner (0.008, 0): two sides of 3-4-5 triangles.
        double[] w = new double[Stationkeeper.WorkspaceLength];
        StoreBox(w, 0, (-0.01, 0.01), (0.003, 0.006));
        StoreBox(w, 1, (0.008, 0.012), (-0.004, 0));
        ShortestChain chain = new() { FirstWeight = 1 };
        chain.Begin(0, 2, rounds: 8, patience: 20, w);
        while (!chain.Improve(w))
        {
        }

        Assert.Equal(0.01, chain.Cost(w), 1e-7);
        Assert.Equal(0.004, w[Stage.At(0) + Stage.X], 1e-6);
    }

    private static void StoreBox(double[] w, int index, (double From, double To) x, (double From, double To) y)
    {
        Coast coast = default;
        coast.Begin(default, 0, 0, 1, w);
        coast.Starts.Clip(w, 1, 0, x.To);
        coast.Starts.Clip(w, -1, 0, -x.From);
        coast.Starts.Clip(w, 0, 1, y.To);
        coast.Starts.Clip(w, 0, -1, -y.From);
        Stage.Store(ref coast, w, Stage.At(index));
    }
}

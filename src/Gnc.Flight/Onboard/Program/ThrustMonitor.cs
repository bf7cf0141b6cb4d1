using Gnc.Flight.Numerics;
using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Onboard;

/// <summary>
/// Weighs what the fixes show of each burn against what the thruster reported. Two cumulative sums of log-likelihood ratios
/// gather the evidence that it is too weak or too strong, so burns that are each lost in the noise count together.
/// </summary>
internal struct ThrustMonitor
{
    /// <summary>The evidence that condemns the thruster: odds of e¹² to one.</summary>
    private const double Enough = 12;

    /// <summary>One deviation of a sound thruster's burn, as a share of the tolerance.</summary>
    private const double Scatter = 0.3;

    /// <summary>The latest burn's effect as a share of what was reported, and the deviation of that.</summary>
    public double Share, Deviation;

    private double _weak, _strong;

    public void Forget() => _weak = _strong = 0;

    /// <summary>Cancels beforehand what a withdrawn burn will count against the thruster, if so many missed would condemn it.</summary>
    public void Excuse(int misses) => _weak -= misses > 0 ? MostFromOne(misses) : 0;

    /// <summary>
    /// Takes a burn's measure, and answers whether the thruster is condemned. One burn that is clearly backwards or far too strong
    /// is enough. Burns with no effect do no harm in themselves, and it takes <paramref name="duds"/> of them.
    /// </summary>
    public bool Condemns(double share, double deviation, double tolerance, int duds)
    {
        Share = share;
        Deviation = deviation;
        if (tolerance == 0)
        {
            return false;
        }

        double spread = Hypot(deviation, Scatter * tolerance);
        bool backwards = share + 4 * deviation < -0.25;
        _weak = Max(_weak + Min(Evidence(1 - share, Min(2 * tolerance, 1), spread), MostFromOne(duds)), 0);
        _strong = Max(_strong + Evidence(share - 1, 2 * Max(tolerance, spread), spread), 0);
        return backwards || Max(_weak, _strong) >= Enough;
    }

    public void Transfer(ref Wire wire)
    {
        wire.Number(ref Share);
        wire.Number(ref Deviation);
        wire.Number(ref _weak);
        wire.Number(ref _strong);
    }

    private static double MostFromOne(int duds) => Enough / (duds - 0.5);

    /// <summary>The log of the odds that an error is from a thruster that errs by <paramref name="fault"/>, and not a sound one.</summary>
    private static double Evidence(double error, double fault, double spread) => fault * (error - 0.5 * fault) / (spread * spread);
}

using Gnc.Flight.Ground.Link;
using Gnc.Flight.Hil.Scenarios;
using Gnc.Flight.Onboard;
using Gnc.Flight.Orbits;

namespace Gnc.Flight.Hil.Flight;

/// <summary>Flips the bits that matter most. No frame can reach a computer's memory, so only a target in this process is struck.</summary>
internal sealed class Upsets(IOpenTarget target, FlightClient link, MissionClient program, FaultSchedule faults)
{
    /// <summary>The bits of a number that are worth a factor of 16 or more.</summary>
    private const long Exponent = 0x7FC0_0000_0000_0000;

    /// <summary>Strikes between the ground's commands and the tick.</summary>
    public void Act()
    {
        if (faults.Strike(FaultKind.MemoryUpset) is not null)
        {
            UpsetMemory();
        }

        if (faults.Strike(FaultKind.StorageUpset) is not null)
        {
            UpsetNewestCheckpoint();
            link.Call(Service.System, (int)SystemOperation.Restart);
        }
    }

    /// <summary>The burn is known by its time too, since a planner's scratch may hold a copy that nothing will read.</summary>
    private static int PlaceOfLargestPart(Burn burn, double[] w)
    {
        double[] numbers = [burn.Time, burn.DvRtn.X, burn.DvRtn.Y, burn.DvRtn.Z];
        int start = w.AsSpan().LastIndexOf(numbers);
        return start < 0 ? -1 : start + Enumerable.Range(1, 3).MaxBy(part => Math.Abs(numbers[part]));
    }

    /// <summary>Enlarges the next burn wherever the workspace holds it, or else any number there.</summary>
    private void UpsetMemory()
    {
        double[] w = target.Workspace;
        int at = program.Report() is [Burn next, ..] ? PlaceOfLargestPart(next, w) : -1;
        if (at < 0)
        {
            at = faults.Draws(FaultKind.MemoryUpset).Next(w.Length);
        }

        long bits = BitConverter.DoubleToInt64Bits(w[at]), clear = ~bits & Exponent;
        w[at] = BitConverter.Int64BitsToDouble(bits | (clear & -clear));
    }

    private void UpsetNewestCheckpoint()
    {
        const int GenerationAt = 4, LengthAt = 8;
        byte[] bytes = target.StoredBytes;
        bool first = BitConverter.ToInt32(bytes, GenerationAt) > BitConverter.ToInt32(bytes, Checkpoint.BankLength + GenerationAt);
        int bank = first ? 0 : Checkpoint.BankLength;
        int bit = faults.Draws(FaultKind.StorageUpset).Next(8 * BitConverter.ToInt32(bytes, bank + LengthAt));
        bytes[bank + Checkpoint.HeaderLength + bit / 8] ^= (byte)(1 << (bit % 8));
    }
}

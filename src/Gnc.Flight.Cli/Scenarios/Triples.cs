using Gnc.Flight.Numerics;

namespace Gnc.Flight.Cli.Scenarios;

/// <summary>Vectors as JSON holds them.</summary>
internal static class Triples
{
    public static Vector ToVector(this double[] values) => new() { X = values[0], Y = values[1], Z = values[2] };

    public static double[] ToArray(this in Vector vector) => [vector.X, vector.Y, vector.Z];
}

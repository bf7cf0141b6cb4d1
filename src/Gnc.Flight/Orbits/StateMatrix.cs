using Gnc.Flight.Numerics;

namespace Gnc.Flight.Orbits;

/// <summary>Row-major 6 × 6 matrices in a flat array, named by their offsets.</summary>
internal static class StateMatrix
{
    public const int Length = 36, ScratchLength = Length + 6;

    public static void SetColumn(double[] w, int matrix, int column, in State state)
    {
        w[matrix + column] = state.Position.X;
        w[matrix + column + 6] = state.Position.Y;
        w[matrix + column + 12] = state.Position.Z;
        w[matrix + column + 18] = state.Velocity.X;
        w[matrix + column + 24] = state.Velocity.Y;
        w[matrix + column + 30] = state.Velocity.Z;
    }

    /// <summary>Writes A·Bᵀ, which must lie apart from both.</summary>
    public static void TimesTransposed(double[] w, int a, int b, int product)
    {
        for (int i = 0; i < Length; i++)
        {
            w[product + i] = Linear.Dot(w, a + i / 6 * 6, b + i % 6 * 6, 6);
        }
    }

    public static void Transpose(double[] w, int matrix)
    {
        for (int i = 0; i < Length; i++)
        {
            Linear.Swap(w, matrix + i, matrix + i % 6 * 6 + i / 6, i / 6 < i % 6 ? 1 : 0);
        }
    }

    /// <summary>Inverts the partials of a state by equinoctial elements, in the orbit's own units so that pivots compare.</summary>
    public static bool InvertPartials(double[] w, int matrix, int inverse, int scratch, double a, double n)
    {
        for (int column = 0; column < 6; column++)
        {
            for (int i = 0; i < Length; i++)
            {
                w[scratch + i] = w[matrix + i] * (i % 6 == 0 ? 1 : 1 / a) * (i < 18 ? 1 : 1 / n);
            }

            Linear.Fill(w, scratch + Length, 6, 0);
            w[scratch + Length + column] = column < 3 ? 1 / a : 1 / (a * n);
            if (!Linear.Solve(w, scratch, scratch + Length, 6))
            {
                return false;
            }

            for (int row = 0; row < 6; row++)
            {
                w[inverse + 6 * row + column] = w[scratch + Length + row] * (row == 0 ? a : 1);
            }
        }

        return true;
    }
}

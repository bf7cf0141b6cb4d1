using static Gnc.Flight.Numerics.Elementary;

namespace Gnc.Flight.Numerics;

/// <summary>Small dense linear algebra inside one flat array. Vectors and row-major matrices are named by their offsets.</summary>
internal static class Linear
{
    public static void Fill(double[] w, int start, int count, double value)
    {
        for (int i = 0; i < count; i++)
        {
            w[start + i] = value;
        }
    }

    /// <summary>Copies forwards, so the ranges may overlap when <paramref name="to"/> is the lower.</summary>
    public static void Copy(double[] w, int from, int to, int count)
    {
        for (int i = 0; i < count; i++)
        {
            w[to + i] = w[from + i];
        }
    }

    public static double Dot(double[] w, int a, int b, int count)
    {
        double sum = 0;
        for (int i = 0; i < count; i++)
        {
            sum += w[a + i] * w[b + i];
        }

        return sum;
    }

    public static void AddScaled(double[] w, double scale, int from, int to, int count)
    {
        for (int i = 0; i < count; i++)
        {
            w[to + i] += scale * w[from + i];
        }
    }

    public static void Scale(double[] w, double scale, int start, int count)
    {
        for (int i = 0; i < count; i++)
        {
            w[start + i] *= scale;
        }
    }

    /// <summary>
    /// Solves A·x = b by elimination with partial pivoting. A (n × n) is destroyed and b becomes x. False if a pivot is
    /// below 1e-14 of A's largest entry, so scale the rows and columns to like sizes first.
    /// </summary>
    public static bool Solve(double[] w, int matrix, int vector, int n)
    {
        double smallestPivot = 1e-150;
        for (int i = 0; i < n * n; i++)
        {
            smallestPivot = Max(smallestPivot, 1e-14 * Abs(w[matrix + i]));
        }

        for (int k = 0; k < n; k++)
        {
            int pivot = matrix + k * n + k;
            BringLargestUp(w, matrix, vector, n, k);
            if (Abs(w[pivot]) < smallestPivot)
            {
                return false;
            }

            for (int below = 1; below < n - k; below++)
            {
                double factor = -w[pivot + below * n] / w[pivot];
                AddScaled(w, factor, pivot, pivot + below * n, n - k);
                w[vector + k + below] += factor * w[vector + k];
            }
        }

        for (int k = n - 1; k >= 0; k--)
        {
            int pivot = matrix + k * n + k;
            w[vector + k] = (w[vector + k] - Dot(w, pivot + 1, vector + k + 1, n - k - 1)) / w[pivot];
        }

        return true;
    }

    public static void Swap(double[] w, int a, int b, int count)
    {
        for (int i = 0; i < count; i++)
        {
            double kept = w[a + i];
            w[a + i] = w[b + i];
            w[b + i] = kept;
        }
    }

    private static void BringLargestUp(double[] w, int matrix, int vector, int n, int k)
    {
        int best = k;
        for (int row = k + 1; row < n; row++)
        {
            if (Abs(w[matrix + row * n + k]) > Abs(w[matrix + best * n + k]))
            {
                best = row;
            }
        }

        Swap(w, matrix + k * n, matrix + best * n, n);
        Swap(w, vector + k, vector + best, 1);
    }
}

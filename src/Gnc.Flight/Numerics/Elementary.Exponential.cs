namespace Gnc.Flight.Numerics;

internal static partial class Elementary
{
    // The high part has 40 bits, so its product with an exponent is exact.
    private const double Ln2High = 0.6931471805592082, Ln2Low = 7.371002565167799e-13;

    /// <summary>eˣ, with x clamped to [−708, 709].</summary>
    public static double Exp(double x)
    {
        x = Clamp(x, -708, 709);
        double k = Round(x * 1.4426950408889634);
        double high = x - k * Ln2High, r = high - k * Ln2Low, low = high - r - k * Ln2Low;
        double series = r * r * (0.5 + r * (0.1666666666666667 + r * (0.04166666666666667 + r * (0.008333333333326127
            + r * (0.0013888888888882905 + r * (0.0001984126987484558 + r * (2.4801587327801084e-05 + r * (2.7557255368562957e-06
            + r * (2.755727122863106e-07 + r * (2.5105230170824773e-08 + r * 2.0915581025151344e-09))))))))));
        double sum = 1 + r;
        return (sum + (1 - sum + r + (low * sum + series))) * PowerOfTwo((int)k);
    }

    /// <summary>The natural logarithm of any positive number. Others count as the smallest normal number.</summary>
    public static double Log(double x)
    {
        double m = Split(x > 0 ? x : SmallestNormal, out int exponent);
        if (m > 1.4142135623730951)
        {
            m *= 0.5;
            exponent++;
        }

        // ln m = 2 atanh s with s = f/(2 + f), and 2s = f − s·f keeps the exact f as the leading term.
        double f = m - 1, s = f / (2 + f), z = s * s, halfSquare = 0.5 * f * f;
        double series = z * (0.6666666666666666 + z * (0.4000000000000088 + z * (0.28571428570801954 + z * (0.22222222392089008
            + z * (0.18181795600060793 + z * (0.15386241881938595 + z * (0.13268714792348096 + z * 0.1308723619665962)))))));
        double whole = exponent * Ln2High, sum = whole + f;
        return sum + (whole - sum + f + exponent * Ln2Low + s * (halfSquare + series) - halfSquare);
    }
}

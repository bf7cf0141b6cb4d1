using System.Numerics;

namespace Gnc.Flight.Tests.Arithmetic;

/// <summary>Fixed-point numbers with 320 bits after the point, and their functions by series: the reference for the core's own.</summary>
internal static class Exact
{
    private const int Bits = 320;

    public static BigInteger One { get; } = BigInteger.One << Bits;

    public static BigInteger Pi { get; } = 16 * Arc(One / 5, -1) - 4 * Arc(One / 239, -1);

    public static BigInteger Ln2 { get; } = 2 * Arc(One / 3, 1);

    public static BigInteger Of(double x)
    {
        int exponent = x == 0 ? 0 : Math.ILogB(x) - 52;
        return new BigInteger(Math.ScaleB(x, -exponent)) << (exponent + Bits);
    }

    public static double ToDouble(BigInteger x) => Math.ScaleB((double)x, -Bits);

    public static BigInteger Times(BigInteger a, BigInteger b) => a * b / One;

    /// <summary>An error in units of the last place of a value.</summary>
    public static double Ulps(double value, BigInteger error) => Math.Abs(ToDouble(error)) / Math.ScaleB(1, Math.ILogB(value) - 52);

    public static (BigInteger Sin, BigInteger Cos) SinCos(BigInteger x)
    {
        x %= 2 * Pi;
        (BigInteger sin, BigInteger cos, BigInteger term) = (0, 0, One);
        for (int k = 1; !term.IsZero; k += 2)
        {
            cos += term;
            term = Times(term, x) / k;
            sin += term;
            term = -Times(term, x) / (k + 1);
        }

        return (sin, cos);
    }

    public static BigInteger Exp(BigInteger x)
    {
        (BigInteger sum, BigInteger term) = (0, One);
        for (int k = 1; !term.IsZero; k++)
        {
            sum += term;
            term = Times(term, x) / k;
        }

        return sum;
    }

    public static BigInteger Log(double x)
    {
        int exponent = Math.ILogB(x);
        BigInteger mantissa = Of(Math.ScaleB(x, -exponent));
        return exponent * Ln2 + 2 * Arc((mantissa - One) * One / (mantissa + One), 1);
    }

    /// <summary>The series of atan, for a sign of −1, or of atanh.</summary>
    private static BigInteger Arc(BigInteger x, int sign)
    {
        (BigInteger sum, BigInteger square) = (0, sign * Times(x, x));
        for (int k = 1; !x.IsZero; k += 2)
        {
            sum += x / k;
            x = Times(x, square);
        }

        return sum;
    }
}

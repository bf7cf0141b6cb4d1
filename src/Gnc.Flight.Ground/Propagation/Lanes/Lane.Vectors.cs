using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gnc.Flight.Ground.Propagation.Lanes;

// What a vector lacks to stand in for a double. Each is one IEEE operation a lane, as in the core.
internal static partial class Lane
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Sqrt(Vector<double> x) => Vector.SquareRoot(x) & Vector.GreaterThan<double>(x, Vector<double>.Zero);

    extension(Vector<double>)
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<double> operator +(Vector<double> a, double b) => a + new Vector<double>(b);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<double> operator +(double a, Vector<double> b) => new Vector<double>(a) + b;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<double> operator -(Vector<double> a, double b) => a - new Vector<double>(b);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<double> operator -(double a, Vector<double> b) => new Vector<double>(a) - b;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector<double> operator /(double a, Vector<double> b) => new Vector<double>(a) / b;
    }
}

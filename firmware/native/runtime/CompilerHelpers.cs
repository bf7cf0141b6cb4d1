// Methods that ILC's code calls by name.
#pragma warning disable IDE0051, IDE0161
using System.Runtime;
using System.Runtime.CompilerServices;

namespace System
{
    public static class Math
    {
        // ILC puts the processor's square root and absolute value in place of these calls.
        [Intrinsic]
        public static double Abs(double value) => Abs(value);

        [Intrinsic]
        public static double Sqrt(double value) => Sqrt(value);

        private static int DivInt32(int dividend, int divisor) => Divide(dividend, divisor);

        private static int ModInt32(int dividend, int divisor) => dividend - divisor * Divide(dividend, divisor);

        private static uint DivUInt32(uint dividend, uint divisor) => Divide(dividend, divisor);

        private static uint ModUInt32(uint dividend, uint divisor) => dividend - divisor * Divide(dividend, divisor);

        [MethodImpl(MethodImplOptions.InternalCall), RuntimeImport("*", "gncrt_divide")]
        private static extern int Divide(int dividend, int divisor);

        [MethodImpl(MethodImplOptions.InternalCall), RuntimeImport("*", "gncrt_divide_unsigned")]
        private static extern uint Divide(uint dividend, uint divisor);
    }

    internal static unsafe class SpanHelpers
    {
        internal static void ClearWithoutReferences(ref byte start, nuint count) => Fill(ref start, 0, count);

        private static void Fill(ref byte start, byte value, nuint count)
        {
            fixed (byte* bytes = &start)
            {
                for (nuint i = 0; i < count; i++)
                {
                    bytes[i] = value;
                }
            }
        }
    }
}

namespace Internal.Runtime.CompilerHelpers
{
    internal static class ThrowHelpers
    {
        private static void ThrowIndexOutOfRangeException() => Fault();

        private static void ThrowDivideByZeroException() => Fault();

        private static void ThrowOverflowException() => Fault();

        private static void ThrowNullReferenceException() => Fault();

        [MethodImpl(MethodImplOptions.InternalCall), RuntimeImport("*", "gnc_fault")]
        private static extern void Fault();
    }
}

// What the C# compiler and ILC require of a base library, and nothing that could allocate or throw.
#pragma warning disable CA1018, CA1019, CA1716, CA1720, CA1711, CA1041, IDE0051, IDE0161 // The names and shapes are the runtime's own.

namespace System
{
    public class Object
    {
        internal IntPtr m_pEEType;
    }

    public struct Void;
    public struct Boolean;
    public struct Char;
    public struct SByte;
    public struct Byte;
    public struct Int16;
    public struct UInt16;
    public struct UInt32;
    public struct UInt64;
    public struct IntPtr;
    public struct UIntPtr;
    public struct Single;
    public struct RuntimeTypeHandle;
    public struct RuntimeMethodHandle;
    public struct RuntimeFieldHandle;
    public struct Nullable<T> where T : struct;
    public abstract class ValueType;
    public abstract class Enum : ValueType;
    public abstract class Delegate;
    public abstract class MulticastDelegate : Delegate;
    public class Exception;
    public class Attribute;
    public sealed class FlagsAttribute : Attribute;
    public enum AttributeTargets;

    public struct Int32
    {
        public const int MaxValue = 0x7FFFFFFF, MinValue = -MaxValue - 1;
    }

    public struct Int64
    {
        public const long MaxValue = 0x7FFFFFFFFFFFFFFF, MinValue = -MaxValue - 1;
    }

    public struct Double
    {
        public const double MaxValue = 1.7976931348623157e308, MinValue = -MaxValue;
    }

    public sealed class String
    {
        private readonly int _stringLength;
        private readonly char _firstChar;
    }

    public abstract class Array
    {
        private readonly int _numComponents;

        public int Length => _numComponents;
    }

    public class Array<T> : Array;

    public sealed class AttributeUsageAttribute(AttributeTargets validOn) : Attribute
    {
        public AttributeTargets ValidOn => validOn;

        public bool AllowMultiple { get; set; }

        public bool Inherited { get; set; }
    }

    public static unsafe class BitConverter
    {
        [Runtime.CompilerServices.Intrinsic]
        public static long DoubleToInt64Bits(double value) => *(long*)&value;

        [Runtime.CompilerServices.Intrinsic]
        public static double Int64BitsToDouble(long value) => *(double*)&value;
    }
}

namespace System.Runtime
{
    internal sealed class RuntimeExportAttribute(string entry) : Attribute
    {
        public string Entry => entry;
    }

    internal sealed class RuntimeImportAttribute(string library, string entry) : Attribute
    {
        public string Library => library;

        public string Entry => entry;
    }
}

namespace System.Runtime.InteropServices
{
    public sealed class InAttribute : Attribute;
    public sealed class OutAttribute : Attribute;
}

namespace System.Runtime.CompilerServices
{
    internal sealed class IntrinsicAttribute : Attribute;

    public enum MethodImplOptions
    {
        NoInlining = 8,
        AggressiveInlining = 256,
        InternalCall = 4096,
    }

    public sealed class MethodImplAttribute(MethodImplOptions value) : Attribute
    {
        public MethodImplOptions Value => value;
    }
}

namespace Internal.Runtime
{
    internal struct MethodTable;
}

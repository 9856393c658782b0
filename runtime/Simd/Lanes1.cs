using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using FourierRec.Internal;

namespace FourierRec.Simd;

/// <summary>One double.</summary>
internal readonly struct Lanes1(double value) : ILanes<Lanes1>
{
    public readonly double Value = value;

    public static int Count => 1;

    public static Lanes1 Pi => Math.PI;

    public double First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Lanes1(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 operator +(Lanes1 left, Lanes1 right) => new(left.Value + right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 operator -(Lanes1 left, Lanes1 right) => new(left.Value - right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 operator *(Lanes1 left, Lanes1 right) => new(left.Value * right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 operator /(Lanes1 left, Lanes1 right) => new(left.Value / right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 operator -(Lanes1 value) => new(-value.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 MultiplyAdd(Lanes1 a, Lanes1 b, Lanes1 c) =>
        Fma.IsSupported || AdvSimd.Arm64.IsSupported ? new(Math.FusedMultiplyAdd(a.Value, b.Value, c.Value)) : a * b + c;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Abs(Lanes1 value) => new(Math.Abs(value.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Max(Lanes1 left, Lanes1 right) =>
        Sse2.IsSupported
            ? Sse2.MaxScalar(Vector128.CreateScalarUnsafe(left.Value), Vector128.CreateScalarUnsafe(right.Value)).ToScalar()
            : Math.Max(left.Value, right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Normaliser(Lanes1 value) =>
        BitConverter.Int64BitsToDouble(~BitConverter.DoubleToInt64Bits(value.Value) & 0x7FF0000000000000);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AtMost(Lanes1 left, Lanes1 right) => left.Value <= right.Value ? 1UL : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes1 Load(ReadOnlySpan<double> source) => new(source[0]);

    public static Lanes1 Pow(Lanes1 value, Lanes1 exponent) => Lanes.Pow(value, exponent);

    public static Lanes1 Apply(Elementary kind, Lanes1 value) => Lanes.Apply(kind, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(Span<double> destination) => destination[0] = Value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scatter(ref double destination, nint stride) => destination = Value;
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using FourierRec.Internal;

namespace FourierRec.Simd;

/// <summary>Eight doubles.</summary>
internal readonly struct Lanes512(Vector512<double> value) : ILanes<Lanes512>
{
    public readonly Vector512<double> Value = value;

    public static bool IsAccelerated => Vector512.IsHardwareAccelerated;

    public static int Count => 8;

    public static Lanes512 Pi => Math.PI;

    public double First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Value.ToScalar();
    }

    // A bit cast takes fewer of the JIT's locals than a constructor, so longer formulas are inlined whole.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Lanes512(double value) => Unsafe.BitCast<Vector512<double>, Lanes512>(Vector512.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 operator +(Lanes512 left, Lanes512 right) =>
        Unsafe.BitCast<Vector512<double>, Lanes512>(left.Value + right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 left, Lanes512 right) =>
        Unsafe.BitCast<Vector512<double>, Lanes512>(left.Value - right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 operator *(Lanes512 left, Lanes512 right) =>
        Unsafe.BitCast<Vector512<double>, Lanes512>(left.Value * right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 operator /(Lanes512 left, Lanes512 right) =>
        Unsafe.BitCast<Vector512<double>, Lanes512>(left.Value / right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 operator -(Lanes512 value) => Unsafe.BitCast<Vector512<double>, Lanes512>(-value.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 MultiplyAdd(Lanes512 a, Lanes512 b, Lanes512 c) =>
        Avx512F.IsSupported ? new(Avx512F.FusedMultiplyAdd(a.Value, b.Value, c.Value)) : a * b + c;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Abs(Lanes512 value) => new(Vector512.Abs(value.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Max(Lanes512 left, Lanes512 right) =>
        new(Avx512F.IsSupported ? Avx512F.Max(left.Value, right.Value) : Vector512.Max(left.Value, right.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Normaliser(Lanes512 value) => new(Vector512.AndNot(Vector512.Create(double.PositiveInfinity), value.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AtMost(Lanes512 left, Lanes512 right) =>
        Vector512.LessThanOrEqual(left.Value, right.Value).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes512 Load(ReadOnlySpan<double> source) => new(Vector512.Create(source));

    public static Lanes512 Pow(Lanes512 value, Lanes512 exponent) => Lanes.Pow(value, exponent);

    public static Lanes512 Apply(Elementary kind, Lanes512 value) => Lanes.Apply(kind, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(Span<double> destination) => Value.CopyTo(destination);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scatter(ref double destination, nint stride)
    {
        Lanes.Scatter(Value.GetLower(), ref destination, stride);
        Lanes.Scatter(Value.GetUpper(), ref Unsafe.Add(ref destination, 4 * stride), stride);
    }
}

using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using FourierRec.Internal;

namespace FourierRec.Simd;

/// <summary>As many doubles as <see cref="Vector{T}"/> holds: four with AVX2, two on Arm.</summary>
internal readonly struct LanesVector(Vector<double> value) : ILanes<LanesVector>
{
    public readonly Vector<double> Value = value;

    public static bool IsAccelerated => Vector.IsHardwareAccelerated && Count <= 4;

    public static int Count => Vector<double>.Count;

    public static LanesVector Pi => Math.PI;

    public double First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Value[0];
    }

    // A bit cast takes fewer of the JIT's locals than a constructor, so longer formulas are inlined whole.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator LanesVector(double value) => Unsafe.BitCast<Vector<double>, LanesVector>(new Vector<double>(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector operator +(LanesVector left, LanesVector right) =>
        Unsafe.BitCast<Vector<double>, LanesVector>(left.Value + right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector operator -(LanesVector left, LanesVector right) =>
        Unsafe.BitCast<Vector<double>, LanesVector>(left.Value - right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector operator *(LanesVector left, LanesVector right) =>
        Unsafe.BitCast<Vector<double>, LanesVector>(left.Value * right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector operator /(LanesVector left, LanesVector right) =>
        Unsafe.BitCast<Vector<double>, LanesVector>(left.Value / right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector operator -(LanesVector value) => Unsafe.BitCast<Vector<double>, LanesVector>(-value.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector MultiplyAdd(LanesVector a, LanesVector b, LanesVector c) =>
        Fma.IsSupported && Count == 4 ? new(Fma.MultiplyAdd(a.Value.AsVector256(), b.Value.AsVector256(), c.Value.AsVector256()).AsVector())
        : Fma.IsSupported && Count == 2
            ? new(Fma.MultiplyAdd(a.Value.AsVector128(), b.Value.AsVector128(), c.Value.AsVector128()).AsVector())
        : AdvSimd.Arm64.IsSupported
            ? new(AdvSimd.Arm64.FusedMultiplyAdd(c.Value.AsVector128(), a.Value.AsVector128(), b.Value.AsVector128()).AsVector())
        : a * b + c;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector Abs(LanesVector value) => new(Vector.Abs(value.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector Max(LanesVector left, LanesVector right) =>
        new(
            Avx.IsSupported && Count == 4
                ? Avx.Max(left.Value.AsVector256(), right.Value.AsVector256()).AsVector()
                : Vector.Max(left.Value, right.Value)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector Normaliser(LanesVector value) => new(Vector.AndNot(new Vector<double>(double.PositiveInfinity), value.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AtMost(LanesVector left, LanesVector right) =>
        Count == 4
            ? Vector256.LessThanOrEqual(left.Value.AsVector256(), right.Value.AsVector256()).ExtractMostSignificantBits()
            : Vector128.LessThanOrEqual(left.Value.AsVector128(), right.Value.AsVector128()).ExtractMostSignificantBits();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static LanesVector Load(ReadOnlySpan<double> source) => new(new Vector<double>(source));

    public static LanesVector Pow(LanesVector value, LanesVector exponent) => Lanes.Pow(value, exponent);

    public static LanesVector Apply(Elementary kind, LanesVector value) => Lanes.Apply(kind, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(Span<double> destination) => Value.CopyTo(destination);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scatter(ref double destination, nint stride)
    {
        if (Count == 4)
        {
            Lanes.Scatter(Value.AsVector256(), ref destination, stride);
        }
        else
        {
            Lanes.Scatter(Value.AsVector128(), ref destination, stride);
        }
    }
}

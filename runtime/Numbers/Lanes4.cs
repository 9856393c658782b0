using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace FourierRec.Numbers;

/// <summary>Four doubles: one register with AVX, and two on Arm.</summary>
internal readonly struct Lanes4(Vector256<double> value) : ILanes<Lanes4>
{
    public readonly Vector256<double> Value = value;

    public static int Count => 4;

    public double First => Value.ToScalar();

    [MethodImpl(Jit.Inline)]
    public static implicit operator Lanes4(double value) => Of(Vector256.Create(value));

    [MethodImpl(Jit.Inline)]
    public static Lanes4 operator +(Lanes4 left, Lanes4 right) => Of(left.Value + right.Value);

    [MethodImpl(Jit.Inline)]
    public static Lanes4 operator -(Lanes4 left, Lanes4 right) => Of(left.Value - right.Value);

    [MethodImpl(Jit.Inline)]
    public static Lanes4 operator *(Lanes4 left, Lanes4 right) => Of(left.Value * right.Value);

    [MethodImpl(Jit.Inline)]
    public static Lanes4 operator /(Lanes4 left, Lanes4 right) => Of(left.Value / right.Value);

    [MethodImpl(Jit.Inline)]
    public static Lanes4 operator -(Lanes4 value) => Of(-value.Value);

    [MethodImpl(Jit.Inline)]
    public static Lanes4 MultiplyAdd(Lanes4 a, Lanes4 b, Lanes4 c) =>
        Fma.IsSupported ? Of(Fma.MultiplyAdd(a.Value, b.Value, c.Value))
        : AdvSimd.Arm64.IsSupported ? Fused(a.Value, b.Value, c.Value)
        : a * b + c;

    [MethodImpl(Jit.Inline)]
    public static Lanes4 ProductError(Lanes4 a, Lanes4 b, Lanes4 product) =>
        Fma.IsSupported ? Of(Fma.MultiplySubtract(a.Value, b.Value, product.Value)) : Fused(a.Value, b.Value, -product.Value);

    [MethodImpl(Jit.Inline)]
    public static Lanes4 Abs(Lanes4 value) => Of(Vector256.Abs(value.Value));

    [MethodImpl(Jit.Inline)]
    public static Lanes4 Max(Lanes4 left, Lanes4 right) =>
        Of(
            Avx.IsSupported
                ? Avx.Max(left.Value, right.Value)
                : Vector256.ConditionalSelect(Vector256.GreaterThan(left.Value, right.Value), left.Value, right.Value)
        );

    [MethodImpl(Jit.Inline)]
    public static Lanes4 Normaliser(Lanes4 value) => Of(Vector256.AndNot(Vector256.Create(double.PositiveInfinity), value.Value));

    [MethodImpl(Jit.Inline)]
    public static ulong AtMost(Lanes4 left, Lanes4 right) =>
        Vector256.LessThanOrEqual(left.Value, right.Value).ExtractMostSignificantBits();

    [MethodImpl(Jit.Inline)]
    public Lanes4 Swap(bool halves) =>
        Of(halves ? Vector256.Shuffle(Value, Vector256.Create(2, 3, 0, 1)) : Vector256.Shuffle(Value, Vector256.Create(1, 0, 3, 2)));

    /// <summary>Stores lane i at i·<paramref name="stride"/>.</summary>
    [MethodImpl(Jit.Inline)]
    public unsafe void Scatter(double* destination, nint stride) =>
        (destination[0], destination[stride], destination[2 * stride], destination[3 * stride]) = (
            Value[0],
            Value[1],
            Value.GetUpper()[0],
            Value.GetUpper()[1]
        );

    /// <summary>A bit cast takes fewer of the JIT's locals than a constructor, so longer formulas are inlined whole.</summary>
    [MethodImpl(Jit.Inline)]
    private static Lanes4 Of(Vector256<double> value) => Unsafe.BitCast<Vector256<double>, Lanes4>(value);

    [MethodImpl(Jit.Inline)]
    private static Lanes4 Fused(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Of(Vector256.Create(Fused(a.GetLower(), b.GetLower(), c.GetLower()), Fused(a.GetUpper(), b.GetUpper(), c.GetUpper())));

    [MethodImpl(Jit.Inline)]
    private static Vector128<double> Fused(Vector128<double> a, Vector128<double> b, Vector128<double> c) =>
        AdvSimd.Arm64.IsSupported
            ? AdvSimd.Arm64.FusedMultiplyAdd(c, a, b)
            : Vector128.Create(Math.FusedMultiplyAdd(a[0], b[0], c[0]), Math.FusedMultiplyAdd(a[1], b[1], c[1]));
}

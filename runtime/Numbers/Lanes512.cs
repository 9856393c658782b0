using System.Runtime.Intrinsics.X86;

namespace FourierRec.Numbers;

/// <summary>Eight doubles, for evaluating series where there is AVX-512.</summary>
internal readonly struct Lanes512(Vector512<double> value) : ILanes<Lanes512>
{
    public readonly Vector512<double> Value = value;

    public static int Count => 8;

    public double First => Value.ToScalar();

    [MethodImpl(Jit.Inline)]
    public static implicit operator Lanes512(double value) => new(Vector512.Create(value));

    [MethodImpl(Jit.Inline)]
    public static Lanes512 operator +(Lanes512 left, Lanes512 right) => new(left.Value + right.Value);

    [MethodImpl(Jit.Inline)]
    public static Lanes512 operator -(Lanes512 left, Lanes512 right) => new(left.Value - right.Value);

    [MethodImpl(Jit.Inline)]
    public static Lanes512 operator *(Lanes512 left, Lanes512 right) => new(left.Value * right.Value);

    [MethodImpl(Jit.Inline)]
    public static Lanes512 operator /(Lanes512 left, Lanes512 right) => new(left.Value / right.Value);

    [MethodImpl(Jit.Inline)]
    public static Lanes512 operator -(Lanes512 value) => new(-value.Value);

    [MethodImpl(Jit.Inline)]
    public static Lanes512 MultiplyAdd(Lanes512 a, Lanes512 b, Lanes512 c) =>
        Avx512F.IsSupported ? new(Avx512F.FusedMultiplyAdd(a.Value, b.Value, c.Value)) : a * b + c;

    [MethodImpl(Jit.Inline)]
    public static Lanes512 Abs(Lanes512 value) => new(Vector512.Abs(value.Value));

    [MethodImpl(Jit.Inline)]
    public static ulong AtMost(Lanes512 left, Lanes512 right) =>
        Vector512.LessThanOrEqual(left.Value, right.Value).ExtractMostSignificantBits();
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>
/// Lanes whose every operation disturbs the shadows. Disturbing the parameters alone would not show what a formula
/// such as 1 − cos(a) loses, because every lane rounds cos(a) to the same number.
/// </summary>
internal readonly struct Disturbed<T, TShadows>(T value) : IScalar<Disturbed<T, TShadows>>
    where T : unmanaged, ILanes<T>, IScalar<T>
    where TShadows : struct, IShadows<T>
{
    public readonly T Value = value;

    public static Disturbed<T, TShadows> Pi => Rounded(T.Pi);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Disturbed<T, TShadows>(double value) => new(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Disturbed<T, TShadows> operator +(Disturbed<T, TShadows> left, Disturbed<T, TShadows> right) =>
        Rounded(left.Value + right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Disturbed<T, TShadows> operator -(Disturbed<T, TShadows> left, Disturbed<T, TShadows> right) =>
        Rounded(left.Value - right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Disturbed<T, TShadows> operator *(Disturbed<T, TShadows> left, Disturbed<T, TShadows> right) =>
        Rounded(left.Value * right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Disturbed<T, TShadows> operator /(Disturbed<T, TShadows> left, Disturbed<T, TShadows> right) =>
        Rounded(left.Value / right.Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Disturbed<T, TShadows> operator -(Disturbed<T, TShadows> value) => new(-value.Value);

    public static Disturbed<T, TShadows> Pow(Disturbed<T, TShadows> value, Disturbed<T, TShadows> exponent) =>
        Rounded(T.Pow(value.Value, exponent.Value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Disturbed<T, TShadows> Apply(Elementary kind, Disturbed<T, TShadows> value) => Rounded(T.Apply(kind, value.Value));

    /// <summary>The same memory, for a generated formula to work in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Disturbed<T, TShadows>> View(ReadOnlySpan<T> values) =>
        MemoryMarshal.CreateSpan(ref Unsafe.As<T, Disturbed<T, TShadows>>(ref MemoryMarshal.GetReference(values)), values.Length);

    /// <summary>Seeded by the number itself, so that two numbers which nearly cancel are disturbed differently.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Disturbed<T, TShadows> Rounded(T exact) =>
        new(TShadows.Disturb(exact, (int)((BitConverter.DoubleToUInt64Bits(exact.First) * 0x9E3779B97F4A7C15) >> 56)));
}

using System.Runtime.CompilerServices;
using FourierRec.Internal;

namespace FourierRec.Simd;

/// <summary>Two vectors as one. A recurrence waits on its last result; independent ones fill that time.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Twice<T>(T low, T high) : ILanes<Twice<T>>
    where T : unmanaged, ILanes<T>, IScalar<T>
{
    private readonly T low = low, high = high;

    public static int Count => 2 * T.Count;

    public static Twice<T> Pi => Math.PI;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Twice<T>(double value) => new(value, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> operator +(Twice<T> left, Twice<T> right) => new(left.low + right.low, left.high + right.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> operator -(Twice<T> left, Twice<T> right) => new(left.low - right.low, left.high - right.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> operator *(Twice<T> left, Twice<T> right) => new(left.low * right.low, left.high * right.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> operator /(Twice<T> left, Twice<T> right) => new(left.low / right.low, left.high / right.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> operator -(Twice<T> value) => new(-value.low, -value.high);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> MultiplyAdd(Twice<T> a, Twice<T> b, Twice<T> c) => new(T.MultiplyAdd(a.low, b.low, c.low), T.MultiplyAdd(a.high, b.high, c.high));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> Abs(Twice<T> value) => new(T.Abs(value.low), T.Abs(value.high));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> Max(Twice<T> left, Twice<T> right) => new(T.Max(left.low, right.low), T.Max(left.high, right.high));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AtMost(Twice<T> left, Twice<T> right) => T.AtMost(left.low, right.low) | (T.AtMost(left.high, right.high) << T.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> Load(ReadOnlySpan<double> source) => new(T.Load(source), T.Load(source[T.Count..]));

    public static Twice<T> Pow(Twice<T> value, Twice<T> exponent) => Lanes.Pow(value, exponent);

    public static Twice<T> Apply(Elementary kind, Twice<T> value) => Lanes.Apply(kind, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(Span<double> destination)
    {
        low.Store(destination);
        high.Store(destination[T.Count..]);
    }
}

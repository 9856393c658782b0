using System.Runtime.CompilerServices;
using FourierRec.Internal;

namespace FourierRec.Simd;

/// <summary>Two vectors as one. A recurrence waits on its last result; independent ones fill that time.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Twice<T>(T low, T high) : ILanes<Twice<T>>
    where T : unmanaged, ILanes<T>, IScalar<T>
{
    public readonly T Low = low,
        High = high;

    public static int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => 2 * T.Count;
    }

    public static Twice<T> Pi => Math.PI;

    public double First
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Low.First;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Twice<T>(double value) => new(value, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> operator +(Twice<T> left, Twice<T> right) => new(left.Low + right.Low, left.High + right.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> operator -(Twice<T> left, Twice<T> right) => new(left.Low - right.Low, left.High - right.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> operator *(Twice<T> left, Twice<T> right) => new(left.Low * right.Low, left.High * right.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> operator /(Twice<T> left, Twice<T> right) => new(left.Low / right.Low, left.High / right.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> operator -(Twice<T> value) => new(-value.Low, -value.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> MultiplyAdd(Twice<T> a, Twice<T> b, Twice<T> c) =>
        new(T.MultiplyAdd(a.Low, b.Low, c.Low), T.MultiplyAdd(a.High, b.High, c.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> Abs(Twice<T> value) => new(T.Abs(value.Low), T.Abs(value.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> Max(Twice<T> left, Twice<T> right) => new(T.Max(left.Low, right.Low), T.Max(left.High, right.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> Normaliser(Twice<T> value) => new(T.Normaliser(value.Low), T.Normaliser(value.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong AtMost(Twice<T> left, Twice<T> right) =>
        T.AtMost(left.Low, right.Low) | (T.AtMost(left.High, right.High) << T.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> Load(ReadOnlySpan<double> source) => new(T.Load(source), T.Load(source[T.Count..]));

    public static Twice<T> Pow(Twice<T> value, Twice<T> exponent) => Lanes.Pow(value, exponent);

    public static Twice<T> Apply(Elementary kind, Twice<T> value) => Lanes.Apply(kind, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Store(Span<double> destination)
    {
        Low.Store(destination);
        High.Store(destination[T.Count..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Scatter(ref double destination, nint stride)
    {
        Low.Scatter(ref destination, stride);
        High.Scatter(ref Unsafe.Add(ref destination, T.Count * stride), stride);
    }
}

namespace FourierRec.Numbers;

/// <summary>Two vectors as one. A recurrence waits on its last result; independent ones fill that time.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct Twice<T>(T low, T high) : ILanes<Twice<T>>
    where T : unmanaged, ILanes<T>, IScalar<T>
{
    public readonly T Low = low,
        High = high;

    public static int Count
    {
        [MethodImpl(Jit.Inline)]
        get => 2 * T.Count;
    }

    public static int Sets => T.Count;

    public double First => Low.First;

    [MethodImpl(Jit.Inline)]
    public static implicit operator Twice<T>(double value) => new(value, value);

    [MethodImpl(Jit.Inline)]
    public static Twice<T> operator +(Twice<T> left, Twice<T> right) => new(left.Low + right.Low, left.High + right.High);

    [MethodImpl(Jit.Inline)]
    public static Twice<T> operator -(Twice<T> left, Twice<T> right) => new(left.Low - right.Low, left.High - right.High);

    [MethodImpl(Jit.Inline)]
    public static Twice<T> operator *(Twice<T> left, Twice<T> right) => new(left.Low * right.Low, left.High * right.High);

    [MethodImpl(Jit.Inline)]
    public static Twice<T> operator /(Twice<T> left, Twice<T> right) => new(left.Low / right.Low, left.High / right.High);

    [MethodImpl(Jit.Inline)]
    public static Twice<T> operator -(Twice<T> value) => new(-value.Low, -value.High);

    [MethodImpl(Jit.Inline)]
    public static Twice<T> MultiplyAdd(Twice<T> a, Twice<T> b, Twice<T> c) =>
        new(T.MultiplyAdd(a.Low, b.Low, c.Low), T.MultiplyAdd(a.High, b.High, c.High));

    [MethodImpl(Jit.Inline)]
    public static Twice<T> ProductError(Twice<T> a, Twice<T> b, Twice<T> product) =>
        new(T.ProductError(a.Low, b.Low, product.Low), T.ProductError(a.High, b.High, product.High));

    [MethodImpl(Jit.Inline)]
    public static Twice<T> Abs(Twice<T> value) => new(T.Abs(value.Low), T.Abs(value.High));

    [MethodImpl(Jit.Inline)]
    public static Twice<T> Max(Twice<T> left, Twice<T> right) => new(T.Max(left.Low, right.Low), T.Max(left.High, right.High));

    [MethodImpl(Jit.Inline)]
    public static Twice<T> Normaliser(Twice<T> value) => new(T.Normaliser(value.Low), T.Normaliser(value.High));

    [MethodImpl(Jit.Inline)]
    public static ulong AtMost(Twice<T> left, Twice<T> right) =>
        T.AtMost(left.Low, right.Low) | (T.AtMost(left.High, right.High) << T.Count);
}

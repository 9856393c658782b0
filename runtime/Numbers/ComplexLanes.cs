namespace FourierRec.Numbers;

/// <summary>Four complex numbers. Magnitudes and comparisons live in the real parts.</summary>
[method: MethodImpl(Jit.Inline)]
internal readonly struct ComplexLanes(Lanes4 re, Lanes4 im) : ILanes<ComplexLanes>
{
    public readonly Lanes4 Re = re,
        Im = im;

    public static int Count => 4;

    public static int Parts => 2;

    public double First => Re.First;

    [MethodImpl(Jit.Inline)]
    public static implicit operator ComplexLanes(double value) => new(value, default);

    [MethodImpl(Jit.Inline)]
    public static ComplexLanes operator +(ComplexLanes left, ComplexLanes right) => new(left.Re + right.Re, left.Im + right.Im);

    [MethodImpl(Jit.Inline)]
    public static ComplexLanes operator -(ComplexLanes left, ComplexLanes right) => new(left.Re - right.Re, left.Im - right.Im);

    [MethodImpl(Jit.Inline)]
    public static ComplexLanes operator *(ComplexLanes left, ComplexLanes right) =>
        new(left.Re * right.Re - left.Im * right.Im, left.Re * right.Im + left.Im * right.Re);

    [MethodImpl(Jit.Inline)]
    public static ComplexLanes operator /(ComplexLanes left, ComplexLanes right)
    {
        Lanes4 scale = Lanes4.Normaliser(Abs(right).Re),
            re = right.Re * scale,
            im = right.Im * scale;
        return Times(left * new ComplexLanes(re, -im), new(scale / Lanes4.MultiplyAdd(re, re, im * im), default));
    }

    [MethodImpl(Jit.Inline)]
    public static ComplexLanes operator -(ComplexLanes value) => new(-value.Re, -value.Im);

    [MethodImpl(Jit.Inline)]
    public static ComplexLanes MultiplyAdd(ComplexLanes a, ComplexLanes b, ComplexLanes c) =>
        new(
            Lanes4.MultiplyAdd(a.Re, b.Re, Lanes4.MultiplyAdd(-a.Im, b.Im, c.Re)),
            Lanes4.MultiplyAdd(a.Re, b.Im, Lanes4.MultiplyAdd(a.Im, b.Re, c.Im))
        );

    [MethodImpl(Jit.Inline)]
    public static ComplexLanes ProductError(ComplexLanes a, ComplexLanes b, ComplexLanes product) =>
        new(DotError(a.Re, b.Re, -a.Im, b.Im, product.Re), DotError(a.Re, b.Im, a.Im, b.Re, product.Im));

    [MethodImpl(Jit.Inline)]
    public static ComplexLanes Times(ComplexLanes value, ComplexLanes factor) => new(value.Re * factor.Re, value.Im * factor.Re);

    [MethodImpl(Jit.Inline)]
    public static ComplexLanes Abs(ComplexLanes value) => new(Lanes4.Abs(value.Re) + Lanes4.Abs(value.Im), default);

    [MethodImpl(Jit.Inline)]
    public static ComplexLanes Max(ComplexLanes left, ComplexLanes right) => new(Lanes4.Max(left.Re, right.Re), default);

    [MethodImpl(Jit.Inline)]
    public static ComplexLanes Normaliser(ComplexLanes value) => new(Lanes4.Normaliser(value.Re), default);

    [MethodImpl(Jit.Inline)]
    public static ulong AtMost(ComplexLanes left, ComplexLanes right) => Lanes4.AtMost(left.Re, right.Re);

    /// <summary>a·b + c·d − sum, where that is their rounded sum.</summary>
    [MethodImpl(Jit.Inline)]
    private static Lanes4 DotError(Lanes4 a, Lanes4 b, Lanes4 c, Lanes4 d, Lanes4 sum)
    {
        Lanes4 first = a * b,
            second = c * d,
            part = sum - first;
        return first - (sum - part) + (second - part) + (Lanes4.ProductError(a, b, first) + Lanes4.ProductError(c, d, second));
    }
}

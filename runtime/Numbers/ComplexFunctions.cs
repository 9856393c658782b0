namespace FourierRec.Numbers;

/// <summary>Principal values of the elementary functions, from those of the real type (DLMF §4.23 and §4.37).</summary>
internal static class ComplexFunctions<T>
    where T : unmanaged, IField<T>, IScalar<T>
{
    private static ComplexOf<T> I => new(0, 1);

    public static ComplexOf<T> Pow(ComplexOf<T> value, ComplexOf<T> exponent) =>
        exponent.IsInteger(out int power) ? value.Power(power)
        : value.IsZero && exponent.Rough() > 0 ? value
        : (2 * exponent).IsInteger(out power) ? Apply(Elementary.Sqrt, value).Power(power)
        : Apply(Elementary.Exp, exponent * Apply(Elementary.Log, value));

    public static ComplexOf<T> Apply(Elementary kind, ComplexOf<T> z)
    {
        if (z.Im.IsZero && T.Apply(kind, z.Re) is var real && !double.IsNaN(real.Bits))
        {
            return new(real, 0);
        }

        return double.IsNaN(z.Bits)
            ? z
            : kind switch
            {
                Elementary.Sqrt => Sqrt(z),
                Elementary.Exp => new ComplexOf<T>(T.Apply(Elementary.Exp, z.Re), 0)
                    * new ComplexOf<T>(T.Apply(Elementary.Cos, z.Im), T.Apply(Elementary.Sin, z.Im)),
                Elementary.Log => new(T.Apply(Elementary.Log, Modulus(z)), RealFunctions<T>.Angle(z.Re, z.Im)),
                Elementary.Gamma => GammaFunction<ComplexOf<T>>.Of(z),
                Elementary.Sin => new(
                    T.Apply(kind, z.Re) * T.Apply(Elementary.Cosh, z.Im),
                    T.Apply(Elementary.Cos, z.Re) * T.Apply(Elementary.Sinh, z.Im)
                ),
                Elementary.Cos => new(
                    T.Apply(kind, z.Re) * T.Apply(Elementary.Cosh, z.Im),
                    -T.Apply(Elementary.Sin, z.Re) * T.Apply(Elementary.Sinh, z.Im)
                ),
                Elementary.Tan => Apply(Elementary.Sin, z) / Apply(Elementary.Cos, z),
                Elementary.Sinh => -I * Apply(Elementary.Sin, I * z),
                Elementary.Cosh => Apply(Elementary.Cos, I * z),
                Elementary.Tanh => -I * Apply(Elementary.Tan, I * z),
                Elementary.Arcsin => -I * Apply(Elementary.Arcsinh, I * z),
                Elementary.Arccos => ComplexOf<T>.Pi.Scale(-1) - Apply(Elementary.Arcsin, z),
                Elementary.Arctan => -I * Apply(Elementary.Arctanh, I * z),
                Elementary.Arccosh => Apply(Elementary.Log, z + Sqrt(z + 1) * Sqrt(z - 1)),
                Elementary.Arcsinh when IsSmall(z) => z - z * z * z / 6,
                Elementary.Arcsinh when z.Re.Rough() < 0 || (z.Re.IsZero && z.Im.Rough() < 0) => -Apply(kind, -z),
                Elementary.Arcsinh => Apply(Elementary.Log, z + Sqrt(z * z + 1)),
                _ when IsSmall(z) => z + z * z * z / 3,
                _ => (Apply(Elementary.Log, 1 + z) - Apply(Elementary.Log, 1 - z)).Scale(-1),
            };
    }

    /// <summary>Two terms of the series are enough here, and the logarithms would cancel.</summary>
    private static bool IsSmall(ComplexOf<T> z) => z.Bits < -T.Precision / 5;

    private static T Modulus(ComplexOf<T> z)
    {
        int shift = Binary.Normaliser(z.Bits);
        z = z.Scale(shift);
        return T.Apply(Elementary.Sqrt, z.Re * z.Re + z.Im * z.Im).Scale(-shift);
    }

    private static ComplexOf<T> Sqrt(ComplexOf<T> z)
    {
        bool left = z.Re.Rough() < 0;
        T large = T.Apply(Elementary.Sqrt, (Modulus(z) + (left ? -z.Re : z.Re)).Scale(-1)),
            small = z.IsZero ? 0 : (z.Im / large).Scale(-1);
        return !left ? new(large, small)
            : z.Im.Rough() < 0 ? new(-small, -large)
            : new(small, large);
    }
}

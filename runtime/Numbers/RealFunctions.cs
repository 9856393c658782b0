using FourierRec.Internal;

namespace FourierRec.Numbers;

/// <summary>The elementary functions at the precision of any real type: Taylor series after argument reduction, and Newton's method for the inverses.</summary>
internal static class RealFunctions<T>
    where T : unmanaged, IField<T>, IScalar<T>
{
    private static readonly T Log2 = 2 * OddSeries((T)1 / 3, 1);

    /// <summary>By Machin's formula.</summary>
    public static T Pi { get; } = 16 * OddSeries((T)1 / 5, -1) - 4 * OddSeries((T)1 / 239, -1);

    public static T Apply(Elementary kind, T x) =>
        double.IsNaN(x.Bits)
            ? (T)double.NaN
            : kind switch
            {
                Elementary.Sqrt => Sqrt(x),
                Elementary.Exp => Exp(x),
                Elementary.Log => Log(x),
                Elementary.Gamma => GammaFunction.Of(x),
                Elementary.Sin => Sin(x, 0),
                Elementary.Cos => Sin(x, 1),
                Elementary.Tan => Sin(x, 0) / Sin(x, 1),
                Elementary.Sinh => x.Bits < 0 ? TrigonometricSeries(x, 1, 1) : (Exp(x) - Exp(-x)).Scale(-1),
                Elementary.Cosh => (Exp(x) + Exp(-x)).Scale(-1),
                Elementary.Tanh => Math.Abs(x.Rough()) > T.Precision
                    ? Math.Sign(x.Rough())
                    : Apply(Elementary.Sinh, x) / Apply(Elementary.Cosh, x),
                Elementary.Arcsin => Angle(Sqrt((1 - x) * (1 + x)), x),
                Elementary.Arccos => Angle(x, Sqrt((1 - x) * (1 + x))),
                Elementary.Arctan => Angle(1, x),
                Elementary.Arcsinh => x.Rough() < 0 ? -Apply(kind, -x)
                : x.Bits < 0 ? Apply(Elementary.Arctanh, x / Sqrt(1 + x * x))
                : Log(x) + Log(1 + Sqrt(1 + 1 / x / x)),
                Elementary.Arccosh => 2 * Apply(Elementary.Arcsinh, Sqrt((x - 1).Scale(-1))),
                _ => x.Bits < -2 ? OddSeries(x, 1) : Log((1 + x) / (1 - x)).Scale(-1),
            };

    public static T Pow(T value, T exponent) =>
        exponent.IsInteger(out int power) ? value.Power(power)
        : value.IsZero && exponent.Rough() > 0 ? value
        : Apply(Elementary.Exp, exponent * Log(value));

    /// <summary>The argument of x + iy, in (−π, π].</summary>
    public static T Angle(T x, T y)
    {
        T angle = Math.Atan2(y.Rough() + 0.0, x.Rough() + 0.0);
        for (int bits = 45; bits < T.Precision && !(x.IsZero && y.IsZero); bits *= 3)
        {
            T sin = Apply(Elementary.Sin, angle),
                cos = Apply(Elementary.Cos, angle);
            angle += (y * cos - x * sin) / (x * cos + y * sin);
        }

        return angle;
    }

    private static T Sqrt(T x)
    {
        int half = Binary.Normaliser(x.Bits) / 2;
        T reduced = x.Scale(2 * half),
            root = Math.Sqrt(reduced.Rough());
        for (int bits = 52; bits < T.Precision && !x.IsZero; bits *= 2)
        {
            root += ((reduced - root * root) / root).Scale(-1);
        }

        return root.Scale(-half);
    }

    private static T Exp(T x)
    {
        if (x.Bits > 26)
        {
            return x.Rough() < 0 ? 0 : double.NaN;
        }

        int twos = (int)Math.Round(x.Rough() / Math.Log(2));
        T reduced = x - twos * Log2;
        return (TrigonometricSeries(reduced, 0, 1) + TrigonometricSeries(reduced, 1, 1)).Scale(twos);
    }

    private static T Log(T x)
    {
        int twos = Binary.Normaliser(x.Bits + 0.5);
        T reduced = x.Scale(twos);
        return reduced.Rough() > 0 ? 2 * OddSeries((reduced - 1) / (reduced + 1), 1) - twos * Log2 : double.NaN;
    }

    /// <summary>sin(x + quarters·π/2).</summary>
    private static T Sin(T x, int quarters)
    {
        if (x.Bits > 50)
        {
            return double.NaN;
        }

        double turns = Math.Round(x.Rough() / (Math.PI / 2));
        long quadrant = (long)turns + quarters;
        T value = TrigonometricSeries(x - turns * T.Pi.Scale(-1), 1 - (int)(quadrant & 1), -1);
        return (quadrant & 2) == 0 ? value : -value;
    }

    /// <summary>Σ sign^k·x^(2k+first)/(2k+first)!: cos, sin, cosh or sinh.</summary>
    private static T TrigonometricSeries(T x, int first, int sign)
    {
        T square = sign * x * x,
            term = first == 0 ? 1 : x,
            sum = term;
        for (double k = first + 2; term.Bits > sum.Bits - T.Precision; k += 2)
        {
            term = term * square / (k * (k - 1));
            sum += term;
        }

        return sum;
    }

    /// <summary>Σ sign^k·x^(2k+1)/(2k+1): arctan or arctanh.</summary>
    private static T OddSeries(T x, int sign)
    {
        T square = sign * x * x,
            power = x,
            sum = x;
        for (double k = 3; power.Bits > sum.Bits - T.Precision; k += 2)
        {
            power *= square;
            sum += power / k;
        }

        return sum;
    }
}

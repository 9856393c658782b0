using System.Numerics;

namespace FourierRec.Generator.Precision;

/// <summary>
/// The functions from which the others are made, each by argument reduction and a series, at the precision of its
/// argument. An <see cref="ArithmeticException"/> says that the ball reaches outside the function's domain.
/// </summary>
internal static class Transcendental
{
    private const int LargestArgument = 100_000;

    /// <summary>Machin's formula.</summary>
    public static Ball Pi(int precision) => (16 * ArctanSeries(One(precision) / 5, -1)) - (4 * ArctanSeries(One(precision) / 239, -1));

    public static Ball Exp(Ball x)
    {
        int halvings =
            x.Bound.Magnitude > 24 ? throw new ArithmeticException("an exponent is too large") : Math.Max(0, x.Bound.Magnitude + 8);
        Ball small = x.Scale(-halvings);
        Ball power = Series(One(x.Precision), (term, k) => term * small / k);
        for (int i = 0; i < halvings; i++)
        {
            power *= power;
        }

        return power;
    }

    public static Ball Log(Ball x)
    {
        int power =
            x.IsNearZero || x.Middle.Sign < 0
                ? throw new ArithmeticException("it takes the logarithm or a power of a number that is not positive")
                : (x.Middle * 3).Magnitude - 2;
        Ball near = x.Scale(-power);
        Ball half = ArctanSeries((near - 1) / (near + 1), 1);
        return (power == 0 ? half : half + (power * ArctanSeries(One(x.Precision) / 3, 1))).Scale(1);
    }

    public static Ball Sin(Ball x)
    {
        if (x.Radius.Magnitude > -2)
        {
            return new(new BigFloat(0, 0, x.Precision), 1);
        }

        Ball pi = Pi(x.Precision);
        BigInteger turns = (x.Middle / pi.Middle).Round();
        Ball rest = x - (pi * new Ball(turns, 0));
        Ball square = -(rest * rest);
        return Series(turns.IsEven ? rest : -rest, (term, k) => term * square / (2L * k * ((2 * k) + 1)));
    }

    public static Ball Cos(Ball x) => Sin(x + Pi(x.Precision).Scale(-1));

    public static Ball Arctan(Ball x)
    {
        const int Halvings = 4;
        for (int i = 0; i < Halvings; i++)
        {
            x /= 1 + (1 + (x * x)).Sqrt();
        }

        return ArctanSeries(x, -1).Scale(Halvings);
    }

    /// <summary>Moves the argument near 3/2, and there sums the lower incomplete function up to where the upper one is negligible.</summary>
    public static Ball Gamma(Ball x)
    {
        if (x.Bound > LargestArgument || x.Radius.Magnitude > -4)
        {
            throw new ArithmeticException("an argument of gamma is too large");
        }

        int shift = (int)x.Middle.Round() - 2;
        Ball s = x - shift;
        int cut = x.Precision + 16;
        Ball term = 1 / s;
        Ball sum = term;
        for (int k = 1; k <= 2 * cut; k++)
        {
            sum += term = term * cut / (s + k);
        }

        Ball first = term;
        sum += Series(first, (last, k) => last * cut / (s + ((2 * cut) + k))) - first;
        Ball gamma = (sum * Exp((s * Log(cut * One(x.Precision))) - cut)).Widen(((BigFloat)1).Scale(-x.Precision));
        return shift >= 0 ? gamma * Rising(s, shift) : gamma / Rising(x, -shift);
    }

    /// <summary>x(x + 1)…(x + count − 1).</summary>
    public static Ball Rising(Ball x, int count) =>
        Enumerable.Range(0, count).Aggregate(One(x.Precision), (product, k) => product * (x + k));

    public static Ball One(int precision) => new(new BigFloat(1, 0, precision), 0);

    /// <summary>The arctangent for sign −1, the hyperbolic one for +1, where |x| ≤ 2/3.</summary>
    private static Ball ArctanSeries(Ball x, int sign)
    {
        Ball square = x.Bound * 3 > 2 ? throw new ArithmeticException("it cancels too much") : sign * x * x;
        return Series(x, (term, k) => term * square * ((2 * k) - 1) / ((2 * k) + 1));
    }

    /// <summary>Sums terms that at least halve each time, once they are negligible.</summary>
    private static Ball Series(Ball first, Func<Ball, int, Ball> next)
    {
        Ball sum = first;
        Ball term = first;
        for (int k = 1; !term.Bound.IsZero && term.Bound.Magnitude > first.Bound.Magnitude - first.Precision; k++)
        {
            sum += term = next(term, k);
        }

        return sum.Widen(term.Bound);
    }
}

using System.Numerics;
using FourierRec.Bases;

namespace FourierRec.Solving;

/// <summary>
/// The sizes of a series' terms relative to the size of its sum: in the maximum norm, where they add, or for Laguerre and
/// Hermite in the weighted norm, where their squares do.
/// </summary>
internal readonly ref struct Terms
{
    private const int Samples = 32;

    private readonly PolynomialBasis basis;
    private readonly Span<Coefficient> coefficients;
    private readonly Span<double> shares;
    private readonly double size;

    public Terms(in PolynomialBasis basis, Span<Coefficient> coefficients)
    {
        this.basis = basis;
        this.coefficients = coefficients;
        shares = Scratch.Take<double>(coefficients.Length).Span;
        double left = 0,
            right = 0,
            norm = 0,
            growth = 1,
            largest = double.NegativeInfinity,
            largestNorm = double.NegativeInfinity;
        for (int n = 0; n < shares.Length; n++)
        {
            double bits = Math.Log2(coefficients[n].Mantissa.Magnitude) + coefficients[n].Exponent;
            shares[n] = bits + (IsWeighted ? norm : Math.Max(Math.Max(left, right), norm));
            (largest, largestNorm) = (Math.Max(largest, shares[n]), Math.Max(largestNorm, bits + norm));
            if (basis.Support == Support.None)
            {
                (double a, double b, double c) = basis.Step(n);
                right += Math.Log2(growth = Math.Abs(a) + Math.Abs(b) + Math.Abs(c) / growth);
            }
            else if (basis.Family != Family.ChebyshevT || basis.Orthonormal)
            {
                norm += basis.Orthonormal ? 0 : Math.Log2(basis.NormRatio(n));
                (left, right) = IsWeighted
                    ? (0, 0)
                    : (left + Math.Log2(Math.Abs(basis.EndRatio(n, -1))), right + Math.Log2(Math.Abs(basis.EndRatio(n, 1))));
            }
        }

        IsZero = double.IsNegativeInfinity(largest);
        double squares = 0;
        foreach (ref double share in shares)
        {
            share = double.Exp2(share - largest);
            squares += share * share;
        }

        // Samples can miss a narrow peak, so the mean square, which cannot, is a floor.
        double unit = double.Exp2(largest) * basis.Constant;
        double floor =
            basis.Support == Support.None ? 0
            : basis.Family == Family.ChebyshevT ? Math.Sqrt(squares / 2)
            : double.Exp2(largestNorm - largest);
        double relative = IsWeighted
            ? Math.Sqrt(squares)
            : Math.Max(
                floor,
                Maximum(shares.Length, derivative: false) / unit is > 0 and < double.PositiveInfinity and double sampled
                    ? sampled
                    : Math.Max(floor, 1e-300)
            );
        size = relative * unit;
        foreach (ref double share in shares)
        {
            share /= relative;
        }
    }

    public bool IsZero { get; }

    private bool IsWeighted => basis.Support is Support.HalfLine or Support.Line;

    /// <summary>A bound on the size of the terms <paramref name="from"/> ≤ n &lt; <paramref name="to"/> together.</summary>
    public double Share(int from, int to)
    {
        double total = 0;
        foreach (double share in shares[from..to])
        {
            total = Add(total, share);
        }

        return total;
    }

    /// <summary>The size of all later terms if they follow a power law, and the power of the length by which that size falls.</summary>
    public (double Beyond, double Decay) Extrapolate()
    {
        int quarter = shares.Length / 4;
        double last = Share(2 * quarter, 4 * quarter),
            ratio = last / Share(quarter, 2 * quarter);
        return ratio < 0.99
            ? (last * ratio / (IsWeighted ? Math.Sqrt(1 - ratio * ratio) : 1 - ratio), -Math.Log2(ratio))
            : (double.PositiveInfinity, 0);
    }

    /// <summary>The least length that meets the tolerance, and the size of what it leaves out.</summary>
    public (int Length, double Dropped) Cut(double beyond, double tolerance)
    {
        int length = shares.Length;
        while (length > 1 && Add(beyond, shares[length - 1]) <= tolerance)
        {
            beyond = Add(beyond, shares[--length]);
        }

        return (length, beyond);
    }

    /// <summary>The part of the first terms that is lost because their coefficients are too small for a double.</summary>
    public double Underflow(int length)
    {
        double lost = 0;
        for (int n = 0; n < length; n++)
        {
            lost = !Complex.IsFinite(coefficients[n].Value)
                ? throw Refusals.Overflow(n)
                : Add(lost, shares[n] * double.Exp2(Math.Min(-1074 - coefficients[n].Bits, 0)));
        }

        return lost;
    }

    /// <summary>How much the sum of the first terms changes with t; for Laguerre and Hermite, with log t.</summary>
    public double Slope(int length)
    {
        double squares = 0;
        for (int n = 0; n < length; n++)
        {
            squares += n * shares[n] * n * shares[n];
        }

        return IsWeighted ? Math.Sqrt(squares)
            : Maximum(length, derivative: true) / size is >= 0 and < double.PositiveInfinity and double slope ? slope
            : Math.Sqrt(squares);
    }

    private double Add(double total, double share) => IsWeighted ? double.Hypot(total, share) : total + share;

    /// <summary>The largest value, or derivative in t, of the first terms' sum at some Chebyshev points.</summary>
    private double Maximum(int length, bool derivative)
    {
        using Scratch.Scope scope = Scratch.Open();
        PolynomialBasis plain = new(basis.Family, basis.First, basis.Second, 0, 1, basis.Orthonormal);
        Span<double> t = Scratch.Take<double>(Samples + 1).Span,
            y = Scratch.Take<double>(Samples + 1).Span;
        for (int i = 0; i <= Samples; i++)
        {
            t[i] = double.CosPi((double)i / Samples);
        }

        double maximum = 0;
        foreach (bool imaginary in (ReadOnlySpan<bool>)[false, true])
        {
            double[] part = new double[length];
            for (int n = 0; n < length; n++)
            {
                part[n] = imaginary ? coefficients[n].Value.Imaginary : coefficients[n].Value.Real;
            }

            if (part.AsSpan().ContainsAnyExcept(0.0))
            {
                Series series = new(plain, part);
                (derivative ? series.Derivative() : series).Evaluate(t, y);
                foreach (double value in y)
                {
                    maximum = Math.Max(maximum, Math.Abs(value));
                }
            }
        }

        return maximum;
    }
}

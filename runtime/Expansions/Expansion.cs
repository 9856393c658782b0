namespace FourierRec;

/// <summary>A real function as a finite series Σ c_n ψ_n(t), with x = Origin + Scale·t. Immutable, and safe to share between threads.</summary>
public sealed class Expansion : ExpansionBase
{
    internal Expansion(PolynomialBasis basis, double[] coefficients, double errorEstimate, VariableMap? map = null)
        : this(new([new Series(basis, coefficients)], errorEstimate, map)) { }

    internal Expansion(in Approximant function)
        : base(function) { }

    /// <summary>The c_n of the plain sum Σ c_n ψ_n.</summary>
    public ReadOnlySpan<double> Coefficients => Parts[0].Coefficients;

    /// <summary>The value at <paramref name="x"/>. Outside the interval, and for Laguerre and Hermite anywhere, it can be far from the function's: see <see cref="ErrorAt"/>.</summary>
    public double Evaluate(double x) => Parts[0].Evaluate(Argument(x));

    /// <summary>The values at many points, with SIMD; each is exactly what <see cref="Evaluate(double)"/> gives.</summary>
    /// <exception cref="ArgumentException"><paramref name="y"/> is shorter than <paramref name="x"/>, or overlaps it without starting at the same place.</exception>
    public void Evaluate(ReadOnlySpan<double> x, Span<double> y)
    {
        Points.Validate(x, y);
        Parts[0].Evaluate(Argument(x, y), y);
    }

    /// <summary>
    /// An estimate of the absolute error of <see cref="Evaluate(double)"/>. It is infinite outside the interval, and large where a Laguerre or
    /// Hermite series, which is accurate in its weighted norm, says little about the value.
    /// </summary>
    public double ErrorAt(double x) => Error(x);

    /// <summary>The derivative with respect to x, in the same basis.</summary>
    /// <exception cref="NotSupportedException">The basis has a map.</exception>
    public Expansion Derivative() => new(Differentiated());

    /// <summary>The antiderivative with respect to x that vanishes at <paramref name="zeroAt"/>, in the same basis.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The point is not finite.</exception>
    /// <exception cref="NotSupportedException">The basis has a map.</exception>
    public Expansion Antiderivative(double zeroAt) => new(Integrated(zeroAt));

    /// <summary>The integral with respect to x, with no weight.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A limit is not finite.</exception>
    /// <exception cref="NotSupportedException">The basis has a map.</exception>
    public double Integrate(double from, double to) => PartsInX[0].Integrate(from, to);
}

namespace FourierRec.Bases;

/// <summary>A family with its parameters, its normalisation and its place x = Origin + Scale·t, all known to be valid.</summary>
internal readonly struct PolynomialBasis
{
    private readonly PolynomialFamily formulas;

    /// <exception cref="ArgumentOutOfRangeException">A number is outside its domain.</exception>
    public PolynomialBasis(Family family, double first, double second, double origin, double scale, bool orthonormal)
    {
        formulas = PolynomialFamily.Of(family);
        if (formulas.Violation(first, second) is { } violation)
        {
            throw violation;
        }

        if (!double.IsFinite(origin))
        {
            throw new ArgumentOutOfRangeException(nameof(origin), origin, "The basis's interval or origin must be finite.");
        }

        if (!double.IsFinite(scale) || scale == 0)
        {
            throw new ArgumentOutOfRangeException(
                nameof(scale),
                scale,
                "The basis's scale, or the length of its interval, must be finite and not 0."
            );
        }

        (Family, First, Second, Origin, Scale, Orthonormal) = (family, first, second, origin, scale, orthonormal);
    }

    public Family Family { get; }

    public double First { get; }

    public double Second { get; }

    public double Origin { get; }

    public double Scale { get; }

    public bool Orthonormal { get; }

    public Support Support => formulas.Support;

    /// <summary>The logarithm of the norm of the polynomial 1 under the family's weight.</summary>
    public double LogNormOfOne => formulas.LogMass(First, Second) / 2;

    /// <summary>The value of ψ_0.</summary>
    public double Constant => Orthonormal ? Math.Exp(-LogNormOfOne) : 1;

    public double ToT(double x) => (x - Origin) / Scale;

    /// <summary>The same family and place, in the given normalisation.</summary>
    public PolynomialBasis Normalised(bool orthonormal) => new(Family, First, Second, Origin, Scale, orthonormal);

    /// <summary>‖ψ_(n+1)‖/‖ψ_n‖ in the standard normalisation; unlike the norms, it never overflows. It is 1 where there is no weight.</summary>
    public double NormRatio(int n)
    {
        if (Support == Support.None)
        {
            return 1;
        }

        Step next = formulas.Step(n + 1, First, Second);
        return Math.Sqrt(next.C * formulas.Step(n, First, Second).A / next.A);
    }

    /// <summary>The three-term recurrence, in this basis's normalisation.</summary>
    public Step Step(int n)
    {
        Step step = formulas.Step(n, First, Second);
        if (!Orthonormal)
        {
            return step;
        }

        double ratio = NormRatio(n);
        return new(step.A / ratio, step.B / ratio, n == 0 ? 0 : step.C / (ratio * NormRatio(n - 1)));
    }

    /// <summary>The integral of ψ_n with respect to t, in this basis's normalisation.</summary>
    public Primitive Primitive(int n)
    {
        Primitive primitive = formulas.Primitive(n, First, Second);
        return Orthonormal ? new(primitive.Up * NormRatio(n), primitive.Same, n == 0 ? 0 : primitive.Down / NormRatio(n - 1)) : primitive;
    }

    /// <summary>ψ_(n+1)/ψ_n at t = <paramref name="side"/> = ±1 on an interval, and at t = 0 on the half-line.</summary>
    public double EndRatio(int n, int side) => formulas.EndRatio(n, side, First, Second) / (Orthonormal ? NormRatio(n) : 1);

    /// <summary>A bound on size(dp/dt)/size(p) over the polynomials of a degree.</summary>
    public double DerivativeBound(int degree) => formulas.DerivativeBound(degree, First);
}

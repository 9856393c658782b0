using FourierRec.Bases.Families;

namespace FourierRec.Bases;

/// <summary>A family's formulas (DLMF §18.9) in its standard normalisation, where ψ_0 = 1; a and b are its parameters.</summary>
internal abstract class PolynomialFamily(Support support)
{
    // In the order of the enum.
    private static readonly PolynomialFamily[] All =
    [
        new ChebyshevFamily(),
        new GegenbauerFamily(1),
        new GegenbauerFamily(0.5),
        new GegenbauerFamily(null),
        new JacobiFamily(),
        new LaguerreFamily(),
        new HermiteFamily(2),
        new HermiteFamily(1),
        new BesselFamily(),
        new TaylorFamily(),
    ];

    public Support Support { get; } = support;

    public static PolynomialFamily Of(Family family) => All[(int)family];

    /// <summary>The exception that names a parameter outside the family's domain, or null if there is none.</summary>
    public virtual ArgumentOutOfRangeException? Violation(double a, double b) => null;

    public abstract Step Step(double n, double a, double b);

    public abstract Primitive Primitive(double n, double a, double b);

    /// <summary>The logarithm of the weight's integral.</summary>
    public virtual double LogMass(double a, double b) => 0;

    /// <summary>ψ_(n+1)/ψ_n at the left (−1) or right (1) end of the support, where it has that end.</summary>
    public virtual double EndRatio(double n, int side, double a, double b) => side;

    /// <summary>A bound on size(p′)/size(p) over the polynomials of a degree; by default, Markov's inequality.</summary>
    public virtual double DerivativeBound(double degree, double a) => degree * degree;

    protected static ArgumentOutOfRangeException? Require(bool holds, string name, double value, string domain) =>
        holds && double.IsFinite(value) ? null : new(name, value, domain);
}

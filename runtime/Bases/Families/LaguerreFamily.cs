namespace FourierRec.Bases.Families;

/// <summary>L_n^(α), with weight t^α exp(−t).</summary>
internal sealed class LaguerreFamily() : PolynomialFamily(Support.HalfLine)
{
    public override ArgumentOutOfRangeException? Violation(double a, double b) =>
        Require(a > -1, "alpha", a, "Laguerre polynomials need α > −1.");

    public override Step Step(double n, double a, double b) => new(-1 / (n + 1), (2 * n + 1 + a) / (n + 1), n == 0 ? 0 : (n + a) / (n + 1));

    public override Primitive Primitive(double n, double a, double b) => new(-1, n == 0 ? 0 : 1);

    public override double LogMass(double a, double b) => Stirling.LogGamma(a + 1);

    public override double EndRatio(double n, int side, double a, double b) => (n + 1 + a) / (n + 1);

    // The Frobenius norm of d/dt in the orthonormal basis.
    public override double DerivativeBound(double degree, double a) => Math.Sqrt(degree * (degree + 1) / (2 * (a + 1)));
}

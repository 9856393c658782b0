namespace FourierRec.Bases.Families;

/// <summary>C_n^(λ), with weight (1 − t²)^(λ − 1/2). Fixing λ at 1 gives U_n, and at 1/2 gives P_n.</summary>
internal sealed class GegenbauerFamily(double? fixedLambda) : PolynomialFamily(Support.Interval)
{
    public override ArgumentOutOfRangeException? Violation(double a, double b) =>
        Require(
            Lambda(a) is > -0.5 and not 0,
            "lambda",
            Lambda(a),
            "Gegenbauer polynomials need λ > −1/2 and λ ≠ 0; for λ = 0, use ChebyshevT."
        );

    public override Step Step(double n, double a, double b) =>
        new(2 * (n + Lambda(a)) / (n + 1), 0, n == 0 ? 0 : (n - 1 + 2 * Lambda(a)) / (n + 1));

    public override Primitive Primitive(double n, double a, double b)
    {
        double up = 0.5 / (n + Lambda(a));
        return new(up, 0, n < 2 ? 0 : -up);
    }

    public override double LogMass(double a, double b) => JacobiFamily.LogBetaMass(Lambda(a) + 0.5, Lambda(a) + 0.5);

    public override double EndRatio(double n, int side, double a, double b) => side * (n + 2 * Lambda(a)) / (n + 1);

    private double Lambda(double a) => fixedLambda ?? a;
}

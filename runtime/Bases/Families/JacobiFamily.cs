namespace FourierRec.Bases.Families;

/// <summary>
/// P_n^(α,β), with weight (1 − t)^α (1 + t)^β. The formulas use g = (α + 1) + (β + 1), which is positive and free of
/// cancellation, and state n = 0 apart, where the general ones are 0/0 for α + β = −1 or 0.
/// </summary>
internal sealed class JacobiFamily() : PolynomialFamily(Support.Interval)
{
    /// <summary>log(2^(p+q−1)·B(p, q)), arranged so that the large terms of Stirling's formula cancel exactly.</summary>
    public static double LogBetaMass(double p, double q)
    {
        double product = 1;
        for (; Math.Min(p, q) < Stirling.Threshold; (p, q) = (Math.Min(p, q) + 1, Math.Max(p, q)))
        {
            product *= (p + q) / (2 * Math.Min(p, q));
        }

        double sum = p + q,
            skew = (p - q) / sum;
        return Math.Log(product * Math.Sqrt(2 * Math.PI / sum))
            + (p - 0.5) * Log1P(skew)
            + (q - 0.5) * Log1P(-skew)
            + Stirling.Remainder(p)
            + Stirling.Remainder(q)
            - Stirling.Remainder(sum);
    }

    public override ArgumentOutOfRangeException? Violation(double a, double b) =>
        Require(a > -1, "alpha", a, "Jacobi polynomials need α > −1.") ?? Require(b > -1, "beta", b, "Jacobi polynomials need β > −1.");

    public override Step Step(double n, double a, double b)
    {
        double g = a + 1 + (b + 1),
            m = 2 * n - 2 + g,
            below = (n + 1) * (n - 1 + g);
        return n == 0
            ? new(g / 2, (a - b) / 2, 0)
            : new(
                (m + 1) * (m + 2) / (2 * below),
                (a - b) * (a + b) * (m + 1) / (2 * below * m),
                (n + a) * (n + b) * (m + 2) / (below * m)
            );
    }

    public override Primitive Primitive(double n, double a, double b)
    {
        double g = a + 1 + (b + 1),
            m = 2 * n - 2 + g;
        return n == 0
            ? new(2 / g)
            : new(
                2 * (n - 1 + g) / ((m + 1) * (m + 2)),
                2 * (a - b) / (m * (m + 2)),
                n == 1 ? 0 : -2 * (n + a) * (n + b) / ((n - 2 + g) * m * (m + 1))
            );
    }

    public override double LogMass(double a, double b) => LogBetaMass(a + 1, b + 1);

    public override double EndRatio(double n, int side, double a, double b) => side * (n + 1 + (side > 0 ? a : b)) / (n + 1);

    // The second term restores what 1 + x rounds away.
    private static double Log1P(double x) => Math.Log(1 + x) + (x - (1 + x - 1)) / (1 + x);
}

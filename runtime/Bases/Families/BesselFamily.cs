namespace FourierRec.Bases.Families;

/// <summary>y_n(t; a) of DLMF §18.34. The general formulas are 0/0 at n = 0 for a = 1 or 2.</summary>
internal sealed class BesselFamily() : PolynomialFamily(Support.None)
{
    public override ArgumentOutOfRangeException? Violation(double a, double b) =>
        Require(a > 0 || !double.IsInteger(a), "a", a, "Bessel polynomials need a parameter that is not 0, −1, −2, ….");

    public override Step Step(double n, double a, double b)
    {
        double m = 2 * n - 2 + a,
            below = n - 1 + a;
        return n == 0
            ? new(a / 2, 1, 0)
            : new((m + 1) * (m + 2) / (2 * below), (a - 2) * (m + 1) / (below * m), -n * (m + 2) / (below * m));
    }

    public override Primitive Primitive(double n, double a, double b)
    {
        double m = 2 * n - 2 + a;
        return n == 0
            ? new(2 / a)
            : new(2 * (n - 1 + a) / ((n + 1) * (m + 1) * (m + 2)), 4 / (m * (m + 2)), n == 1 ? 0 : 2 * n / ((n - 2 + a) * m * (m + 1)));
    }
}

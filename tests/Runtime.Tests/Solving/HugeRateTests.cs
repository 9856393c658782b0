namespace FourierRec.Tests.Solving;

/// <summary>Rates whose squares leave the range of a double must not pass for a series that ends at once.</summary>
public partial class HugeRateTests
{
    [Theory]
    [InlineData(1e42)]
    [InlineData(1e100)]
    [InlineData(1e155)]
    [InlineData(-1e160)]
    [InlineData(1e250)]
    [InlineData(1e300)]
    public void EveryPathRefuses(double a)
    {
        Assert.Throws<ExpansionException>(() => Exp.Expand(a));
        foreach (int count in (int[])[1, 2, 3, 12, 40])
        {
            Assert.Throws<ExpansionException>(() => Exp.Coefficients(count, a));
            Assert.Throws<ExpansionException>(() => Exp.Coefficients(count, new System.Numerics.Complex(0, a)));
            Assert.Throws<ExpansionException>(() => Exp.CoefficientsBatch(count, new double[20 * count], [.. Enumerable.Repeat(a, 20)]));
            Assert.Throws<ExpansionException>(() => Forced.Coefficients(count, a));
            Assert.Throws<ExpansionException>(() => Gaussian.Coefficients(count, a));
        }
    }

    [Ode("y' = a*y", Conditions = "y(0) = 1"), Basis(Family.ChebyshevT)]
    private static partial class Exp;

    [Ode("y' = a*y + 1", Conditions = "y(1) = 1"), Basis(Family.ChebyshevT)]
    private static partial class Forced;

    [Ode("y' = a*x*y", Conditions = "y(1) = 1"), Basis(Family.Legendre)]
    private static partial class Gaussian;
}

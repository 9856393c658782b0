namespace FourierRec.Tests.Solving;

/// <summary>Overflow and underflow on the way to an answer must not change it in silence.</summary>
public partial class ExponentRangeTests
{
    [Theory]
    [InlineData(1e42)]
    [InlineData(1e100)]
    [InlineData(1e155)]
    [InlineData(-1e160)]
    [InlineData(1e250)]
    [InlineData(1e300)]
    public void AHugeRateIsRefusedOnEveryPath(double a)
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

    [Theory]
    [InlineData(368)]
    [InlineData(400)]
    public void AValueThatUnderflowsIsRefusedWhereItMatters(double a)
    {
        Assert.Throws<ExpansionException>(() => FromItsTail.Expand(a));
        Assert.Throws<ExpansionException>(() => FromItsTail.Coefficients(4, a));
        Assert.Equal(Math.Exp(-a / 256), Layer.Expand(2 * a).Evaluate(1.0 / 512), 1e-13);
    }

    [Fact]
    public void AnEquationThatUnderflowsIsRefused()
    {
        Assert.Equal(1.2660658777520084, Scaled.Coefficients(1, 1e-200)[0], 1e-15);
        Assert.Contains("underflow", Assert.Throws<ExpansionException>(() => Scaled.Coefficients(1, 1e-320)).Message);
    }

    [Ode("y' = a*y", Conditions = "y(-1) = exp(-2*a)"), Basis(Family.ChebyshevT)]
    private static partial class FromItsTail;

    [Ode("y'' = a^2*y", Conditions = "y(0) = 1, y(1) = exp(-a)"), Basis(Family.ChebyshevT, Interval = "[0, 1]")]
    private static partial class Layer;

    [Ode("c*y' = c*y", Conditions = "y(0) = 1"), Basis(Family.ChebyshevT)]
    private static partial class Scaled;

    [Ode("y' = a*y", Conditions = "y(0) = 1"), Basis(Family.ChebyshevT)]
    private static partial class Exp;

    [Ode("y' = a*y + 1", Conditions = "y(1) = 1"), Basis(Family.ChebyshevT)]
    private static partial class Forced;

    [Ode("y' = a*x*y", Conditions = "y(1) = 1"), Basis(Family.Legendre)]
    private static partial class Gaussian;
}

using FourierRec.Tests.Solving.Declared;
using static System.Math;
using static FourierRec.Tests.Solving.Expect;

namespace FourierRec.Tests.Solving;

/// <summary>Analytic solutions of equations that have others: singular in the domain, or growing at infinity.</summary>
public partial class SingularEquationTests
{
    private const string Legendre = "(1 - x^2)*y'' - 2*x*y' + m*(m + 1)*y = 0";
    private const double J100At600 = -0.010661206333758848,
        J100At150 = -0.015359526118405391,
        J100At1 = 8.431828789626709e-189,
        J100At099 = 3.086474064757508e-189;
    private const double J1000At3000 = 0.010944605871689403,
        J1000At1500 = 0.022929733509152398,
        Oscillator100At1 = -0.028635479137428414;

    [Fact]
    public void BesselFunctionsOfHighOrder()
    {
        Value(Bessel.Expand(a: 0, b: 600, nu: 100, v: J100At600), 150, J100At150, 1e-12);
        Value(Bessel.Expand(a: 0, b: 1, nu: 100, v: J100At1), 0.99, J100At099);
        Value(Bessel.Expand(a: -50, b: 50, nu: 100, v: 1), -50, 1);
        Value(Bessel.Expand(a: -5, b: 5, nu: 3, v: 1), -5, -1);
        Value(Bessel.Expand(a: 0, b: 3000, nu: 1000, v: J1000At3000), 1500, J1000At1500, 1e-11);
        Close(0.125, BesselTaylor.Coefficients(8)[2]);
    }

    [Fact]
    public void ASeriesEndsAtAnIntegerDegreeInEveryFamily()
    {
        Value(InHermite.Expand(10.0), 0, -63 / 256.0, 1e-10);
        Value(InLaguerre.Expand(4.0), 0, 0.375, 1e-12);
        Value(InBessel.Expand(4.0), 0, 0.375);
        Value(OnAWiderInterval.Expand(3.0), 5, 305);
        Assert.Equal(10_001, LegendreInChebyshev.Expand(1e4).Length);
        Refusal("branch point", () => LegendreInChebyshev.Expand(2.5));
    }

    [Fact]
    public void ARoundedEigenvalueStillEndsTheSeries()
    {
        Expansion jacobi = JacobiInJacobi.Expand(a: 0.1, b: 0.7, l: 2 * (3 + 0.1 + 0.7));
        Value(jacobi, -1, 1.7 * 2.7 / (1.1 * 2.1));
        Assert.Equal(3, jacobi.Length);
    }

    [Fact]
    public void OnlyAnEigenfunctionDecaysAtBothInfinities()
    {
        Value(Oscillator.Expand(2.0), 1, -Exp(-0.5));
        Value(Oscillator.Expand(100.0), 1, Oscillator100At1);
        Refusal("grow too fast", () => Oscillator.Expand(2.3));
        Value(AiryLaguerre.Expand(), 1, 0.13529241631288141);
        Refusal("grow too fast", () => ExpOutgrowsLaguerre.Expand(0.5));
    }

    [Fact]
    public void ATwinThatIsNotAnalyticIsLeftOut()
    {
        Value(Monomial.Expand(200.0), -1, 1, 1e-12);
        Refusal("branch point", () => Monomial.Expand(40.5));
    }

    [Fact]
    public void SingularitiesMayBeRemovableOrMultiple()
    {
        Value(Removable.Expand(0.3), 1, 1.3);
        Value(DoubleRoot.Expand(0.3), 0, 0.09);
        Value(BesselHermite.Expand(), 1, 0.76519768655796655);
        Close(1.0715102881254669e-158, Apparent.Coefficients(101)[100]);
    }

    [Fact]
    public void APoleIsRefusedEvenWhereTheSolutionIsTiny() => Refusal("singular at 0.9", () => HiddenPole.Expand());

    [Fact]
    public void ANearSingularityIsResolvedOrRefused()
    {
        Value(NearAxis.Expand(1e-6), 0, 1e6);
        Refusal("does not converge", () => NearAxis.Expand(1e-20));
        Refusal("pole", () => NearAxis.Expand(0.0));
    }

    [Ode("x^2*y'' + x*y' + (x^2 - nu^2)*y = 0", Conditions = "y(b) = v"), Basis(Family.ChebyshevT, Interval = "[a, b]")]
    private static partial class Bessel;

    [Ode("x^2*y'' + x*y' + (x^2 - 4)*y = 0", Conditions = "y(5) = 0.046565116277752216"), Basis(Family.Taylor)]
    private static partial class BesselTaylor;

    [Ode(Legendre, Conditions = "y(1) = 1"), Basis(Family.Hermite)]
    private static partial class InHermite;

    [Ode(Legendre, Conditions = "y(1) = 1"), Basis(Family.Laguerre, "0")]
    private static partial class InLaguerre;

    [Ode(Legendre, Conditions = "y(1) = 1"), Basis(Family.Bessel, "2")]
    private static partial class InBessel;

    [Ode(Legendre, Conditions = "y(1) = 1"), Basis(Family.ChebyshevT, Interval = "[-3, 5]")]
    private static partial class OnAWiderInterval;

    [Ode("(1 - x^2)*y'' + (b - a - (a + b + 2)*x)*y' + l*y = 0", Conditions = "y(1) = 1"), Basis(Family.Jacobi, "13/10", "-2/5")]
    private static partial class JacobiInJacobi;

    [Ode("y'' = (x^2 - 2*m - 1)*y", Conditions = "y(0) = 1"), Basis(Family.Hermite, Orthonormal = true)]
    private static partial class Oscillator;

    [Ode("y'' = x*y", Conditions = "y(0) = 1/(3^(2/3)*gamma(2/3))"), Basis(Family.Laguerre, "0")]
    private static partial class AiryLaguerre;

    [Ode("(x - a)*y = x^2 - a^2"), Basis(Family.ChebyshevT)]
    private static partial class Removable;

    [Ode("(x - a)^2*y'' - 4*(x - a)*y' + 6*y = 0", Conditions = "y(1) = (1 - a)^2, y(-1) = (1 + a)^2"), Basis(Family.ChebyshevT)]
    private static partial class DoubleRoot;

    [Ode("x*y'' + y' + x*y = 0", Conditions = "y(0) = 1, y'(0) = 0"), Basis(Family.Hermite)]
    private static partial class BesselHermite;

    [Ode("(1 - 2*x)*y' = (1 - 2*x)*y", Conditions = "y(0) = 1"), Basis(Family.Taylor)]
    private static partial class Apparent;

    // exp(−100x²)/(x − 0.9)
    [Ode("(x - 0.9)*y' + (1 + 200*x*(x - 0.9))*y = 0", Conditions = "y(0) = 1"), Basis(Family.ChebyshevT)]
    private static partial class HiddenPole;

    [Ode("(x^2 + d)*y = 1"), Basis(Family.ChebyshevT)]
    private static partial class NearAxis;
}

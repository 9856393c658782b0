using FourierRec.Tests.Solving.Declared;
using static System.Math;
using static FourierRec.Tests.Solving.Expect;

namespace FourierRec.Tests.Solving;

/// <summary>Solutions that are not analytic on the whole domain.</summary>
public partial class SlowDecayTests
{
    [Fact]
    public void ConditionsMayLieAtOrNearASingularEnd()
    {
        Close(-4 / PI / 100_001 / 100_001, ArccosFromEnds.Coefficients(100_002)[100_001]);
        Close(-3 * PI / 8, ArccosFromNearAnEnd.Coefficients(2, 0.9999)[1]);
        Close(Sin(0.3 * PI) / PI * 9 / ((0.3 - 4) * 5.3), LegendreFunction.Coefficients(9, 0.3)[4]);
        Close(1.3932039296856769, Elliptic.Coefficients(3)[0]);
    }

    [Fact]
    public void TailsMayHaveLogarithmsComplexPowersOrNoPower()
    {
        Close(2.0 / 101, Logarithm.Coefficients(102)[101]);
        Close(1.5 / 3.25, Spiral.Coefficients(3)[0]);
        Close(Sqrt(PI / 32), RootLaguerre.Coefficients(3)[0]);
        Value(Flat.Expand(), 0.5, Exp(-2));
        Value(EulerSeries.Expand(), 1, 0.59634736232319407);
    }

    [Fact]
    public void AFaintSingularPartIsKept() => Close(-Sqrt(2) / PI * Exp(-40) / 20_000 / 20_000, Faint.Coefficients(20_001)[20_000], 1e-5);

    [Fact]
    public void CoefficientConditionsReachAnySolutionWithCoefficients()
    {
        Close(4 / PI / 99, Kink.Coefficients(11)[10]);
        Close(-1.25 * (0.027 - 0.3), Jump.Coefficients(3, 0.3)[2]);
        Close(0.2, LogarithmInside.Coefficients(11)[10]);
        Close(4 * Pow(3, 10), Divergent.Coefficients(11)[10]);
        Close(-4 / PI / 101 / 101, ArccosUndeclared.Coefficients(102)[101]);
    }

    [Fact]
    public void ExpandMeetsTheToleranceOrSaysWhatItWouldTake()
    {
        Expansion arccos = Arccos.Expand(1e-5);
        Assert.InRange(Abs(arccos.Evaluate(1)) / PI, 1e-6, 1.01e-5);
        Assert.InRange(arccos.ErrorEstimate, 5e-6, 2e-5);
        Refusal("Ask for a tolerance of 1e-6", () => Arccos.Expand());
        Refusal("unbounded", () => QuarterPower.Expand(1e-2));
    }

    [Fact]
    public void OnlyExponentsWithCoefficientsCount()
    {
        Value(Bessel.Expand(nu: 0.5, v: Sin(5) / Sqrt(5), tolerance: 1e-4), 1, Sin(1), 1e-4);
        Refusal("Too few conditions", () => Bessel.Coefficients(5, nu: 1 / 3.0, v: 1));
    }

    [Ode("(1 - x^2)*y'' = x*y'", Conditions = "y(-1) = pi, y(1) = 0", Endpoints = Endpoints.Singular), Basis(Family.ChebyshevT)]
    private static partial class ArccosFromEnds;

    [Ode("(1 - x^2)*y'' = x*y'", Conditions = "y(p) = arccos(p), y(0) = pi/2", Endpoints = Endpoints.Singular), Basis(Family.Legendre)]
    private static partial class ArccosFromNearAnEnd;

    [Ode("(1 - x^2)*y'' = x*y'", Conditions = "coefficient(0) = pi/2, coefficient(1) = -4/pi"), Basis(Family.ChebyshevT)]
    private static partial class ArccosUndeclared;

    [Ode("(1 - x^2)*y'' - 2*x*y' + m*(m + 1)*y = 0", Conditions = "y(1) = 1", Endpoints = Endpoints.Singular), Basis(Family.Legendre)]
    private static partial class LegendreFunction;

    [
        Ode("x*(1 - x)*y'' + (1 - 2*x)*y' - y/4 = 0", Conditions = "y(0) = 1", Endpoints = Endpoints.Singular),
        Basis(Family.ChebyshevT, Interval = "[0, 1]")
    ]
    private static partial class Elliptic;

    [Ode("(1 + x)*y' = 1", Conditions = "y(0) = 0", Endpoints = Endpoints.SingularLeft), Basis(Family.ChebyshevT)]
    private static partial class Logarithm;

    // sqrt(x)·cos(log x)
    [
        Ode("4*x^2*y'' + 5*y = 0", Conditions = "y(1) = 1, y'(1) = 1/2", Endpoints = Endpoints.SingularLeft),
        Basis(Family.Legendre, Interval = "[0, 1]")
    ]
    private static partial class Spiral;

    [Ode("x*y' = (1/2 - x)*y", Conditions = "y(1) = exp(-1)", Endpoints = Endpoints.Singular), Basis(Family.Laguerre, "0")]
    private static partial class RootLaguerre;

    [Ode("x^2*y' = y", Conditions = "y(1) = exp(-1)"), Basis(Family.ChebyshevT, Interval = "[0, 1]")]
    private static partial class Flat;

    [Ode("x^2*y' + y = x"), Basis(Family.ChebyshevT, Interval = "[0, 1]")]
    private static partial class EulerSeries;

    // sqrt(1 + x)·exp(40x)
    [Ode("2*(1 + x)*y' = (81 + 80*x)*y", Conditions = "y(0) = 1", Endpoints = Endpoints.SingularLeft), Basis(Family.ChebyshevT)]
    private static partial class Faint;

    [Ode("x*y' = y", Conditions = "coefficient(0) = 2/pi, coefficient(1) = 0"), Basis(Family.ChebyshevT)]
    private static partial class Kink;

    [Ode("(x - c)*y' = 0", Conditions = "coefficient(0) = (1 - c)/2, coefficient(1) = 3*(1 - c^2)/4"), Basis(Family.Legendre)]
    private static partial class Jump;

    [Ode("x*y'' + y' = 0", Conditions = "coefficient(0) = -log(2), coefficient(1) = 0, coefficient(2) = 1"), Basis(Family.ChebyshevT)]
    private static partial class LogarithmInside;

    [Ode("4*y' = 3*y", Conditions = "coefficient(0) = 4"), Basis(Family.Laguerre, "0")]
    private static partial class Divergent;

    [
        Ode("x^2*y'' + x*y' + (x^2 - nu^2)*y = 0", Conditions = "y(5) = v", Endpoints = Endpoints.SingularLeft),
        Basis(Family.ChebyshevT, Interval = "[0, 5]")
    ]
    private static partial class Bessel;
}

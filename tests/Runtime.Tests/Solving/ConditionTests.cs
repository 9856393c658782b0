using System.Numerics;
using FourierRec.Tests.Solving.Declared;
using static System.Math;
using static FourierRec.Tests.Solving.Expect;

namespace FourierRec.Tests.Solving;

/// <summary>Conditions that cancel, repeat, conflict, resonate or lie far away.</summary>
public partial class ConditionTests
{
    [Fact]
    public void GrowthAwayFromTheConditionsCostsNoDigits()
    {
        Value(ExpLarge.Expand(500.0), 1, Exp(500));
        Value(ExpLarge.Expand(-700.1), -1, Exp(700.1));
        Value(Cosh.Expand(300.0), 1, Math.Cosh(300));
        Value(FromTheTail.Expand(400.3), 0, 1);
        Assert.InRange((ExpLarge.Expand(new Complex(50, 300)).Evaluate(1) / Complex.Exp(new Complex(50, 300)) - 1).Magnitude, 0, 1e-13);
        Refusal("overflows", () => ExpLarge.Expand(800.0));
    }

    [Fact]
    public void RedundantConditionsMustAgree()
    {
        Value(Twice.Expand(1.3, Exp(1.3)), -1, Exp(-1.3));
        Value(Twice.Expand(100, Exp(100)), 1, Exp(100));
        Refusal("conflict", () => Twice.Expand(1.3, 3.6692966));
        Refusal("conflict", () => Twice.Expand(100, 1e40));
    }

    [Fact]
    public void AVanishingLeadingCoefficientLowersTheOrder()
    {
        Value(Layer.Expand(b: 1, eps: 0), 0.5, 0.5);
        Value(Layer.Expand(b: 2, eps: 1e-6), 0.5, 1.5);
        Refusal("order 1", () => Layer.Expand(b: 2, eps: 0));
    }

    [Fact]
    public void NearResonanceShowsInTheEstimate()
    {
        Expansion near = Resonance.Expand(3.14159);
        Value(near, 0.5, Sin(3.14159 / 2) / Sin(3.14159));
        Assert.InRange(near.ErrorEstimate, 2e-11, 2e-9);
    }

    [Fact]
    public void ResonanceIsRefusedEvenWithZeroData()
    {
        Assert.Equal([0], Pinned.Expand(3.0).Coefficients.ToArray());
        Refusal("resonant", () => Pinned.Expand(PI));
        Refusal("resonant", () => Resonance.Expand(1000 * PI));
        Refusal("resonant", () => AtPi.Expand(1.0));
        Refusal("resonant", () => AtPi.Expand(0.0));
        Value(Periodic.Expand(3.0), 1, 2);
        Refusal("resonant", () => Periodic.Expand(2 * PI));
        Refusal("do not single out", () => Neumann.Expand(2.0));
        Refusal("No solution", () => Neumann.Expand(1.0));
    }

    [Fact]
    public void RoundedValuesCannotFixADecayingSolution()
    {
        Value(AiryFromDecimals.Expand(2.0), 1, 0.13529241631288141);
        Refusal("swamped", () => AiryFromDecimals.Expand(20.0));
    }

    [Fact]
    public void ConditionsMayLieOutsideTheDomain()
    {
        Value(Outside.Expand(300.0), 0, Exp(-300));
        Value(FarOnTheLine.Expand(30.0), 0, Exp(-30));
        Close(1.0 / 100_001, ArctanTaylor.Coefficients(100_002, 50.0)[100_001]);
        Value(BesselFromZero.Expand(), 10, -0.24593576445134834);
        Close(35 / 8.0, LegendreTaylor.Coefficients(6, 4.0)[4]);
        Refusal("too far", () => Outside.Expand(1e9));
        Refusal("singular point at 2", () => PastAPole.Expand());
    }

    [Fact]
    public void ConditionsMayBeHighDerivativesOrFarCoefficients()
    {
        Value(Eighth.Expand(20.0), 0.5, Cos(10));
        Value(FarCoefficient.Expand(2.1496806123399635e-94), 1, Exp(50));
    }

    [Ode("y'' = a^2*y", Conditions = "y(0) = 1, y'(0) = 0"), Basis(Family.Legendre)]
    private static partial class Cosh;

    [Ode("y' = -2*a*x*y", Conditions = "y(1) = exp(-a)"), Basis(Family.ChebyshevT)]
    private static partial class FromTheTail;

    [Ode("y' = a*y", Conditions = "y(0) = 1, y(1) = b"), Basis(Family.ChebyshevT)]
    private static partial class Twice;

    [Ode("eps*y'' + y' = 1", Conditions = "y(0) = 0, y(1) = b"), Basis(Family.ChebyshevT, Interval = "[0, 1]")]
    private static partial class Layer;

    [Ode("y'' + w^2*y = 0", Conditions = "y(0) = 0, y(1) = 0"), Basis(Family.ChebyshevT, Interval = "[0, 1]")]
    private static partial class Pinned;

    [Ode("y'' + y = 0", Conditions = "y(0) = 0, y(pi) = b"), Basis(Family.ChebyshevT, Interval = "[0, 4]")]
    private static partial class AtPi;

    [Ode("y'' + y = 2", Conditions = "y(0) - y(L) = 0, y'(0) - y'(L) = 0"), Basis(Family.ChebyshevT, Interval = "[0, L]")]
    private static partial class Periodic;

    [Ode("y'' = 1", Conditions = "y'(-1) = 0, y'(1) = b"), Basis(Family.ChebyshevT)]
    private static partial class Neumann;

    [Ode("y'' = x*y", Conditions = "y(0) = 0.355028053887817, y'(0) = -0.258819403792807"), Basis(Family.ChebyshevT, Interval = "[-10, L]")]
    private static partial class AiryFromDecimals;

    [Ode("y' = y", Conditions = "y(p) = 1"), Basis(Family.ChebyshevT)]
    private static partial class Outside;

    [Ode("y' = y", Conditions = "y(p) = 1"), Basis(Family.Hermite)]
    private static partial class FarOnTheLine;

    [Ode("(1 + x^2)*y' = 1", Conditions = "y(p) = arctan(p)"), Basis(Family.Taylor)]
    private static partial class ArctanTaylor;

    [Ode("x*y'' + y' + x*y = 0", Conditions = "y(0) = 1"), Basis(Family.ChebyshevT, Interval = "[2, 10]")]
    private static partial class BesselFromZero;

    [Ode("(1 - x^2)*y'' - 2*x*y' + m*(m + 1)*y = 0", Conditions = "y(1) = 1"), Basis(Family.Taylor)]
    private static partial class LegendreTaylor;

    [Ode("(2 - x)*y' = y", Conditions = "y(3) = 1"), Basis(Family.ChebyshevT)]
    private static partial class PastAPole;

    [Ode(
        "y^(8) = w^8*y",
        Conditions = "y(0) = 1, y'(0) = 0, y''(0) = -w^2, y'''(0) = 0, y(1) = cos(w), y'(1) = -w*sin(w), y''(1) = -w^2*cos(w), y^(5)(1) = -w^5*sin(w)"
    )]
    [Basis(Family.ChebyshevT, Interval = "[0, 1]")]
    private static partial class Eighth;

    [Ode("y' = 50*y", Conditions = "coefficient(200) = v"), Basis(Family.ChebyshevT)]
    private static partial class FarCoefficient;
}

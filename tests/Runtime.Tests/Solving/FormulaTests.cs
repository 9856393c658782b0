using System.Numerics;
using static System.Math;

namespace FourierRec.Tests.Solving;

/// <summary>The answer for a formula is that formula, however faint a part of it is where the conditions lie.</summary>
public partial class FormulaTests
{
    /// <summary>On [0, L], the first Chebyshev coefficient of erfc(√x) tends to 2/(π·√(π·L)).</summary>
    [Theory]
    [InlineData(1e3)]
    [InlineData(2e4)]
    public void ASingularPartThatIsConfinedToItsEndIsKept(double length) =>
        Assert.Equal(1, (1 - ErfOfRoot.Coefficients(1, length)[0]) * PI * Sqrt(PI * length) / 2, 1 / length);

    [Fact]
    public void APeakOnABaselineIsKept()
    {
        Expansion f = Poisson.Expand(k: 40);
        Assert.Equal(0.01 + Exp((40 * Log(40)) - 40 - Enumerable.Range(1, 40).Sum(i => Log(i))), f.Evaluate(40), 1e-13);
    }

    [Fact]
    public void WhatHasNoExpansionIsRefusedHoweverFaint()
    {
        Assert.Contains("pole", Assert.Throws<ExpansionException>(() => SquaredPole.Coefficients(4, w: 1e-3, c: 0.7)).Message);
        Assert.Contains("pole", Assert.Throws<ExpansionException>(() => PoleAtTheEnd.Coefficients(4, k: 2)).Message);
        Assert.Contains("grow", Assert.Throws<ExpansionException>(() => LateGrowth.Coefficients(4)).Message);
    }

    [Fact]
    public void APowerIsThePrincipalValue()
    {
        Assert.Equal(0, (PowerOfWave.Expand(a: new Complex(0, 3.1), p: 0.3).Evaluate(1) - Complex.Exp(new(0, 0.93))).Magnitude, 1e-14);
        Assert.Contains("principal", Assert.Throws<ExpansionException>(() => PowerOfWave.Expand(a: new Complex(0, 3.2), p: 0.3)).Message);
    }

    /// <summary>c_n of x^p on [0, 1] is 2^(1 − 2p)·Γ(2p + 1)/(Γ(p + 1 + n)·Γ(p + 1 − n)).</summary>
    [Fact]
    public void AnExponentNearAnIntegerIsNotOne()
    {
        double p = 2 + 1e-9;
        double[] c = Power.Coefficients(4, p);
        Assert.Equal(1, c[3] / c[2] / ((p - 2) / (p + 3)), 1e-14);
    }

    /// <summary>Here c_(n+1)/c_n is (p − n)/(p + n + 1), although the series is a polynomial to within rounding.</summary>
    [Fact]
    public void AHighFractionalPowerKeepsItsTail()
    {
        double[] c = Power.Coefficients(400, p: 40.5);
        Assert.Equal((40.5 - 398) / (40.5 + 399), c[399] / c[398], 1e-13);
    }

    [Fact]
    public void TermsThatCancelAreSolvedTogether()
    {
        Assert.Equal(1e-9 / 6, SineLessItsSlope.Expand(a: 1e-3).Evaluate(1), 1e-16);
        Assert.Equal([0.0], EqualWaves.Expand(a: 0.3, b: 0.3).Coefficients.ToArray());
    }

    [Fact]
    public void EveryTermConvergesAtTheEndWhereTheWeightIsTiny() =>
        Assert.Equal(Exp(3) + Sin(6), SkewSum.Expand(a: 1, w: 2).Evaluate(3), 1e-11);

    [Fact]
    public void TheLeastToleranceIsStillATolerance() =>
        Assert.Throws<ExpansionException>(() => SkewSum.Expand(a: 1, w: 2, tolerance: double.Epsilon));

    [Fact]
    public void ParametersKeepTheirValuesWhateverTheirNames()
    {
        Assert.Equal(MathNet.Numerics.SpecialFunctions.Erf(Sqrt(3)) * 100 * E, Named.Expand(a: 3, value: 100).Evaluate(1), 1e-12);
        Assert.Equal(E * (Pow(3, 13) + 1000), NamedPower.Expand(power0: 1000).Evaluate(1), 1e-8);
    }

    [Fact]
    public void RefusalsNameTheTrueCause()
    {
        Assert.Contains("overflows", Assert.Throws<ExpansionException>(() => Steep.Coefficients(4, a: 800)).Message);
        Assert.Contains("overflows", Assert.Throws<ExpansionException>(() => Steep.Coefficients(4, a: 1e9)).Message);
        Assert.Contains("oscillate", Assert.Throws<ExpansionException>(() => Chirp.Coefficients(4)).Message);
    }

    [Fact]
    public void ErrorAtIsSmallOnlyWhereTheValueIsGood()
    {
        Expansion f = Steep.Expand(a: 2),
            g = Decay.Expand();
        Assert.All((double[])[-1, 0.3, 1], x => Assert.InRange(f.ErrorAt(x), Abs(f.Evaluate(x) - Exp(2 * x)), 1e-13));
        Assert.All((double[])[1.001, -3, double.NaN], x => Assert.Equal(double.PositiveInfinity, f.ErrorAt(x)));
        Assert.All((double[])[0, 3, 40, 100, 1e3, 1e6], x => Assert.True(g.ErrorAt(x) >= Abs(g.Evaluate(x) - Exp(-x))));
        Assert.InRange(g.ErrorAt(3), 0, 1e-14);
    }

    [Formula("erf(sqrt(x))"), Basis(Family.ChebyshevT, Interval = "[0, L]")]
    private static partial class ErfOfRoot;

    [Formula("1/100 + x^k*exp(-x)/gamma(k + 1)"), Basis(Family.Legendre, Interval = "[0, 2000]")]
    private static partial class Poisson;

    [Formula("(cos(x) + (w/(x - c))^6)^2"), Basis(Family.ChebyshevT)]
    private static partial class SquaredPole;

    [Formula("(x^k + exp(-x))/x^k"), Basis(Family.ChebyshevT, Interval = "[0, 300]")]
    private static partial class PoleAtTheEnd;

    [Formula("1 + exp(x^2 - 200)"), Basis(Family.Hermite)]
    private static partial class LateGrowth;

    [Formula("exp(a*x)^p"), Basis(Family.ChebyshevT)]
    private static partial class PowerOfWave;

    [Formula("x^p"), Basis(Family.ChebyshevT, Interval = "[0, 1]")]
    private static partial class Power;

    [Formula("a*x - sin(a*x)"), Basis(Family.ChebyshevT)]
    private static partial class SineLessItsSlope;

    [Formula("BesselJ(0, a*x) - BesselJ(0, b*x)"), Basis(Family.ChebyshevT, Interval = "[1, 2]")]
    private static partial class EqualWaves;

    [Formula("exp(a*x)"), Basis(Family.ChebyshevT)]
    private static partial class Steep;

    [Formula("cos(x^2)"), Basis(Family.Laguerre, "0")]
    private static partial class Chirp;

    [Formula("exp(-x)"), Basis(Family.Laguerre, "0")]
    private static partial class Decay;

    [Formula("exp(a*x) + sin(w*x)"), Basis(Family.Jacobi, "200", "1/2", Interval = "[-1, 3]")]
    private static partial class SkewSum;

    [Formula("erf(sqrt(a))*value*exp(x)", Parameters = "a, value"), Basis(Family.ChebyshevT)]
    private static partial class Named;

    [Formula("exp(x)*((x + 2)^13 + power0)", Parameters = "power0"), Basis(Family.ChebyshevT)]
    private static partial class NamedPower;
}

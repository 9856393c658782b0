using System.Numerics;

namespace FourierRec.Tests.Spectral;

public class EigenTests
{
    private const string Unit = "ChebyshevT, Interval = \"[0, 1]\"",
        Dirichlet = "y(0) = 0, y(1) = 0",
        Ring = "y(-1) = y(1), y'(-1) = y'(1)";

    private const double Pi2 = Math.PI * Math.PI;

    /// <summary>Each spectrum is given by its k-th eigenvalue, from k = 0 and with repeats. The zeros of special functions are mpmath's.</summary>
    private static readonly Dictionary<
        string,
        (string Equation, string Conditions, string Basis, double Near, int Count, Func<int, double> Value)
    > Known = new()
    {
        ["Many"] = ("-y'' = E*y", Dirichlet, Unit, 0, 150, k => Pi2 * (k + 1) * (k + 1)),
        ["VeryHigh"] = ("-y'' = E*y", Dirichlet, Unit, 1e9, 4, k => Pi2 * (k + 1) * (k + 1)),
        ["OnAnEigenvalue"] = ("-y'' = E*y", Dirichlet, Unit, 25 * Pi2, 7, k => Pi2 * (k + 1) * (k + 1)),
        ["FarBelow"] = ("-y'' = E*y", Dirichlet, "Legendre, Interval = \"[0, 1]\"", -1e4, 3, k => Pi2 * (k + 1) * (k + 1)),
        ["Tiny"] = ("-y'' = E*y", "y(0) = 0, y(10^8) = 0", "ChebyshevU, Interval = \"[0, 10^8]\"", 0, 3, k =>
            Pi2 * (k + 1) * (k + 1) / 1e16
        ),
        ["Neumann"] = ("-y'' = E*y", "y'(0) = 0, y'(1) = 0", Unit, 0, 5, k => Pi2 * k * k),
        ["DoubleOnTheShift"] = ("-y'' = E*y", Ring, "ChebyshevT", 4 * Pi2, 9, k => Pi2 * ((k + 1) / 2) * ((k + 1) / 2)),
        ["HighDoubles"] = ("-y'' = E*y", Ring, "Legendre", 1e5, 6, k => Pi2 * ((k + 1) / 2) * ((k + 1) / 2)),
        ["Hinged"] = ("y'''' = E*y", Dirichlet + ", y''(0) = 0, y''(1) = 0", Unit, 0, 40, k => Math.Pow(Math.PI * (k + 1), 4)),
        ["Reciprocal"] = ("E*y'' + y = 0", Dirichlet, Unit, 1, 3, k => 1 / (Pi2 * (k + 1) * (k + 1))),
        ["Weighted"] = ("-y'' = E*y/x^2", "y(1) = 0, y(2) = 0", "ChebyshevT, Interval = \"[1, 2]\"", 0, 8, k =>
            0.25 + Math.Pow(Math.PI * (k + 1) / Math.Log(2), 2)
        ),
        ["Convected"] = ("-y'' + 30*y' = E*y", Dirichlet, Unit, 0, 6, k => 225 + Pi2 * (k + 1) * (k + 1)),
        ["FarFromNormal"] = ("-y'' + 40*y' = E*y", Dirichlet, Unit, 1966.6227027618434, 3, k => 400 + Pi2 * (k + 1) * (k + 1)),
        ["OneOfADoubleOnTheShift"] = ("y'''' = E*y", Ring + ", y''(-1) = y''(1), y'''(-1) = y'''(1)", "ChebyshevT", 256 * Pi2 * Pi2, 1, k =>
            Math.Pow(Math.PI * ((k + 1) / 2), 4)
        ),
        ["Oscillator"] = ("-y'' + x^2*y = E*y", null, "Hermite, Scale = \"sqrt(2)\", Orthonormal = true", 0, 6, k => 2 * k + 1),
        ["OscillatorUnscaled"] = ("-y'' + x^2*y = E*y", null, "Hermite", 0, 12, k => 2 * k + 1),
        ["HighHermite"] = ("y'' - 2*x*y' + E*y = 0", null, "Hermite, Orthonormal = true", 1000.5, 3, k => 2 * k),
        ["Laguerre"] = ("x*y'' + (2 - x)*y' + E*y = 0", null, "Laguerre, \"1\"", 3, 5, k => k),
        ["Hydrogen"] = ("-y''/2 - y/x = E*y", "y(0) = 0", "Laguerre, \"0\", Scale = \"2\"", -0.6, 3, k => -0.5 / ((k + 1) * (k + 1))),
        ["HydrogenInABox"] = ("-y''/2 + y/x^2 - y/x = E*y", "y(0) = 0, y(300) = 0", "ChebyshevT, Interval = \"[0, 300]\"", -0.2, 3, k =>
            -0.5 / ((k + 2) * (k + 2))
        ),
        ["Legendre"] = ("((1 - x^2)*y')' + E*y = 0", null, "Legendre", 6, 6, k => k * (k + 1)),
        ["LegendreInT"] = ("((1 - x^2)*y')' + E*y = 0", null, "ChebyshevT", 0, 12, k => k * (k + 1)),
        ["Associated"] = ("((1 - x^2)*y')' + (E - 4/(1 - x^2))*y = 0", null, "Legendre", 0, 5, k => (k + 2) * (k + 3)),
        ["Sphere"] = ("y'' + 2*y'/x + E*y = 0", "y'(0) = 0, y(1) = 0", Unit, 0, 6, k => Pi2 * (k + 1) * (k + 1)),
        ["Drum3"] = ("x^2*y'' + x*y' + (E*x^2 - 9)*y = 0", Dirichlet, Unit, 0, 2, Listed(6.3801618959239835, 9.7610231299816697)),
        ["Drum20"] = ("x^2*y'' + x*y' + (E*x^2 - 400)*y = 0", "y(1) = 0", Unit, 0, 2, Listed(25.417140814072524, 29.961603791625156)),
        ["DrumOfHalfOrder"] = ("x^2*y'' + x*y' + (E*x^2 - 25/4)*y = 0", "y(1) = 0", Unit, 0, 1, Listed(5.7634591968945498)),
        ["Airy"] = ("-y'' + x*y = E*y", "y(0) = 0", "Laguerre, \"0\", Scale = \"1/4\"", 0, 2, k =>
            k == 0 ? 2.338107410459767 : 4.0879494441309706 + (k - 1)
        ),
    };

    public static TheoryData<string> Names => [.. Known.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void TheNearestEigenvaluesComeInOrder(string name)
    {
        (string equation, string conditions, string basis, double near, int count, Func<int, double> value) = Known[name];
        double[] expected = [.. Enumerable.Range(0, 20000).Select(value).OrderBy(e => Math.Abs(e - near)).Take(count)];
        Built built = Build(equation, conditions, basis);
        Eigenpair[] pairs = built.Call<Eigenpair[]>("Eigenpairs", ("count", count), ("near", near));
        ComplexEigenpair[] complex = built.Call<ComplexEigenpair[]>("Eigenpairs", ("count", count), ("near", (Complex)near));
        Assert.Equal(count, pairs.Length);
        for (int i = 0; i < count; i++)
        {
            // Values that are as near as each other may come in either order.
            double exact = expected
                .Where(e => Math.Abs(Math.Abs(e - near) - Math.Abs(expected[i] - near)) < 1e-12)
                .MinBy(e => Math.Abs(e - pairs[i].Value));
            Assert.Equal(exact, pairs[i].Value, 2 * pairs[i].ErrorEstimate + 1e-15 * Math.Abs(exact));
            Assert.InRange(pairs[i].ErrorEstimate, 0, (name == "FarFromNormal" ? 1e-9 : 1e-13) * expected.Max(Math.Abs));
            Assert.Equal(Math.Abs(exact - near), (complex[i].Value - near).Magnitude, 1e-13 * (expected.Max(Math.Abs) + Math.Abs(near)));
            Assert.True(pairs[i].Function.Coefficients.ToArray().MaxBy(Math.Abs) > 0);
        }
    }

    [Theory]
    [InlineData("Legendre", 1)]
    [InlineData("Legendre, Orthonormal = true", 1)]
    [InlineData("ChebyshevT", 1.2247861679826322)]
    public void AFunctionHasWeightedNormOne(string basis, double squaredNorm)
    {
        // The square of sin(πx) has the integral 1, and under Chebyshev's weight π(1 − J_0(2π))/2.
        Eigenpair pair = Build("-y'' = E*y", "y(-1) = 0, y(1) = 0", basis).Call<Eigenpair[]>("Eigenpairs", ("count", 1), ("near", 10.0))[0];
        Assert.Equal(Math.Sin(0.3 * Math.PI) / Math.Sqrt(squaredNorm), Math.Abs(pair.Function.Evaluate(0.3)), 4e-15);
        Assert.InRange(pair.Function.ErrorEstimate, 1e-17, 1e-14);
    }

    /// <summary>The last terms of a cut series can be far smaller than the true ones, which here fall only like 1/n⁶.</summary>
    [Fact]
    public void ASingularFunctionHasAnHonestEstimate()
    {
        Eigenpair pair = Build("((1 - x^2)*y')' + (E - 25/(1 - x^2))*y = 0", null, "Legendre")
            .Call<Eigenpair[]>("Eigenpairs", ("count", 1), ("near", 0.0))[0];
        Assert.Equal(30, pair.Value, pair.ErrorEstimate);
        Assert.All([0.5, 0.999999, 1], x =>
            Assert.Equal(Math.Sqrt(693.0 / 512 * Math.Pow(1 - x * x, 5)), -pair.Function.Evaluate(x), 2 * pair.Function.ErrorAt(x))
        );
    }

    [Fact]
    public void TheFunctionsOfADoubleEigenvalueAreOrthogonal()
    {
        Eigenpair[] pairs = Build("-y'' = E*y", Ring, "Legendre, Orthonormal = true")
            .Call<Eigenpair[]>("Eigenpairs", ("count", 2), ("near", 40.0));
        Assert.Equal(
            0,
            pairs[0].Function.Coefficients.ToArray().Zip(pairs[1].Function.Coefficients.ToArray(), (a, b) => a * b).Sum(),
            1e-14
        );
    }

    /// <summary>As the wells deepen, the two lowest levels go from plainly apart to equal in every digit. The third stays far off.</summary>
    [Fact]
    public void NoLevelOfADoubleWellIsLostOrRepeated()
    {
        Built built = Build("-y'' + g^2*(x^2 - 1)^2*y = E*y", "y(-3) = 0, y(3) = 0", "ChebyshevT, Interval = \"[-3, 3]\"");
        Built even = Build("-y'' + g^2*(x^2 - 1)^2*y = E*y", "y'(0) = 0, y(3) = 0", "ChebyshevT, Interval = \"[0, 3]\"");
        Built odd = Build("-y'' + g^2*(x^2 - 1)^2*y = E*y", "y(0) = 0, y(3) = 0", "ChebyshevT, Interval = \"[0, 3]\"");
        for (double g = 2; g < 50; g += 1.5)
        {
            Eigenpair[] Lowest(Built problem, int count) =>
                problem.Call<Eigenpair[]>("Eigenpairs", ("count", count), ("near", 0.0), ("g", g));
            Eigenpair[] pairs = Lowest(built, 4),
                halves = [.. Lowest(even, 2).Concat(Lowest(odd, 2)).OrderBy(pair => pair.Value)];
            Assert.All(pairs.Zip(halves), both => Assert.Equal(both.Second.Value, both.First.Value, 2e-15 * both.Second.Value));
            if (pairs[1].Value - pairs[0].Value > 1e-12)
            {
                Expansion ground = pairs[0].Function;
                Assert.Equal(ground.Evaluate(1), ground.Evaluate(-1), 4 * ground.ErrorAt(1));
            }
        }
    }

    [Fact]
    public void AComplexEigenvalueNamesTheOtherOverload()
    {
        Built built = Build("y' = E*y", "y(-1) = y(1)", "ChebyshevT");
        Assert.Equal(0, built.Call<Eigenpair[]>("Eigenpairs", ("count", 1), ("near", 0.5))[0].Value, 1e-15);
        Assert.Contains(
            "Complex near",
            Assert.Throws<ExpansionException>(() => built.Call("Eigenpairs", ("count", 3), ("near", 0.5))).Message
        );
        ComplexEigenpair[] pairs = built.Call<ComplexEigenpair[]>("Eigenpairs", ("count", 3), ("near", new Complex(0, 7)));
        Assert.All(pairs.Zip([2, 3, 1]), pair =>
            Assert.InRange((pair.First.Value - new Complex(0, Math.PI * pair.Second)).Magnitude, 0, 4e-15)
        );
    }

    [Theory]
    [InlineData("-y'' = E*y", "y(0) = 0", "Laguerre, \"0\"", "Scale")]
    [InlineData("-y'' = E*y", null, "ChebyshevT", "too few")]
    [InlineData("-y'' + x^2*y = E*y", null, "Hermite, Scale = \"1/2\"", "larger Scale")]
    [InlineData("-y'' = E*y", "y(0) = 0, y'(0) = 0", "ChebyshevT", "")]
    [InlineData("-y'' = E*y", "y(1) = 0, 2*y(1) = 0", "ChebyshevT", "follows from")]
    [InlineData("-y'' = E*y", "y(-1) = 0, y(1) = 0, y(1/3) = 0", "ChebyshevT", "conditions")]
    [InlineData("-y'' = E*y", "y(-1) = 0, y(2) = 0", "ChebyshevT", "outside")]
    [InlineData("-y'' + 200*y' = E*y", Dirichlet, Unit, "")]
    [InlineData("((1 - x^2)*y')' + (E - 1/(1 - x^2))*y = 0", null, "Legendre", "singular")]
    public void WhatCannotBeVouchedForIsRefused(string equation, string conditions, string basis, string cause) =>
        Assert.Contains(
            cause,
            Assert
                .Throws<ExpansionException>(() => Build(equation, conditions, basis).Call("Eigenpairs", ("count", 3), ("near", 1.0)))
                .Message
        );

    private static Func<int, double> Listed(params double[] roots) => k => k < roots.Length ? roots[k] * roots[k] : double.PositiveInfinity;

    private static Built Build(string equation, string conditions, string basis) =>
        new(equation, "Eigenvalue = \"E\"" + (conditions is null ? "" : $", Conditions = \"{conditions}\""), basis);
}

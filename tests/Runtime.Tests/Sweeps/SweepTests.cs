using MathNet.Numerics;
using Xunit.Abstractions;

namespace FourierRec.Tests.Sweeps;

public class SweepTests(ITestOutputHelper output)
{
    private static readonly int Trials = int.TryParse(Environment.GetEnvironmentVariable("FOURIERREC_TRIALS"), out int trials)
        ? trials
        : 40;

    public static TheoryData<Type> Equations =>
        [.. typeof(SweptExp).Assembly.GetTypes().Where(type => type.Name.StartsWith("Swept", StringComparison.Ordinal))];

    /// <summary>Whatever a sweep accepts, the general solver must accept too, and agree on, down to the tiny coefficients.</summary>
    [Theory]
    [MemberData(nameof(Equations))]
    public void SweepsAgreeWithTheGeneralSolverOrDecline(Type equation)
    {
        var (paths, random) = (Paths.Of(equation), new Random(1));
        var (accepted, worst) = (0, 0.0);
        for (int trial = 0; trial < Trials; trial++)
        {
            double[] p = Array.ConvertAll(paths.Parameters, name => Draw(name, random));
            int count = 1 + (int)Math.Pow(300, random.NextDouble());
            if (
                paths.Fast(count, p, withoutVectors: trial % 8 == 0 && equation.Name is nameof(SweptWave) or nameof(SweptAiry))
                is not { } fast
            )
            {
                continue;
            }

            string where = $"{string.Join(", ", paths.Parameters.Zip(p))}, count {count}";
            double[] general = paths.General(count + 400, p);
            Assert.True(general is not null, $"Only the general solver refuses at {where}.");
            double envelope = 1e-280,
                error = 0;
            for (int n = general.Length - 1; n >= 0; n--)
            {
                envelope = Math.Max(envelope, Math.Abs(general[n]));
                error = Math.Max(error, n < count ? Math.Abs(fast[n] - general[n]) / envelope : 0);
            }

            Assert.True(error < 2e-11, $"The error is {error} at {where}.");
            (accepted, worst) = (accepted + 1, Math.Max(worst, error));
        }

        output.WriteLine($"{equation.Name}: {accepted} of {Trials} accepted, with errors up to {worst:0.0e0}");
        Assert.InRange(accepted, Trials / 10, Trials);
    }

    [Theory]
    [InlineData(1e-6, 30)]
    [InlineData(1.5, 3)]
    [InlineData(1.5, 400)]
    [InlineData(-4, 60)]
    [InlineData(50, 100)]
    public void TheExponentialHasBesselFunctionsForCoefficients(double a, int count)
    {
        double[] c = Paths.Of(typeof(SweptRate)).Fast(count, [a]);
        double first = 2;
        for (int n = 0; n < count; first *= a / 2 / ++n)
        {
            double sum = 0,
                term = first;
            for (int k = 1; k < 100; term *= a * a / (4.0 * k * (k + n)), k++)
            {
                sum += term;
            }

            Assert.Equal(n == 0 ? sum / 2 : sum, c[n], 2e-14 * Math.Abs(sum) + 1e-320);
        }
    }

    [Fact]
    public void LongOscillationsAreSwept()
    {
        double[] c = Paths.Of(typeof(SweptCos)).Fast(10_368, [1e4]);
        Assert.All((int[])[4, 5000, 10_000, 10_100], n => Assert.Equal(2 * SpecialFunctions.BesselJ(n, 1e4), c[n], 1e-12));
        Expansion airy = SweptAiry.ToExpansion(Paths.Of(typeof(SweptAiry)).Fast(20_480, [1e-9, 0]));
        Assert.Equal(SpecialFunctions.AiryAi(-1.0) / SpecialFunctions.AiryAi(-1000.0), airy.Evaluate(-1e-3), 1e-8);
        Expansion bessel = SweptBessel.ToExpansion(Paths.Of(typeof(SweptBessel)).Fast(384, [600, 100]), L: 600);
        Assert.Equal(SpecialFunctions.BesselJ(100, 110) / SpecialFunctions.BesselJ(100, 600), bessel.Evaluate(110), 1e-10);
    }

    [Theory]
    [InlineData(typeof(SweptRate), new[] { double.NaN })]
    [InlineData(typeof(SweptGaussian), new[] { 40.0, -1 })] // The condition cancels.
    [InlineData(typeof(SweptLaguerre), new[] { 0.6, 0 })] // It outgrows the weight.
    [InlineData(typeof(SweptExp), new[] { 1.0, 1.5 })] // The point is outside.
    [InlineData(typeof(SweptJacobi), new[] { 1.0, -1, 0 })]
    [InlineData(typeof(SweptWave), new[] { 0, Math.PI / 4 })] // Resonance.
    [InlineData(typeof(SweptWave), new[] { 0, 4001 * Math.PI / 4 })]
    [InlineData(typeof(SweptConstants), new[] { 1e-6 })] // 1 − cos(a) keeps four digits.
    [InlineData(typeof(SweptAiry), new[] { 0.0, 1 })]
    [InlineData(typeof(SweptRunge), new[] { -4.0 })] // Poles inside.
    [InlineData(typeof(SweptPower), new[] { 2.0, 1, 3 })] // A singular point inside.
    [InlineData(typeof(SweptBessel), new[] { 600, 100.5 })] // No analytic solution.
    [InlineData(typeof(SweptBessel), new[] { 2.404825557695773, 0 })] // The condition is at a zero.
    [InlineData(typeof(SweptKummer), new[] { 1.0, -1, -3 })] // Two analytic solutions.
    [InlineData(typeof(SweptKummer), new[] { 32, 0.3, -63.4 })] // The other solution is x^64.4, which looks analytic.
    public void WhatIsDoubtfulIsDeclined(Type equation, double[] p) => Assert.Null(Paths.Of(equation).Fast(8, p));

    [Fact]
    public void SpanOverloadsAllocateNothingOnceWarm()
    {
        double[] c = new double[3000],
            rates = [.. Enumerable.Range(1, 100).Select(i => i / 30.0)];
        double alpha = 0;
        Assert.Equal(
            0,
            Allocation.OnceWarm(() =>
            {
                SweptRate.Coefficients(c.AsSpan(0, 24), 1.5);
                SweptCos.Coefficients(c, 2000);
                SweptAiry.Coefficients(c, 1e-6, 0);
                SweptJacobi.Coefficients(c.AsSpan(0, 24), 1, alpha += 0.1, 0.5);
                SweptRate.CoefficientsBatch(30, c, rates);
            })
        );
    }

    /// <summary>Values over many orders of magnitude, with the special ones of each parameter among them.</summary>
    private static double Draw(string name, Random random)
    {
        double Magnitude(double from, double to) => Math.Pow(10, from + (to - from) * random.NextDouble());
        double sign = random.Next(2) * 2 - 1;
        return name switch
        {
            "alpha" or "beta" => random.Next(3) == 0 ? -0.5 + random.Next(2) * sign * Magnitude(-14, -2) : Magnitude(-2, 1.3) - 1,
            "lambda" => random.Next(3) == 0 ? sign * Magnitude(-10, -1) : Magnitude(-1, 1.3) - 0.5,
            "p" => random.Next(3) == 0 ? sign : 2 * random.NextDouble() - 1,
            "eps" => Magnitude(-4.5, 1),
            "L" or "w" => Magnitude(-1, 2.3),
            "m" => random.Next(3) == 0 ? 60 * random.NextDouble() : random.Next(2) * random.Next(60),
            "v" => random.Next(2) * sign * Magnitude(-3, 3),
            _ => sign
                * (
                    random.Next(5) == 0 ? random.Next(12)
                    : random.Next(8) == 0 ? Magnitude(-12, -2)
                    : Magnitude(-2, 2.3)
                ),
        };
    }
}

namespace FourierRec.Examples;

/// <summary>Two special functions on their whole domains, from their definitions alone. A table holds what is left beside the leading term.</summary>
internal static partial class WholeFunctions
{
    /// <summary>The modified Bessel function K₀, for x > 0.</summary>
    public static double K0(double x)
    {
        if (x <= 1)
        {
            double log = Math.Log(x);
            return Math.FusedMultiplyAdd(-log, NearI0.Table.Evaluate(x), NearK0.Table.Evaluate(x)) - log;
        }

        double lead = Math.Exp(-x) / Math.Sqrt(x);
        return Math.FusedMultiplyAdd(lead, x <= 4 ? MiddleK0.Table.Evaluate(x) : FarK0.Table.Evaluate(x), lead);
    }

    /// <summary>Dawson's integral, exp(−x²) times the integral of exp(t²) from 0 to x.</summary>
    public static double Dawson(double x) =>
        Math.Abs(x) switch
        {
            <= 1 => Math.FusedMultiplyAdd(x, NearDawson.Table.Evaluate(x), x),
            <= 3 and var size => (0.5 + MiddleDawson.Table.Evaluate(size)) / x,
            <= 7 and var size => (0.5 + OuterDawson.Table.Evaluate(size)) / x,
            var size => (0.5 + FarDawson.Table.Evaluate(size)) / x,
        };

    public static void Run()
    {
        double[] points = [.. Check.Grid(-4, 2.5, 200).Select(double.Exp10)];
        Check.Errors("relative error of K0 against its integral", points.Select(x => (K0(x) / K0ByIntegral(x)) - 1), 1e-13);
        Check.Errors("relative error of Dawson against Rybicki's sum", points.Select(x => (Dawson(x) / DawsonBySum(x)) - 1), 1e-11);
    }

    /// <summary>The integral of exp(−x cosh t) over t > 0, by the trapezoidal rule.</summary>
    private static double K0ByIntegral(double x) =>
        Math.Exp(-x) * (0.5 + Enumerable.Range(1, 1024).Sum(k => Math.Exp(-2 * x * Math.Pow(Math.Sinh(k / 128.0), 2)))) / 64;

    private static double DawsonBySum(double x) =>
        Enumerable.Range(-1000, 2000).Sum(k => Math.Exp(-Math.Pow(x - (((2 * k) + 1) / 4.0), 2)) / ((2 * k) + 1)) / Math.Sqrt(Math.PI);

    [Formula("BesselI(0, x) - 1"), Basis(Family.ChebyshevT, Interval = "[0, 1]", Map = "x^2"), CoefficientTable(Tolerance = 1e-17)]
    private static partial class NearI0;

    [Formula("BesselK(0, x) + log(x)*BesselI(0, x)")]
    [Basis(Family.ChebyshevT, Interval = "[0, 1]", Map = "x^2"), CoefficientTable(Tolerance = 1e-17)]
    private static partial class NearK0;

    [Formula("sqrt(x)*exp(x)*BesselK(0, x) - 1")]
    [Basis(Family.ChebyshevT, Interval = "[1, 4]", Map = "x/(x + 1/2)"), CoefficientTable(Tolerance = 5e-17)]
    private static partial class MiddleK0;

    [Formula("sqrt(x)*exp(x)*BesselK(0, x) - 1")]
    [Basis(Family.ChebyshevT, Interval = "[4, inf]", Map = "x/(x + 2)"), CoefficientTable(Tolerance = 5e-17)]
    private static partial class FarK0;

    [Formula("dawson(x)/x - 1"), Basis(Family.ChebyshevT, Interval = "[0, 1]", Map = "x^2"), CoefficientTable(Tolerance = 2e-17)]
    private static partial class NearDawson;

    [Formula("x*dawson(x) - 1/2"), Basis(Family.ChebyshevT, Interval = "[1, 3]"), CoefficientTable(Tolerance = 1e-16)]
    private static partial class MiddleDawson;

    [Formula("x*dawson(x) - 1/2"), Basis(Family.ChebyshevT, Interval = "[3, 7]", Map = "1/x"), CoefficientTable(Tolerance = 3e-16)]
    private static partial class OuterDawson;

    [Formula("x*dawson(x) - 1/2"), Basis(Family.ChebyshevT, Interval = "[7, inf]", Map = "1/x^2"), CoefficientTable(Tolerance = 2e-15)]
    private static partial class FarDawson;
}

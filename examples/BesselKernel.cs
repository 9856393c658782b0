namespace FourierRec.Examples;

/// <summary>A special-function kernel with no pasted numbers: the build computes the table of J₀ on [−8, 8].</summary>
[Formula("BesselJ(0, x)")]
[Basis(Family.ChebyshevT, Interval = "[-8, 8]")]
[CoefficientTable(Tolerance = 1e-17)]
internal static partial class BesselKernel
{
    public static void Run()
    {
        Console.WriteLine(Equation);
        Console.WriteLine(
            $"{Table.Coefficients.Length} coefficients, half of them exactly 0; what was left out is {Table.TruncationError:0.0e+0}"
        );
        Check.Errors("error against Bessel's integral", Check.Grid(0, 8).Select(x => Table.Evaluate(x) - ByIntegral(x)), 2e-15);
        new Plot("J₀ from a table that the build computed", Plot.Linear("x"), Plot.Linear("J₀(x)"))
            .Curve("Table.Evaluate", Check.Grid(0, 8, 200), Table.Evaluate)
            .Save("kernel");
    }

    /// <summary>The mean of cos(x sin θ) over a period, for which the trapezoidal rule converges geometrically.</summary>
    private static double ByIntegral(double x) => Enumerable.Range(0, 32).Average(k => Math.Cos(x * Math.Sin(Math.PI * k / 32)));
}

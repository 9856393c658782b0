using OxyPlot.Legends;

namespace FourierRec.Examples;

/// <summary>The Chebyshev series of exp(a x): its recurrence, its coefficients and their error.</summary>
[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class Exponential
{
    public static void Run()
    {
        const double A = 1.5;
        double[] c = Coefficients(41, a: A);
        double[] forward = Forward.From(c, Order, (n, row) => Row(n, row, a: A));

        Console.WriteLine(Recurrence);
        Console.WriteLine($"{"n", 4} {"c[n]", 26} {"run forward", 26}");
        foreach (int n in (int[])[0, 1, 2, 5, 10, 20, 40])
        {
            Console.WriteLine($"{n, 4} {c[n], 26:E15} {forward[n], 26:E15}");
        }

        Expansion f = Expand(a: A);
        Check.Errors($"error of {f.Length} terms against Math.Exp", Check.Grid(-1, 1).Select(x => f.Evaluate(x) - Math.Exp(A * x)), 1e-14);
        Check.Errors(
            "relative error of each c[n] against 2 I_n(a)",
            c.Select((value, n) => (value / ((n == 0 ? 1 : 2) * BesselI(n, A))) - 1),
            1e-13
        );

        new Plot("Chebyshev coefficients of exp(1.5 x)", Plot.Linear("n"), Plot.Decades("|c[n]|"), LegendPosition.TopLeft)
            .Decay("FourierRec", c)
            .Decay("the same recurrence, run forward", forward)
            .Save("exp-coefficients");
    }

    private static double BesselI(int n, double x)
    {
        double term = Enumerable.Range(1, n).Aggregate(1.0, (product, k) => product * x / (2 * k)),
            sum = 0;
        for (int k = 1; sum + term != sum; k++)
        {
            sum += term;
            term *= x * x / (4.0 * k * (n + k));
        }

        return sum;
    }
}

using OxyPlot.Legends;

namespace FourierRec.Examples;

/// <summary>A singularly perturbed boundary problem. The layer at 0 has width ε, and takes about 6/√ε terms.</summary>
[Ode("eps*y'' + y' + y = 0", Conditions = "y(0) = 0, y(1) = 1")]
[Basis(Family.ChebyshevT, Interval = "[0, 1]")]
internal static partial class BoundaryLayer
{
    public static void Run()
    {
        double[] points = [.. Check.Grid(-8, 0, 400).Select(power => Math.Pow(10, power))];
        var solutions = new Plot("ε y'' + y' + y = 0,  y(0) = 0,  y(1) = 1", Plot.Decades("x"), Plot.Linear("y"), LegendPosition.TopLeft);
        foreach (double eps in (double[])[1e-1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6])
        {
            Expansion y = Expand(eps);

            // Rounding x to the basis's variable moves y by up to 1e-16 times its slope, which is about 3/ε.
            Check.Errors(
                $"ε = {eps:0e+0}, {y.Length, 4} terms, error against the closed form",
                points.Select(x => y.Evaluate(x) - Exact(eps, x)),
                1e-14 / eps
            );
            solutions.Curve($"ε = {eps:0e+0}", points.Select(Math.Log10), power => y.Evaluate(Math.Pow(10, power)));
        }

        solutions.Save("layer-solutions");
        double[] c = Coefficients(200, eps: 1e-2);
        new Plot("Chebyshev coefficients of the layer, ε = 0.01", Plot.Linear("n"), Plot.Decades("|c[n]|"), LegendPosition.TopLeft)
            .Decay("FourierRec", c)
            .Decay(
                "the same recurrence, run forward",
                Forward.From(c, Order, (n, row) => Row(n, row, eps: 1e-2)).TakeWhile(u => Math.Abs(u) < 1e60)
            )
            .Save("layer-coefficients");
    }

    private static double Exact(double eps, double x)
    {
        double root = 1 + Math.Sqrt(1 - (4 * eps)),
            slow = -2 / root,
            fast = -root / (2 * eps);
        return (Math.Exp(slow * x) - Math.Exp(fast * x)) / (Math.Exp(slow) - Math.Exp(fast));
    }
}

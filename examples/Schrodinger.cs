using System.Numerics;

namespace FourierRec.Examples;

/// <summary>
/// A wave packet in a harmonic well, i·ψ_t = Hψ with H = (x² − ∂²)/2, by Crank and Nicolson's scheme. A step solves
/// (1 + i·dt·H/2) y = ψ, with the same factors every time, and 2y − ψ is the next ψ.
/// </summary>
[Ode("y + s*(x^2*y - y'') = psi", Forcing = "psi", Conditions = "y(-10) = 0, y(10) = 0")]
[Basis(Family.ChebyshevT, Interval = "[-10, 10]")]
internal static partial class Schrodinger
{
    private const int Terms = 128,
        Steps = 4000;
    private const double Start = 2,
        Step = Math.PI / 2 / Steps;

    public static void Run()
    {
        Complex[] psi = Array.ConvertAll(Project(x => Exact(x, 0).Real, Terms), c => (Complex)c),
            y = new Complex[Terms];
        ComplexSolver solver = Factor(Terms, s: new Complex(0, Step / 4));
        var plot = new Plot("A wave packet swings through a harmonic well", Plot.Linear("x"), Plot.Linear("Re ψ"));
        double worst = 0;
        for (int step = 1; step <= 2 * Steps; step++)
        {
            worst = Math.Max(worst, solver.Solve(y, psi: psi));
            for (int n = 0; n < Terms; n++)
            {
                psi[n] = (2 * y[n]) - psi[n];
            }

            if (step % (Steps / 2) == 0)
            {
                double t = step * Step;
                Expansion real = ToExpansion([.. psi.Select(c => c.Real)]),
                    imaginary = ToExpansion([.. psi.Select(c => c.Imaginary)]);

                // The scheme is of second order in the time step.
                Check.Errors(
                    $"t = {t / Math.PI:0.00} π, error against the coherent state",
                    Check.Grid(-10, 10).Select(x => (new Complex(real.Evaluate(x), imaginary.Evaluate(x)) - Exact(x, t)).Magnitude),
                    20 * Step * Step
                );
                plot.Curve($"t = {t / Math.PI:0.00} π", Check.Grid(-6, 6, 300), real.Evaluate);
            }
        }

        Check.Errors($"{2 * Steps} solves of {Terms} terms, the largest of their own estimates", [worst], 1e-9);
        plot.Save("schrodinger");
    }

    /// <summary>A displaced ground state keeps its shape, and moves like a classical particle.</summary>
    private static Complex Exact(double x, double t)
    {
        (double place, double momentum) = (Start * Math.Cos(t), -Start * Math.Sin(t));
        return Complex.Exp(new Complex(-Math.Pow(x - place, 2) / 2, (momentum * (x - (place / 2))) - (t / 2)));
    }
}

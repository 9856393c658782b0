using System.Numerics;
using OxyPlot.Legends;

namespace FourierRec.Examples;

/// <summary>
/// The stability of plane Poiseuille flow, U = 1 − x². A disturbance y(x)·exp(iα(z − ct)) grows if Im c &gt; 0, and s stands for i·α·Re.
/// </summary>
[Ode(
    "y'''' - 2*alpha^2*y'' + alpha^4*y = s*((1 - x^2 - c)*(y'' - alpha^2*y) + 2*y)",
    Eigenvalue = "c",
    Conditions = "y(-1) = y(1) = 0, y'(-1) = y'(1) = 0"
)]
[Basis(Family.ChebyshevT)]
internal static partial class OrrSommerfeld
{
    public static void Run()
    {
        ComplexEigenpair[] modes = Eigenpairs(50, near: new Complex(0.6, -0.2), alpha: 1, s: new Complex(0, 10000));
        ComplexEigenpair[] growing = [.. modes.Where(mode => mode.Value.Imaginary > 0)];
        Check.That(growing.Length == 1, $"at Re = 10,000 one of {modes.Length} modes grows: c = {growing[0].Value:F14}");

        // Both figures are Orszag's (1971), to the digits that he gives.
        Check.Errors(
            "difference from 0.23752649 + 0.00373967i",
            [(growing[0].Value - new Complex(0.23752649, 0.00373967)).Magnitude],
            1e-8
        );
        Complex critical = Eigenpairs(1, near: 0.26, alpha: 1.02056, s: new Complex(0, 1.02056 * 5772.22))[0].Value;
        Check.Errors("at Re = 5772.22 and α = 1.02056 the flow is neutral, Im c", [critical.Imaginary], 1e-8);

        new Plot("The Orr–Sommerfeld spectrum, Re = 10,000, α = 1", Plot.Linear("Re c"), Plot.Linear("Im c"), LegendPosition.BottomLeft)
            .Points("decaying", modes.Except(growing).Select(mode => (mode.Value.Real, mode.Value.Imaginary)))
            .Points("growing", growing.Select(mode => (mode.Value.Real, mode.Value.Imaginary)))
            .Save("orr-sommerfeld");
    }
}

using System.Numerics;

namespace FourierRec.Examples;

/// <summary>
/// Moves a wave packet round a ring of sites in one step of any length: exp(−iHt) ψ = Σ c_n T_n(H) ψ, where c_n are the
/// Chebyshev coefficients of exp(−itx) and the hopping Hamiltonian H has its spectrum in [−1, 1].
/// </summary>
[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class WavePacket
{
    private const int Sites = 512;

    public static void Run()
    {
        Complex[] start = OnRing(j => Complex.Exp(new Complex(-Math.Pow((j - 60) / 10.0, 2), 0.8 * j)));
        double norm = Norm(start);
        start = OnRing(j => start[j] / norm);

        var packets = new Plot("A wave packet, each time reached in one step", Plot.Linear("site"), Plot.Linear("|ψ|²"));
        var decay = new Plot(
            "Chebyshev coefficients of exp(−i t x)",
            Plot.Linear("n"),
            Plot.Decades("|c[n]|"),
            OxyPlot.Legends.LegendPosition.BottomLeft
        );
        IEnumerable<double> sites = Check.Grid(0, Sites - 1, Sites - 1);
        packets.Curve("t = 0", sites, j => Math.Pow(start[(int)j].Magnitude, 2));
        foreach (double t in (double[])[150, 300, 450])
        {
            ComplexExpansion series = Expand(a: new Complex(0, -t));
            Complex[] state = Propagate(series.Coefficients, start),
                exact = ByPlaneWaves(t, start);
            Check.Errors($"t = {t}, {series.Length} terms, change of the norm", [Norm(state) - 1], 1e-13);
            Check.Errors($"t = {t}, error against the sum of plane waves", [Norm(OnRing(j => state[j] - exact[j]))], 1e-12);
            packets.Curve($"t = {t}", sites, j => Math.Pow(state[(int)j].Magnitude, 2));
            decay.Decay($"t = {t}", series.Coefficients.ToArray().Select(Complex.Abs));
        }

        packets.Save("propagator-packet");
        decay.Save("propagator-coefficients");
    }

    private static Complex[] Propagate(ReadOnlySpan<Complex> c, Complex[] start)
    {
        // T_(−1) = T_1 lets the three-term recurrence start at n = 0.
        Complex[] previous = OnRing(j => Hamiltonian(start, j)),
            current = start,
            sum = new Complex[Sites];
        foreach (Complex coefficient in c)
        {
            sum = OnRing(j => sum[j] + (coefficient * current[j]));
            (previous, current) = (current, OnRing(j => (2 * Hamiltonian(current, j)) - previous[j]));
        }

        return sum;
    }

    private static Complex Hamiltonian(Complex[] state, int j) => -(state[(j + 1) % Sites] + state[(j + Sites - 1) % Sites]) / 2;

    /// <summary>The plane wave exp(ikj) has the energy −cos k.</summary>
    private static Complex[] ByPlaneWaves(double t, Complex[] start)
    {
        Complex[] roots = OnRing(j => Complex.FromPolarCoordinates(1, 2 * Math.PI * j / Sites));
        Complex[] waves = OnRing(k =>
            Sum(j => start[j] / roots[j * k % Sites]) * Complex.FromPolarCoordinates(1.0 / Sites, t * roots[k].Real)
        );
        return OnRing(j => Sum(k => waves[k] * roots[j * k % Sites]));
    }

    private static Complex[] OnRing(Func<int, Complex> value) => [.. Enumerable.Range(0, Sites).Select(value)];

    private static Complex Sum(Func<int, Complex> term) => OnRing(term).Aggregate(Complex.Add);

    private static double Norm(Complex[] state) => Math.Sqrt(state.Sum(z => z.Magnitude * z.Magnitude));
}

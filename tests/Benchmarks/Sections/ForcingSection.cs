namespace FourierRec.Benchmarks;

internal sealed unsafe record ForcingSection() : Section("forcing", "Helmholtz's equation against LAPACK's tridiagonal solver", Rank: 3)
{
    private const double K = 7.5,
        SolveTarget = 1.5,
        FactorTarget = 0.5;

    public override void Run(Report report)
    {
        Report.Header(
            "Terms",
            "`Solve`",
            "`dgttrs`",
            "Faster by",
            "Target",
            "`Factor` + `Solve`",
            "Fill, `dgttrf`, `dgttrs`",
            "Faster by",
            "Target",
            "Difference"
        );
        foreach (int count in (int[])[64, 512, 4096, 65536, 1_000_000])
        {
            Compare(report, count);
        }
    }

    private static void Compare(Report report, int count)
    {
        double[] f = Helmholtz.Project(x => Math.Exp(Math.Sin(3 * x)), count),
            u = new double[count];
        Helmholtz.Solver solver = Helmholtz.Factor(count, k: K);
        var peer = new Tridiagonal(count);
        double k = K;
        peer.Factor(K);
        double[] times = Timing.Best(
            () => solver.Solve(u, a: 0, b: 1, f: f),
            () => peer.Solve(f),
            () => Helmholtz.Factor(count, k: k += 1e-9).Solve(u, a: 0, b: 1, f: f),
            () =>
            {
                peer.Factor(k);
                peer.Solve(f);
            }
        );

        long before = GC.GetAllocatedBytesForCurrentThread();
        _ = solver.Solve(u, a: 0, b: 1, f: f);
        report.Check(GC.GetAllocatedBytesForCurrentThread() == before, "Solve allocates.");

        // The peer's rows are the even ones of ours, so it must give our even coefficients from our first.
        double[] side = new double[count];
        for (int i = 0; 2 * i + 4 < count; i++)
        {
            int n = 2 * i + 2;
            side[i] = (i == 0 ? 2 * (f[0] + K * K * u[0]) : f[n - 2]) * Below(n) + f[n] * Middle(n) + f[n + 2] * Above(n);
        }

        peer.Factor(K);
        peer.Solve(side);
        Report.Row(
            $"{count:N0}",
            Report.Time(times[0]),
            Report.Time(times[1]),
            Report.Ratio(times[1] / times[0]),
            Report.Verdict($"{SolveTarget}×", times[1] / times[0] >= SolveTarget),
            Report.Time(times[2]),
            Report.Time(times[3]),
            Report.Ratio(times[3] / times[2]),
            Report.Verdict($"{FactorTarget}×", times[3] / times[2] >= FactorTarget),
            report.Agreement([.. Enumerable.Range(1, 24).Select(i => u[2 * i])], peer.Solution, 1e-13)
        );
    }

    /// <summary>The weights of terms n − 2, n and n + 2 in term n of a second antiderivative.</summary>
    private static double Below(double n) => 1 / (4 * n * (n - 1));

    private static double Middle(double n) => -1 / (2 * (n * n - 1));

    private static double Above(double n) => 1 / (4 * n * (n + 1));

    /// <summary>The peer has no conditions to meet, no right side to form and no error to estimate.</summary>
    private sealed class Tridiagonal(int size)
    {
        private readonly double[] numbers = new double[5 * size];
        private readonly int[] pivots = new int[size];

        public ReadOnlySpan<double> Solution => numbers.AsSpan(4 * size);

        public void Factor(double k)
        {
            int n = size,
                info;
            fixed (double* lower = numbers)
            fixed (int* order = pivots)
            {
                double* diagonal = lower + n,
                    upper = diagonal + n;
                for (int i = 0; i < n; i++)
                {
                    (lower[i], diagonal[i], upper[i]) = (
                        -k * k * Below(2 * i + 4),
                        1 - k * k * Middle(2 * i + 2),
                        -k * k * Above(2 * i + 2)
                    );
                }

                Native.FactorTridiagonal(&n, lower, diagonal, upper, upper + n, order, &info);
            }
        }

        public void Solve(double[] side)
        {
            (int n, int one, byte plain) = (size, 1, (byte)'N');
            int info;
            side.CopyTo(numbers, 4 * size);
            fixed (double* first = numbers)
            fixed (int* order = pivots)
            {
                Native.SolveTridiagonal(&plain, &n, &one, first, first + n, first + 2 * n, first + 3 * n, order, first + 4 * n, &n, &info);
            }
        }
    }
}

[Ode("y'' - k^2*y = f", Forcing = "f", Conditions = "y(-1) = a, y(1) = b"), Basis(Family.ChebyshevT)]
internal static partial class Helmholtz;

namespace FourierRec.Benchmarks;

internal sealed unsafe record EigenSection() : Section("eigen", "Ten eigenvalues of the quartic oscillator against LAPACK's dggev", Rank: 3)
{
    private const double Half = 6,
        Target = 10,
        Accuracy = 1e-12;
    private const int Count = 10;

    public override void Run(Report report)
    {
        double[] ours = [.. Quartic.Eigenpairs(Count, near: 0).Select(pair => pair.Value)];
        double Error(int size) => Peer(Pencil(size), size, withVectors: false).Zip(ours, (a, b) => Math.Abs(a / b - 1)).Max();
        int size = Enumerable.Range(10, 100).Select(half => 2 * half).First(size => Error(size) <= Accuracy);
        double[] pencil = Pencil(size);
        double[] times = Timing.Best(
            () => Quartic.Eigenpairs(Count, near: 0),
            () => Peer(pencil, size, withVectors: true),
            () => Peer(pencil, size, withVectors: false)
        );
        Report.Header("`dggev`", "Size", "`Eigenpairs`", "LAPACK", "Faster by", "Target", "Difference");
        for (int i = 1; i <= 2; i++)
        {
            Report.Row(
                i == 1 ? "With eigenvectors" : "Eigenvalues only",
                $"{size}",
                Report.Time(times[0]),
                Report.Time(times[i]),
                Report.Ratio(times[i] / times[0]),
                Report.Verdict($"{Target}×", times[i] / times[0] >= Target),
                report.Agreement(ours, Peer(pencil, size, i == 1), Accuracy)
            );
        }
    }

    /// <summary>A and then B, by columns: two rows of conditions, and the equation integrated twice.</summary>
    private static double[] Pencil(int size)
    {
        static double[] Map(double[] c, Func<Func<int, double>, int, double> term) =>
            [.. c.Select((_, n) => term(k => Math.Abs(k) < c.Length ? c[Math.Abs(k)] : 0, n))];
        static double[] Integral(double[] c) => Map(c, (u, n) => n == 0 ? 0 : Half * (u(n - 1) - u(n + 1)) / (2 * n));
        static double[] TimesX(double[] c) => Map(c, (u, n) => Half * (u(n - 1) + u(n + 1)) / 2);
        double[] pencil = new double[2 * size * size];
        for (int j = 0; j < size; j++)
        {
            double[] unit = new double[size + 8];
            unit[j] = j == 0 ? 2 : 1;
            double[] potential = Integral(Integral(TimesX(TimesX(TimesX(TimesX(unit)))))),
                weight = Integral(Integral(unit));
            (pencil[j * size], pencil[j * size + 1]) = (1, 1 - j % 2 * 2);
            for (int n = 2; n < size; n++)
            {
                (pencil[j * size + n], pencil[(size + j) * size + n]) = (potential[n] - unit[n], weight[n]);
            }
        }

        return pencil;
    }

    private static double[] Peer(double[] pencil, int size, bool withVectors)
    {
        double[] memory = [.. pencil, .. new double[size * (size + 67)]];
        (int n, int workLength, byte no, byte right) = (size, 64 * size, (byte)'N', (byte)(withVectors ? 'V' : 'N'));
        int info;
        fixed (double* a = memory)
        {
            double* b = a + n * n,
                vectors = b + n * n,
                real = vectors + n * n,
                beta = real + 2 * n;
            Native.Eigenvalues(&no, &right, &n, a, &n, b, &n, real, real + n, beta, null, &n, vectors, &n, beta + n, &workLength, &info);
        }

        int first = 3 * size * size;
        return
        [
            .. Enumerable
                .Range(first, size)
                .Select(i => memory[i] / memory[i + 2 * size])
                .Where(double.IsFinite)
                .OrderBy(Math.Abs)
                .Take(Count),
        ];
    }
}

[Ode("-y'' + x^4*y = E*y", Eigenvalue = "E", Conditions = "y(-6) = 0, y(6) = 0"), Basis(Family.ChebyshevT, Interval = "[-6, 6]")]
internal static partial class Quartic;

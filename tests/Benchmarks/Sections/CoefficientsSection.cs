namespace FourierRec.Benchmarks;

internal sealed record CoefficientsSection() : Section("coefficients", "the span overloads against sampling and a planned DCT", Rank: 1)
{
    private delegate void Ours(Span<double> destination);

    public override void Run(Report report)
    {
        Report.Header("Work", "FourierRec", "Peer + FFTW", "Faster by", "Target", "Difference", "Peer + Math.NET");
        Compare(report, "`Exp`, a = 1.5, 24", 1.5, 24, (-1, 1), c => Exp.Coefficients(c, a: 1.5), [new Exponential(1.5)]);
        Compare(report, "`Cos`, w = 10⁴, 10,368", 2, 10_368, (-1, 1), c => Cos.Coefficients(c, w: 1e4), [new Cosine(1e4)], allowed: 1e-10);
        Compare(report, "`Erf`, 48", 1, 48, (-3, 3), Erf.Coefficients, [new ErrorFunction()]);
        Compare(report, "`BesselJ0`, L = 20, 40", 1, 40, (0, 20), c => BesselJ0.Coefficients(c, L: 20), [new Bessel0()]);

        double end = Native.Jn(100, 600);
        Compare(
            report,
            "J₁₀₀ on [0, 600], 384",
            5,
            384,
            (0, 600),
            c => BesselJ.Coefficients(c, end: end, nu: 100),
            [new Bessel(100)],
            allowed: 1e-11
        );

        report.Attempt(() =>
        {
            _ = Native.IgnoreErrors();
            double left = Native.AiryAi(-1000);
            Compare(
                report,
                "`AiryTiny`, ε = 10⁻⁹, 20,480",
                2,
                20_480,
                (-1, 1),
                c => Airy.Coefficients(c, eps: 1e-9, left: left, right: 0),
                [new AiryFunction(1000)],
                allowed: 1e-9
            );
        });

        double[] rates = [.. Enumerable.Range(0, 1024).Select(i => 0.5 + 2.0 * i / 1023)];
        Compare(
            report,
            "`CoefficientsBatch`, `Exp`, 24, per set",
            5,
            24,
            (-1, 1),
            c => Exp.CoefficientsBatch(24, c, rates),
            Array.ConvertAll(rates, a => new Exponential(a))
        );
    }

    /// <summary>One row. The allowed difference is mostly the peer's: it rounds each point, and the function's slope amplifies that.</summary>
    private static void Compare<TFunction>(
        Report report,
        string work,
        double target,
        int count,
        (double From, double To) interval,
        Ours ours,
        TFunction[] functions,
        double allowed = 1e-13
    )
        where TFunction : struct, IFunction
    {
        using var transform = new Transform(count, interval.From, interval.To);
        var result = new double[count * functions.Length];
        double[] times = Timing.Best(
            () => ours(result),
            () =>
            {
                foreach (TFunction function in functions)
                {
                    _ = transform.ByFftw(function);
                }
            },
            () => transform.ByMathNet(functions[0])
        );

        double[] theirs = [.. functions.SelectMany(function => transform.ByFftw(function).ToArray()), .. transform.ByMathNet(functions[0])];
        double ratio = times[1] / times[0];
        Report.Row(
            work,
            Report.Time(times[0] / functions.Length),
            Report.Time(times[1] / functions.Length),
            Report.Ratio(ratio),
            Report.Verdict($"{target}×", ratio >= target),
            report.Agreement([.. result, .. result.AsSpan(0, count)], theirs, allowed),
            Report.Time(times[2])
        );
    }

    private readonly struct Exponential(double rate) : IFunction
    {
        public double At(double x) => Math.Exp(rate * x);
    }

    private readonly struct Cosine(double frequency) : IFunction
    {
        public double At(double x) => Math.Cos(frequency * x);
    }

    private readonly struct ErrorFunction : IFunction
    {
        public double At(double x) => Native.Erf(x);
    }

    private readonly struct Bessel0 : IFunction
    {
        public double At(double x) => Native.J0(x);
    }

    private readonly struct Bessel(int order) : IFunction
    {
        public double At(double x) => Native.Jn(order, x);
    }

    private readonly struct AiryFunction(double stretch) : IFunction
    {
        public double At(double x) => Native.AiryAi(stretch * x);
    }
}

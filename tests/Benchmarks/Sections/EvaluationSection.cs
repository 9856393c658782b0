namespace FourierRec.Benchmarks;

internal sealed record EvaluationSection() : Section("evaluate", "Expansion.Evaluate on 4,096 points against gsl_cheb_eval", Rank: 2)
{
    private const double Target = 10;

    public override void Run(Report report)
    {
        Report.Header("Series", "FourierRec", "GSL", "Faster by", "Target", "Difference");
        Compare(report, "`Exp`, 24 terms", Exp.ToExpansion(Exp.Coefficients(24, a: 1.5)));
        Compare(report, "`Erf`, 48 terms", Erf.ToExpansion(Erf.Coefficients(48)));
        Compare(report, "`Cos`, w = 100, 160 terms", Cos.ToExpansion(Cos.Coefficients(160, w: 100)));
    }

    private static unsafe void Compare(Report report, string name, Expansion expansion)
    {
        var random = new Random(1);
        double[] x = [.. Enumerable.Range(0, 4096).Select(_ => expansion.Origin + expansion.Scale * (2 * random.NextDouble() - 1))];
        double[] ours = new double[x.Length],
            theirs = new double[x.Length],
            doubled = [2 * expansion.Coefficients[0], .. expansion.Coefficients[1..]];
        double[] times = Timing.Best(
            () => expansion.Evaluate(x, ours),
            () =>
            {
                fixed (double* coefficients = doubled)
                {
                    var series = new Native.ChebyshevSeries
                    {
                        Coefficients = coefficients,
                        Order = doubled.Length - 1,
                        From = expansion.Interval.From,
                        To = expansion.Interval.To,
                    };
                    for (int i = 0; i < x.Length; i++)
                    {
                        theirs[i] = Native.ChebyshevEvaluate(&series, x[i]);
                    }
                }
            }
        );

        double ratio = times[1] / times[0];
        Report.Row(
            name,
            Report.Time(times[0]),
            Report.Time(times[1]),
            Report.Ratio(ratio),
            Report.Verdict($"{Target}×", ratio >= Target),
            report.Agreement(ours, theirs, 1e-13)
        );
    }
}

using FourierRec.Generator.Model;

namespace FourierRec.Generator.Precision;

/// <summary>From which length on the solutions of a recurrence show how they behave at infinity.</summary>
internal static class Onset
{
    /// <summary><see cref="Sequence.Growth"/> looks back to a sixth of the length.</summary>
    private const int Margin = 6;
    private const int LogOfFarthest = 10;

    /// <summary>Past the roots of the coefficients, and past the last change in the shape of their Newton polygon.</summary>
    public static int Of(NumericProblem problem)
    {
        // Against the size of the polynomials, which grows by 2^slope·n^power a step, term k is about 2^Log·n^Degree.
        (double slope, double power) = problem.Basis.Family switch
        {
            FamilyKind.Hermite or FamilyKind.HermiteE => (0.5, 0.5),
            FamilyKind.Bessel => (1 + problem.Radius.Log2, 1),
            _ => (problem.Radius.Log2, 0),
        };
        List<(int K, double Log, double Degree)> points = [];
        double log = 2;
        foreach ((Algebra.Factored term, int k) in problem.Recurrence.Terms.Select((term, k) => (term, k)).Where(pair => !pair.term.IsZero))
        {
            var factors = term.Factors.Select(f => (Value: problem.Numbers.Of(f.Factor, Symbols.Index), f.Power)).ToList();
            log = factors.Select(f => f.Value.LogOfLargestRoot).Append(log).Max();
            points.Add((k, ((BigFloat)term.Constant).Log2 + factors.Sum(f => f.Power * f.Value[f.Value.Degree].Log2) - (k * slope), factors.Sum(f => f.Power * f.Value.Degree) - (k * power)));
        }

        foreach (var (a, c) in points.SelectMany(a => points.Where(c => c.K > a.K), (a, c) => (a, c)))
        {
            Cross(c.Log - a.Log, c.Degree - a.Degree);
            foreach (var b in points.Where(b => a.K < b.K && b.K < c.K))
            {
                (int left, int right) = (b.K - a.K, c.K - b.K);
                Cross(((left + right) * b.Log) - (right * a.Log) - (left * c.Log), ((left + right) * b.Degree) - (right * a.Degree) - (left * c.Degree));
            }
        }

        return Margin << (int)Math.Ceiling(Math.Min(log, LogOfFarthest));

        // Where 2^logRatio·n^degree passes 1.
        void Cross(double logRatio, double degree) => log = degree == 0 ? log : Math.Max(log, -logRatio / degree);
    }
}

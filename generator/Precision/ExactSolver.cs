using FourierRec.Generator.Algebra;
using Rationals;

namespace FourierRec.Generator.Precision;

/// <summary>
/// Solves the recurrence, the head rows and the conditions in rational arithmetic, where no infinite sum stands in the way: the series
/// ends, or the conditions name finitely many coefficients and leave no freedom.
/// </summary>
internal static class ExactSolver
{
    private const long Budget = Work.DefaultBudget / 3;

    /// <summary>The first coefficients of the solution that an attempt found, or null if they are not shown to be rational.</summary>
    public static Rational[]? Solve(Attempt attempt, int count)
    {
        NumericProblem rounded = attempt.Problem;
        Sequence found = attempt.Sequences[0];
        bool isFinite = rounded
            .Conditions.SelectMany(condition => condition.Terms)
            .All(term => term.Point is not Scalar t || (t.IsZero && rounded.Basis.Family == Model.FamilyKind.Taylor));
        if (
            !rounded.Numbers.AllRational
            || rounded.Source.Conditions.Any(condition => Quadrature.IsUnknown(condition.Value))
            || rounded.Basis.Orthonormal
            || !(found.Ends || isFinite)
        )
        {
            return null;
        }

        try
        {
            using Work work = Work.Begin(Budget);
            NumericProblem problem = rounded.At(0);
            var sweep = new Sweep(problem);
            sweep.ExtendTo(
                Math.Max(problem.LeastLength, found.Ends ? Array.FindLastIndex(found.Entries, c => !c.IsZero) + problem.Order + 2 : 32)
            );
            if (Fit(problem, sweep, found.Ends) is not { } solution)
            {
                return null;
            }

            if (!found.Ends && count > sweep.Length)
            {
                sweep.ExtendTo(count);
                solution = Fit(problem, sweep, false);
            }

            return solution is null
                ? null
                : [.. Enumerable.Range(0, count).Select(n => n < sweep.Length ? solution.Entries[n].Fraction : 0)];
        }
        catch (WorkExceededException)
        {
            return null;
        }
    }

    private static Sequence? Fit(NumericProblem problem, Sweep sweep, bool ends)
    {
        Sequence[] sequences = [.. sweep.Sequences().Where(sequence => sequence.Ends || !ends)];
        NoisySystem system = new ConditionFit(problem, sequences, -BigFloat.ZeroMagnitude).Solve(problem.Conditions);
        return system is { Solution: { } weights, Kernel.Count: 0 } ? Sequence.Combine(weights, sequences, problem, sweep.Length) : null;
    }
}

using System.Numerics;
using FourierRec.Bases;
using FourierRec.Internal;
using FourierRec.Numbers;
using FourierRec.Solving.Analysis;

namespace FourierRec.Solving;

/// <summary>Finds the solution that is meant, in the first class of functions that has one, or refuses. It lives in its caller's scratch scope.</summary>
internal ref struct GeneralSolver(Problem problem, Block<Complex> p, bool isComplex)
{
    public readonly Setting Setting = new(problem, p, isComplex);

    private SolutionClass? kind;

    /// <summary>Whether the solution last found is analytic on the whole domain.</summary>
    public readonly bool IsAnalytic => kind?.IsAnalytic ?? false;

    /// <summary>The first coefficients, all within a double's range. Those missing from the result are zero.</summary>
    public Span<Coefficient> Coefficients(int count)
    {
        Solution solution = Solve(new(count, 1024, WantsEstimate: false));
        while (solution.Cover < count && !HasEnded(solution))
        {
            solution = Solve(new(count, (int)Math.Min(32L * solution.Cover, count), WantsEstimate: false));
        }

        Span<Coefficient> coefficients = solution.Coefficients.Span[..solution.Cover];
        for (int n = 0; n < coefficients.Length; n++)
        {
            if (coefficients[n].Bits > 1023 && !Complex.IsFinite(coefficients[n].Value))
            {
                throw Refusals.Overflow(n);
            }
        }

        return coefficients;
    }

    public Solution Solve(Request request)
    {
        bool isFirst = kind is null;
        Solution solution = Try(kind ?? SolutionClass.Analytic(Setting), request);
        bool mayExist = HasNone(solution) && Setting.Shape.AllowsExceptions(Setting.Basis);
        bool isImpostor = isFirst && IsImpostor(solution);
        if (isFirst && (HasNone(solution) || isImpostor || IsOnlyNearlyAnalytic(solution)) && HasSingularEnd())
        {
            Solution singular = Try(SolutionClass.Under(Setting.Problem.Endpoints, Setting), request);
            (solution, isImpostor) = (
                singular.IsSolved || !solution.IsSolved ? singular : solution,
                isImpostor && (HasNone(singular) || Setting.Shape.ExcludesAllInside(Setting.Basis))
            );
        }

        if (isImpostor)
        {
            (solution, kind) = (new(Verdict.NotInClass), null);
        }

        if (kind is null && mayExist)
        {
            solution = Exceptional(request) ?? solution;
        }

        if (
            kind is null
            && HasNone(solution)
            && HasOnlyCoefficientConditions()
            && SolutionClass.WithCoefficients(Setting) is SolutionClass widest
        )
        {
            solution = Try(widest, request);
        }

        return !solution.IsSolved ? throw Refusals.Of(solution.Verdict, Setting)
            : solution.Sensitivity <= Limits.Sensitivity ? solution.Finish(Setting.Basis)
            : throw Refusals.Sensitive(solution.Sensitivity);
    }

    private static bool HasNone(in Solution solution) => solution.Verdict is Verdict.Conflicting or Verdict.NotInClass or Verdict.Resonant;

    /// <summary>Whether a nonzero solution passed as analytic only because it is too small to see where it is not.</summary>
    private readonly bool IsImpostor(in Solution solution) =>
        solution.IsSolved
        && Setting.Shape.IsConstrained
        && !double.IsNegativeInfinity(Setting.Inputs.Values.Span.LargestBits())
        && !Setting.Shape.AllowsExceptions(Setting.Basis);

    /// <summary>Whether a singular part is there, faint but not put down to the rounding of the inputs.</summary>
    private readonly bool IsOnlyNearlyAnalytic(in Solution solution) =>
        solution.Defect > 0 && (solution.Defect < 1e-19 || Setting.Inputs.AreExact);

    private Solution Try(in SolutionClass candidate, Request request)
    {
        Solution solution = new Ladder(Setting, candidate, request).Climb();
        kind = solution.IsSolved ? candidate : kind;
        return solution;
    }

    /// <summary>Looks again for an analytic solution. One that vanishes to a high order, or decays at infinity by exception, may rise long after the others have fallen.</summary>
    private Solution? Exceptional(Request request)
    {
        int latest =
            Setting.Shape.LeastLength() >= 10 ? 16384
            : Setting.Shape.Outgrowing(Setting.Basis, 1) > 0 ? 4096
            : 0;
        for (int earliest = 0; earliest <= latest; earliest = Math.Max(4 * earliest, 256))
        {
            if (
                new Ladder(Setting, SolutionClass.Analytic(Setting), request).Widened(earliest) is SolutionClass widened
                && Try(widened, request) is var solution
                && !HasNone(solution)
            )
            {
                return solution.IsSolved ? solution : null;
            }
        }

        return null;
    }

    /// <summary>Whether a series that has converged has also underflowed.</summary>
    private readonly bool HasEnded(in Solution solution)
    {
        bool ended = IsAnalytic || Setting.Basis.Support == Support.Line;
        foreach (Coefficient c in solution.Coefficients.Span[(solution.Cover - 2 * Setting.Band - 2)..])
        {
            ended &= c.Bits < Solution.UnderflowBits;
        }

        return ended;
    }

    private readonly bool HasSingularEnd()
    {
        bool found = false;
        foreach (SingularPoint point in Setting.Shape.Singularities)
        {
            found |= SolutionClass.IsEnd(Setting.Basis, point.Point);
        }

        return found;
    }

    private readonly bool HasOnlyCoefficientConditions()
    {
        bool only = Setting.Inputs.Terms.Length > 0 && Setting.Shape.IsConstrained && Setting.Basis.Support != Support.None;
        foreach (ConditionTerm<Wide> term in Setting.Inputs.Terms)
        {
            only &= term.IsCoefficient;
        }

        return only;
    }
}

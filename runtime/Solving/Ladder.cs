using FourierRec.Internal;
using FourierRec.Numbers;
using FourierRec.Solving.Analysis;
using FourierRec.Solving.Linear;

namespace FourierRec.Solving;

/// <summary>
/// Solves a problem in one class of functions at rising precision, until two runs with different roundings and lengths
/// agree. Precision is what cures conditions that cancel, and what tells a small pivot from a zero one.
/// </summary>
internal ref struct Ladder
{
    /// <summary>The cut for the common case, which leaves a double's precision after the losses that it allows.</summary>
    private const int QuickBits = 84;

    /// <summary>Two results that agree this well are both right to a double's precision.</summary>
    private const double AgreementBits = -51;

    /// <summary>A pivot that costs more than this could turn the rounding of a double into more than <see cref="Limits.Sensitivity"/>.</summary>
    private const double SmallPivotBits = 28;

    private readonly Setting setting;
    private readonly SolutionClass kind;
    private readonly Request request;
    private readonly bool isComplex;
    private readonly int least;
    private Plan plan;

    public Ladder(in Setting setting, in SolutionClass kind, Request request)
    {
        (this.setting, this.kind, this.request, isComplex) = (setting, kind, request, setting.IsComplex);
        foreach (SingularPoint point in setting.Shape.Singularities)
        {
            foreach (Root exponent in point.Exponents)
            {
                isComplex |= !kind.IsAnalytic && !Shape.IsOnAxis(exponent.Value);
            }
        }

        least = Math.Max(setting.Shape.LeastLength(), kind.Freed.To);
        foreach (ConditionTerm<Wide> term in setting.Inputs.Terms)
        {
            least = Math.Max(least, term.Order);
        }

        least = Math.Min(least, Limits.Length) + 2 * setting.Band + 4;
    }

    /// <summary>The analytic class with as many columns freed as there are other solutions, from where its own start to fall steeply, or later.</summary>
    public readonly SolutionClass? Widened(int earliest) =>
        Support(Rung.At(1, isComplex), 30) is int support && Math.Max(Math.Max(support, least), earliest) is int from
            ? kind with
            {
                Freed = (from, from + Math.Max(setting.Shape.Band - kind.Free, 0)),
            }
            : null;

    public Solution Climb()
    {
        if (setting.Basis.Support != Bases.Support.None && setting.Shape.Equation.RateBits() > Limits.RateBits)
        {
            return new(Verdict.TooLong);
        }

        if (kind.IsAnalytic && Quick() is { Verdict: Verdict.Solved or Verdict.TooLong } quick)
        {
            return quick;
        }

        Solution best = new(Verdict.TooLong);
        (Rung? bestRung, Plan bestPlan) = (null, plan);
        for (int level = 1; level <= Rung.Highest; level++)
        {
            Rung rung = Rung.At(level, isComplex);
            Solution solution = Run(rung, rung.Precision - 12, setting.Inputs);
            if (solution.Verdict is Verdict.TooLong or Verdict.TooFar or Verdict.TooFew or Verdict.Conflicting or Verdict.NotInClass)
            {
                best = bestRung is not null || (level > 1 && solution.Verdict is Verdict.TooLong or Verdict.TooFar) ? best : solution;
                break;
            }

            Solution check =
                solution.IsSolved && solution.ErrorBits <= AgreementBits
                    ? rung.Solve(setting, kind, setting.Inputs, plan.Longer, noisy: true)
                    : new(Verdict.Imprecise);
            if (solution.IsSolved && solution.Distance(check, setting) <= AgreementBits)
            {
                // Tiny coefficients that a slower solution's rounding covers are worth one more rung, and in a power series all of them.
                (best, bestRung, bestPlan) = (solution, rung, plan);
                if (
                    (level > 1 && setting.Basis.Support != Bases.Support.None)
                    || solution.LocalDistance(check, setting) <= AgreementBits + 4
                )
                {
                    break;
                }
            }
            else if (bestRung is null)
            {
                best = solution.IsSolved ? new(Verdict.Imprecise) : solution;
            }
        }

        return bestRung is null ? best : best with { Sensitivity = Sensitivity(best, bestRung, bestPlan) };
    }

    /// <summary>Doubles, with the inputs rounded another way, against double-doubles: one comparison bounds all the errors.</summary>
    private Solution Quick()
    {
        bool exact = setting.Inputs.AreExact;
        Solution rough = Run(
            Rung.At(0, isComplex),
            QuickBits,
            exact ? setting.Inputs : setting.Inputs.Rerounded(setting.Problem, setting.IsComplex)
        );
        if (!rough.IsSolved)
        {
            return rough;
        }

        plan = plan with { Support = plan.Support + 1, Margin = plan.Margin + 2 };
        Solution fine = Settle(Rung.At(1, isComplex), setting.Inputs);
        if (!fine.IsSolved || fine.ErrorBits > AgreementBits || fine.LostBits > SmallPivotBits)
        {
            return new(Verdict.Imprecise);
        }

        double distance = fine.Distance(rough, setting);
        return distance <= (request.WantsEstimate && !exact ? -45 : -32) && fine.LocalDistance(rough, setting) <= -12
            ? fine with
            {
                Sensitivity = exact ? 0 : double.Exp2(distance),
            }
            : new(Verdict.Imprecise);
    }

    private readonly double Sensitivity(in Solution solution, Rung rung, in Plan used)
    {
        if (setting.Inputs.AreExact)
        {
            return 0;
        }

        // A small pivot that grows when the inputs move is a resonance, even if the data happen not to excite it.
        if (
            solution.LostBits > SmallPivotBits
            && rung.Solve(setting, kind, setting.Inputs.Rerounded(setting.Problem, setting.IsComplex, 16, 16), used)
                is { IsSolved: true } moved
            && moved.LostBits < solution.LostBits - 8
        )
        {
            return double.Exp2(solution.LostBits - Real.Precision);
        }

        return double.Exp2(
            solution.Distance(rung.Solve(setting, kind, setting.Inputs.Rerounded(setting.Problem, setting.IsComplex), used.Longer), setting)
        );
    }

    private Solution Run(Rung rung, int bits, in Inputs inputs)
    {
        if (Support(rung, bits) is not int support)
        {
            return new(Verdict.TooLong);
        }

        support = Math.Max(support + setting.Band + 2, least);
        int cover = request.Cover(support);
        plan = new(
            bits,
            support,
            cover,
            kind.IsAnalytic ? 2 * setting.Band + Math.Min(support / 2, 24) : support + 8 * Taper.Shortest(bits),
            rung.Operations
        );
        return Settle(rung, inputs);
    }

    /// <summary>Lengthens the plan until the attempt no longer asks for it.</summary>
    private Solution Settle(Rung rung, in Inputs inputs)
    {
        // Sums that converge at all do so within a few times the length of the series.
        long longest = Math.Min(Longest(rung), 16L * plan.Support + 1024);
        while (plan.Support <= longest && plan.Margin <= Math.Max(Longest(rung), plan.Cover))
        {
            using Scratch.Scope scope = Scratch.Open();
            Solution solution = rung.Solve(setting, kind, inputs, plan);
            switch (solution.Verdict)
            {
                case Verdict.NeedsSupport:
                    plan = plan with { Support = plan.Support + plan.Support / 2 };
                    break;
                case Verdict.NeedsMargin:
                    plan = plan with { Margin = Math.Max(3 * plan.Margin, Math.Min(plan.Support, 64 * plan.Margin)) };
                    break;
                default:
                    scope.Keep();
                    return solution;
            }
        }

        return new(Verdict.TooLong);
    }

    /// <summary>Sweeps of rising length, in doubles where their exponents show enough.</summary>
    private readonly int? Support(Rung rung, int bits)
    {
        SolutionClass searched = kind.Decays ? kind with { Freed = default } : SolutionClass.Analytic(setting);
        Rung searcher = searched.IsAnalytic ? Rung.At(0, isComplex) : rung;
        int longest = Longest(rung);
        for (
            int length = Math.Max(Math.Max(least, 40), plan.Support + plan.Support / 8);
            length <= longest;
            length = Math.Min(length * (length < 1 << 16 ? 2 : 4), longest)
        )
        {
            if (searcher.Support(setting, searched, length, bits) is int support)
            {
                return kind.Decays ? support : 2 * support + bits;
            }

            if (length == longest)
            {
                break;
            }
        }

        return null;
    }

    private readonly int Longest(Rung rung) =>
        (int)Math.Min(Limits.Length, rung.Operations / ((kind.Free + 1) * (setting.Band + 4) + (kind.IsAnalytic ? 0 : 100)));
}

using FourierRec.Generator.Algebra;
using FourierRec.Generator.Formulas;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Verify;

/// <summary>
/// Proves the first values of a closed form that satisfies the recurrence, with the parameters symbolic. Either the exact relations
/// determine them, or the claimed series is summed and meets the conditions, so that it is the one solution that does.
/// </summary>
internal sealed class ClosedFormProof
{
    private readonly ClosedForm form;
    private readonly Facts facts;
    private readonly Problem problem;
    private readonly ConstantField field;
    private readonly Elimination known;
    private readonly int count;

    private ClosedFormProof(ClosedForm form, Facts facts, int count)
    {
        (this.form, this.facts, this.count) = (form, facts, count);
        problem = facts.Problem;
        field = new ConstantField(problem);
        known = new Elimination(field);
    }

    /// <summary>Whether the claim gives all of u but its first values.</summary>
    private bool IsWholeSeries => form.Step == 1 || (form.Step == 2 && facts.Parity?.Zeros == 1 - form.Residue);

    public static bool Succeeds(ClosedForm form, ClosedFormTail tail)
    {
        // One step more shows a sign that was lost under a root.
        long needed = tail.Settled + (form.Step * (tail.Order + 1));
        if (tail is not { Residuals.Count: 0, HasMovingRoot: false, Ground.IsCertain: true } || needed > Reach.Count)
        {
            return false;
        }

        Facts facts = tail.Ground.Facts;
        facts = Parity.Of(facts) is { NeedsUniqueness: false } parity ? facts.With(parity) : facts;
        return facts.Problem.NoNumbers is null && new ClosedFormProof(form, facts, facts.Window(needed)).Run();
    }

    private bool Run()
    {
        foreach ((int Column, RationalFunction Value)[] relation in facts.Forms(count))
        {
            known.Add(relation.Select(term => (term.Column, field.Import(term.Value))));
        }

        // How many of the claim's values the relations leave open.
        int free = 0;
        for (int n = form.From; n < count && !known.IsInconsistent; n += form.Step)
        {
            (int Column, RationalFunction Value)[] rest = known.Reduce([(n, 1), (Elimination.Constant, -form.At(n, problem, field))]);
            free += rest.Length > 0 ? 1 : 0;
            known.Add(rest);
        }

        if (known.IsInconsistent || free == 0)
        {
            return !known.IsInconsistent;
        }

        return problem.Conditions.Count == 0
            ? (free == 1 && problem.Equation.RightSide.IsZero) || (problem.Equation.Order == 0 && IsWholeSeries)
            : IsWholeSeries && MeetsConditions();
    }

    /// <summary>Whether the series has the derivatives that fix an analytic solution at some point.</summary>
    private bool MeetsConditions()
    {
        var summation = new Summation(problem, field);
        Basis basis = problem.Basis;
        foreach (
            IGrouping<RationalFunction, Condition> jet in problem
                .Conditions.Where(c => c.Terms is [{ Point: not null }])
                .GroupBy(c => c.Terms[0].Point!)
        )
        {
            RationalFunction t = (jet.Key - basis.Origin) / basis.Scale;
            if (summation.Knows(t) && Exponents.At(problem.Equation, jet.Key).Natural.All(k => jet.Any(c => c.Terms[0].Order == k)))
            {
                return jet.All(condition => Impose(condition, summation, t)) && !known.IsInconsistent;
            }
        }

        return false;
    }

    private bool Impose(Condition condition, Summation summation, RationalFunction t)
    {
        int order = condition.Terms[0].Order;
        if (summation.Sum(form, t, order) is not { } sum)
        {
            return false;
        }

        // The sum comes first, since its convergence tells the signs under the roots in the value.
        RationalFunction value =
            field.Of(condition.Value) / field.Of(condition.Terms[0].Weight) * field.Import(problem.Basis.Scale).Pow(order);
        known.Add(
            Enumerable.Range(0, form.From).Select(n => (n, summation.Value(t, order, n))).Append((Elimination.Constant, sum - value))
        );
        return true;
    }
}

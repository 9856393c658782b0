using FourierRec.Generator.Algebra;
using FourierRec.Generator.Derive;
using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Formulas;
using FourierRec.Generator.Model;
using FourierRec.Generator.Parse;
using FourierRec.Generator.Verify;

namespace FourierRec.Generator.Find;

/// <summary>What <c>Minimize</c> gains on the derived recurrence.</summary>
/// <param name="Equation">A formula's least equation.</param>
/// <param name="Derivatives">How many derivatives of the function the recurrence rests on.</param>
/// <param name="IsCutShort">Whether the budget ended the search.</param>
internal sealed record Reduction(Recurrence Recurrence, DifferentialEquation Equation, int Derivatives, bool IsCutShort = false);

/// <summary>
/// Lowers the order of a recurrence. Every equation of the function gives it a recurrence, and the greatest common right divisor of two
/// is one as well. The equations are the least one and its desingularised multiples. A proved closed form can go lower still.
/// </summary>
internal sealed class OrderReduction
{
    private readonly Problem problem;
    private readonly Derivation derivation;
    private readonly Domain domain;
    private readonly List<Facts> known;
    private Reduction best;

    private OrderReduction(Problem problem, Derivation derivation)
    {
        (this.problem, this.derivation, domain) = (problem, derivation, new(problem.Basis));
        known = [FactsOf(problem, derivation)];
        best = new(derivation.Recurrence, problem.Equation, problem.Equation.Order);
    }

    /// <summary>A degree may have to be natural, and an equation can gain solutions at special values; a formula is otherwise continuous.</summary>
    private bool IsContinuous =>
        problem.IsSmoothKind()
            ? Sampler.OrdersOf(problem).Length == 0 || Hypothesis.IsAnalyticOnInterval(problem)
            : Names(problem.Equation).Count == 0;

    /// <summary>Whether a solution that is pieced together at a singular point, as |x| is for x·y′ = y, is ruled out.</summary>
    private bool IsAnalytic =>
        domain.IsLocal
        || (
            problem.IsFormula()
                ? problem.IsSmoothKind()
                : problem.Conditions.Any(condition => condition.Terms.Any(term => term.Point is not null))
                    || (Names(problem.Equation).Count == 0 && !Hypothesis.IsSingularInside(known[0]))
        );

    private Facts Current => FactsOf(problem, derivation with { Recurrence = best.Recurrence });

    /// <param name="forms">Gives the closed forms, within what is left of the budget.</param>
    public static Reduction Run(Problem problem, Derivation derivation, Func<FoundForms> forms)
    {
        var search = new OrderReduction(problem, derivation);
        try
        {
            using Work share = Work.Begin(Work.Left / 16 * 15);
            search.ByEquations();
            if (search.best.Recurrence.Order > 1 && forms() is { Forms.Count: > 0 } found)
            {
                search.ByForms(found);
            }

            return search.best;
        }
        catch (WorkExceededException)
        {
            return search.best with { IsCutShort = true };
        }
    }

    /// <summary>Without the conditions, whose parameters <c>Row</c> does not take.</summary>
    private static Facts FactsOf(Problem problem, Derivation derivation) => new(problem with { Conditions = [] }, derivation);

    private void ByEquations()
    {
        // A recurrence that starts at u(n + 1) is one of lower order, from n = 1 on.
        Divide(known[0]);
        if (LeastEquation() is { } least)
        {
            best = best with { Equation = least };
            Divide(least, problem.Endpoints);
        }

        foreach (DifferentialEquation multiple in IsAnalytic ? Multiples() : [])
        {
            Divide(multiple, Widened(multiple));
        }
    }

    /// <summary>The equation with contiguous relations used, if it has a lower order and no parameter that <c>Row</c> lacks.</summary>
    private DifferentialEquation? LeastEquation()
    {
        try
        {
            return
                problem.IsSmoothKind()
                && Formulas.Annihilator.Of(new DifferentialRing(problem.Symbols).WithNeighbours(problem.Formula!).Of(problem.Formula!))
                    is var least
                && least.Order < problem.Equation.Order
                && Names(least).IsSubsetOf(Names(problem.Equation))
                ? least
                : null;
        }
        catch (Exception failure) when (failure is RefusalException or ModuleTooLargeException)
        {
            // A relation divides by zero at these orders.
            return null;
        }
    }

    /// <summary>Nothing tells when the last singular point that can be removed is gone, so the search has a small budget of its own.</summary>
    private List<DifferentialEquation> Multiples()
    {
        List<DifferentialEquation> multiples = [];
        try
        {
            using Work share = Work.Begin(Work.Left / 16);
            foreach (DifferentialEquation multiple in WeylClosure.Of(best.Equation))
            {
                multiples.Add(multiple);
            }
        }
        catch (WorkExceededException)
        {
            Work.Charge(0);
        }

        return multiples;
    }

    /// <summary>Further derivatives need not have coefficients at an end that stays singular, but their products with powers of σ have.</summary>
    private EndpointKind Widened(DifferentialEquation multiple) =>
        problem.IsFormula() ? Hypothesis.Widest(problem)
        : Hypothesis.MayHaveSingularEnd(problem with { Equation = multiple }) ? EndpointKind.Singular
        : EndpointKind.Regular;

    private void Divide(DifferentialEquation equation, EndpointKind endpoints)
    {
        Problem other = problem with { Equation = equation, Endpoints = endpoints, Scheme = SchemeKind.Irreducible, Minimize = false };
        known.Add(FactsOf(other, Deriver.Derive(other)));
        if (Divide(known[known.Count - 1]))
        {
            best = best with { Derivatives = Math.Max(best.Derivatives, equation.Order) };
        }
    }

    private bool Divide(Facts other) => Offer(TailRecurrence.Gcrd(Current, other, best.Recurrence.Order, IsContinuous));

    private void ByForms(FoundForms found)
    {
        if (found.Margins.Count > 0 || found.Forms.Any(form => form.Verdict.Kind != VerdictKind.Proved))
        {
            return;
        }

        TailRecurrence? tail = TailRecurrence.OfForms([.. found.Forms.Select(form => form.Printed.Form)], Current, problem.Symbols);
        _ = tail is not null && Names(new(tail.Terms, 0)).IsSubsetOf(Names(problem.Equation)) && Offer(tail);
    }

    private bool Offer(TailRecurrence? tail)
    {
        bool isLower = tail?.Order < best.Recurrence.Order;
        best = isLower ? best with { Recurrence = tail!.Complete(IsContinuous ? known : []) } : best;
        return isLower;
    }

    /// <summary>The parameters of an equation and of the basis.</summary>
    private HashSet<string> Names(DifferentialEquation equation) =>
        [
            .. from value in equation
                .Coefficients.Append(equation.RightSide)
                .Select(p => (RationalFunction)p)
                .Concat([problem.Basis.Origin, problem.Basis.Scale, .. problem.Basis.Parameters])
            from name in value.ToExpression(problem.Symbols).Names()
            where problem.Parameters.Contains(name)
            select name,
        ];
}

using FourierRec.Generator.Algebra;
using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;
using FourierRec.Generator.Precision;
using Rationals;

namespace FourierRec.Generator.Derive;

/// <summary>Refuses conditions that are plainly too few. Whatever depends on the parameters or on growth is left to the solver.</summary>
internal static class ConditionCount
{
    /// <param name="equation">In the basis's variable.</param>
    /// <returns>Null if the conditions may be enough, or if there are none, which asks for the recurrence alone.</returns>
    public static Finding? Check(Problem problem, DifferentialEquation equation)
    {
        int count = problem.Conditions.Count,
            order = equation.Order;
        return
            count == 0
            || count >= order
            || problem.Formula is not null
            || LiesAtASingularPoint(problem)
            || !EverySolutionHasAnExpansion(equation.Coefficients[order], problem.Basis.Family)
            ? null
            : new(
                DerivationRules.TooFewConditions,
                new Place(Field.Conditions),
                FormattableString.Invariant(
                    $"The equation has order {order} and no singular point in the domain, so it takes {order} conditions to single out a solution. Add {order - count} more."
                )
            );
    }

    /// <summary>Even outside the domain, a condition at a singular point rules out the solutions that are not analytic there.</summary>
    private static bool LiesAtASingularPoint(Problem problem)
    {
        RationalFunction leading = problem.Equation.Coefficients[problem.Equation.Order];
        return leading.Contains(Symbols.Variable)
            && problem
                .Conditions.SelectMany(condition => condition.Terms)
                .Any(term => term.Point is not null && leading.Substitute(Symbols.Variable, term.Point).IsZero);
    }

    private static bool EverySolutionHasAnExpansion(Polynomial leading, FamilyKind family)
    {
        Polynomial[] coefficients = (leading / Polynomial.Gcd(leading.Coefficients(Symbols.Variable))).Coefficients(Symbols.Variable);
        return family switch
        {
            // On an unbounded domain, growth can rule out solutions.
            FamilyKind.Laguerre or FamilyKind.Hermite or FamilyKind.HermiteE => false,
            FamilyKind.Taylor or FamilyKind.Bessel => coefficients.Length == 1,
            _ => coefficients.All(c => c.IsConstant)
                && !new ScalarPolynomial(coefficients.Select(c => (Scalar)new Rational(c.LeadingInteger))).HasRoot(-1, 1),
        };
    }
}

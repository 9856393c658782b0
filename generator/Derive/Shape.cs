using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Derive;

/// <summary>What makes a problem fit for the runtime's sweeps, whatever the values of its parameters.</summary>
/// <param name="IsThreeTerm">Whether the recurrence falls into one chain of three terms for each condition.</param>
/// <param name="Heads">The head rows that do not follow from the recurrence.</param>
/// <param name="Leading">The equation's leading coefficient, without the factor of <paramref name="Singularity"/>.</param>
/// <param name="Singularity">The point in the interval that explains why there are fewer conditions than the order.</param>
internal sealed record Shape(bool IsThreeTerm, IReadOnlyList<Relation> Heads, Polynomial Leading, RegularSingularity? Singularity)
{
    /// <summary>The sweeps keep this many entries of a row, parameters or coefficients on the stack.</summary>
    private const int MostSlots = 16;

    private const int MostConditionTerms = 8;

    /// <summary>A shape is only an offer of speed, so the search for it must cost the build next to nothing.</summary>
    private const long Budget = 300_000;

    /// <summary>The shape, or null where only the general solver applies.</summary>
    public static Shape? Of(Problem problem, Derivation derivation)
    {
        ConditionTerm[] terms = [.. problem.Conditions.SelectMany(condition => condition.Terms)];
        int leadingDegree = derivation.Equation.Coefficients[derivation.Equation.Order].Degree(Symbols.Variable);
        if (
            !SolutionsHaveSeries(problem.Basis.Family, derivation.Equation)
            || problem.Endpoints != EndpointKind.Regular
            || derivation.Recurrence.Order >= MostSlots
            || derivation.Equation.Order >= MostSlots
            || leadingDegree >= MostSlots
            || problem.Parameters.Count > MostSlots
            || terms.Length > MostConditionTerms
            || terms.Any(term => term.Point is null || term.Order >= MostSlots)
        )
        {
            return null;
        }

        try
        {
            using Work work = Work.Begin(Budget);
            return Find(problem, derivation, terms.Length);
        }
        catch (WorkExceededException)
        {
            return null;
        }
    }

    /// <summary>
    /// On an interval, analytic solutions have a series. Elsewhere the shape must vouch for their growth: entire functions
    /// for Taylor, and exponentials for Laguerre and Hermite, of which the sweep then checks the decay.
    /// </summary>
    private static bool SolutionsHaveSeries(FamilyKind family, DifferentialEquation equation) =>
        family switch
        {
            <= FamilyKind.Jacobi => true,
            FamilyKind.Taylor => !equation.Coefficients[equation.Order].Contains(Symbols.Variable),
            FamilyKind.Bessel => false,
            _ => HasConstantCoefficients(equation),
        };

    private static bool HasConstantCoefficients(DifferentialEquation equation) =>
        !equation.Coefficients.Any(p => p.Contains(Symbols.Variable));

    private static Shape? Find(Problem problem, Derivation derivation, int termCount)
    {
        DifferentialEquation equation = derivation.Equation;
        IReadOnlyList<Factored> row = derivation.Recurrence.Terms;
        Polynomial leading = equation.Coefficients[equation.Order];
        int conditions = problem.Conditions.Count,
            order = derivation.Recurrence.Order;
        RegularSingularity? singularity =
            conditions == 1 && equation.Order == 2 && equation.RightSide.IsZero ? RegularSingularity.Find(equation, problem.Basis) : null;
        if (conditions != equation.Order && singularity is null)
        {
            return null;
        }

        // On an interval the characteristic roots pair up as z and 1/z, so with no singular point half of them decay.
        // Elsewhere every solution is wanted, and the sweep is a plain product.
        bool isOnInterval = problem.Basis.Family <= FamilyKind.Jacobi;
        int decaying = isOnInterval ? (order + row.TakeWhile(term => term.IsZero).Count()) / 2 : order;
        IReadOnlyList<Relation> heads =
            singularity is null && decaying == conditions
                ? []
                : IndependentRows.Of(HeadRows.Of(problem, derivation), derivation.Recurrence);
        int free = heads.Count + conditions;
        if (free == 0 || free > order || (singularity is null && free != decaying))
        {
            return null;
        }

        bool isThreeTerm =
            isOnInterval
            && singularity is null
            && termCount == conditions
            && order == 2 * conditions
            && equation.RightSide.IsZero
            && (conditions == 1 ? HasConstantCoefficients(equation) : conditions == 2 && !leading.Contains(Symbols.Variable))
            && Enumerable.Range(0, order + 1).All(k => row[k].IsZero == (k % conditions != 0));
        return new(isThreeTerm, heads, singularity?.Cofactor ?? leading, singularity);
    }
}

using FourierRec.Generator.Algebra;
using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Formulas;

/// <summary>How a formula behaves at a point and, where it is analytic, its first derivatives there.</summary>
internal sealed record Germ(Behaviour Behaviour, IReadOnlyList<RationalFunction> Derivatives)
{
    /// <summary>A point that costs more than this is passed over.</summary>
    private const long Budget = Work.DefaultBudget / 20;

    /// <summary>Whether a root of the distance occurs in the formula, so that a high fractional power could have gone unseen.</summary>
    public bool IsRamified { get; init; }

    /// <summary>Whether the behaviour is unknown only because the series took too much work.</summary>
    public bool IsTooCostly { get; init; }

    /// <param name="side">1 to approach from above, −1 from below.</param>
    public static Germ At(Problem problem, ExactValues values, RationalFunction point, int side, int count)
    {
        try
        {
            using Work budget = Work.Begin(Budget * (1 + (problem.Equation.Order / 4)));
            var expansion = new PuiseuxExpansion(
                values,
                problem.Symbols[Symbols.Variable].Name,
                values.Of(point.ToExpression(problem.Symbols)),
                side
            );

            // A power beyond the equation's order leaves every derivative in it bounded, as the regular hypothesis asks.
            Laurent series = expansion.Expand(problem.Formula!, count, problem.Equation.Order + 2);
            int step = expansion.Ramification;
            if (Enumerable.Range(series.Valuation, series.Order - series.Valuation).Any(k => k % step != 0 && values.Sign(series[k]) != 0))
            {
                return new(Behaviour.Branch, []);
            }

            return series.Valuation < 0
                ? new(values.Sign(series[series.Valuation]) is null ? Behaviour.PoleForMost : Behaviour.Pole, [])
                : new(
                    Behaviour.Analytic,
                    [
                        .. Enumerable
                            .Range(0, count)
                            .Select(k => values.Reduce(series[k * step]) * ExactValues.Rising(1, k) * (k % 2 == 0 ? 1 : side)),
                    ]
                )
                {
                    IsRamified = step > 1,
                };
        }
        catch (SingularityException singularity)
        {
            return new(singularity.Behaviour, []);
        }
        catch (RefusalException)
        {
            return new(Behaviour.NotReal, []);
        }
        catch (DivideByZeroException)
        {
            // A form can have a pole in a parameter where its function has none, as LaguerreL(3, -1, x) does.
            return new(Behaviour.Unknown, []);
        }
        catch (WorkExceededException)
        {
            // Throws again if it was the class's own budget that ran out.
            Work.Charge(0);
            return new(Behaviour.Unknown, []) { IsTooCostly = true };
        }
    }
}

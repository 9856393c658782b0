using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Derive;

/// <summary>A regular singular point in −1 ≤ t ≤ 1 that is there for all values of the parameters.</summary>
/// <param name="Cofactor">The leading coefficient without that point's factor.</param>
/// <param name="Indicial">The polynomial in <see cref="Symbols.Index"/> whose roots are the exponents there.</param>
internal sealed record RegularSingularity(Polynomial Cofactor, Polynomial Indicial)
{
    /// <summary>Looks where such points are met: at the ends, in the middle, and at x = 0.</summary>
    public static RegularSingularity? Find(DifferentialEquation equation, Basis basis)
    {
        RationalFunction[] points = [-1, 1, 0, -basis.Origin / basis.Scale];
        return points
            .Where(point => point.IsConstant && point.Numerator.Abs().LeadingInteger <= point.Denominator.Abs().LeadingInteger)
            .Select(point => At(equation, (point.Denominator * Polynomial.Variable(Symbols.Variable)) - point.Numerator, point))
            .FirstOrDefault(found => found is not null);
    }

    private static RegularSingularity? At(DifferentialEquation equation, Polynomial factor, RationalFunction point)
    {
        Polynomial cofactor = equation.Coefficients[equation.Order];
        int multiplicity = 0;
        for (; cofactor.TryDivide(factor, out Polynomial? quotient); multiplicity++)
        {
            cofactor = quotient;
        }

        // With w the factor, p_k = w^(multiplicity − order + k)·q_k, and w^r gives Σ q_k(point)·(w′)^k·r(r−1)…(r−k+1).
        RationalFunction indicial = 0;
        Polynomial falling = 1;
        for (int k = 0; k <= equation.Order && multiplicity > 0; k++)
        {
            int power = multiplicity - equation.Order + k;
            if (power >= 0)
            {
                if (!equation.Coefficients[k].TryDivide(factor.Pow(power), out Polynomial? reduced))
                {
                    return null;
                }

                indicial += ((RationalFunction)reduced).Substitute(Symbols.Variable, point) * falling;
            }

            falling *= point.Denominator * (Polynomial.Variable(Symbols.Index) - k);
        }

        return multiplicity == 0 ? null : new(cofactor, indicial.Numerator);
    }
}

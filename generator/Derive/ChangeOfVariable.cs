using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Derive;

internal static class ChangeOfVariable
{
    /// <summary>The equation in t, where x = Origin + Scale·t, with polynomial coefficients again.</summary>
    public static DifferentialEquation Apply(DifferentialEquation equation, Basis basis)
    {
        if (basis.Origin.IsZero && basis.Scale == RationalFunction.One)
        {
            return equation;
        }

        RationalFunction x = basis.Origin + (basis.Scale * Polynomial.Variable(Symbols.Variable));
        int degree = equation.Coefficients.Append(equation.RightSide).Append(equation.Forcing).Max(p => p.Degree(Symbols.Variable));
        var placed = new DifferentialEquation([.. equation.Coefficients.Select(Place)], Place(equation.RightSide, 0))
        {
            Forcing = Place(equation.Forcing, 0),
        };

        // Only what the placement brought may be cancelled, since only that is known not to be zero.
        Polynomial nonzero = x.Denominator * basis.Scale.Numerator * basis.Scale.Denominator;
        while (Polynomial.Gcd([nonzero, placed.RightSide, placed.Forcing, .. placed.Coefficients]) is { IsOne: false } common)
        {
            placed = placed.Map(polynomial => polynomial / common);
        }

        return placed;

        Polynomial Place(Polynomial p, int order) =>
            x.Homogenize(p, Symbols.Variable, degree)
            * basis.Scale.Denominator.Pow(order)
            * basis.Scale.Numerator.Pow(equation.Order - order);
    }
}

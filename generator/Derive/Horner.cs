using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Derive;

/// <summary>Horner evaluation of polynomials in x: the paper's RightHornerPoly.</summary>
internal sealed class Horner(PolynomialFamily family)
{
    private readonly ShiftOperator x = family.X;

    /// <summary>
    /// The fraction for multiplication by a polynomial, with the denominator S^<paramref name="power"/>. The power is at
    /// least the degree; at the degree, the fraction is irreducible.
    /// </summary>
    public Fraction Evaluate(Polynomial polynomial, int power)
    {
        Polynomial[] coefficients = polynomial.Coefficients(Symbols.Variable);
        ShiftOperator numerator = ShiftOperator.Zero;
        for (int i = coefficients.Length - 1; i >= 0; i--)
        {
            // (X, S) ⊗ (N, S^k) = (X(n+k)·N, S^(k+1)).
            Coefficient constant = (RationalFunction)coefficients[i];
            numerator = ShiftOperator.SumOfProducts((x.Shift(power - i - 1), numerator), (constant, ShiftOperator.S(power - i)));
        }

        return new(numerator, ShiftOperator.S(power));
    }
}

using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Derive;

/// <summary>Left Horner evaluation of L = Σ ∂^k q_k(x), after Paszkowski and Rebillard. It needs no division of operators.</summary>
internal static class LeftHorner
{
    /// <summary>The paper's closed form (Σ S^(m+k) I^(r−k) q_k, S^(m+r) I^r), nested in the integration I = S⁻¹D.</summary>
    public static Fraction Evaluate(IReadOnlyList<Polynomial> coefficients, PolynomialFamily family)
    {
        Polynomial[] q = DifferentialOperator.WithDerivativesOnTheLeft(coefficients);
        int m = Math.Max(0, q.Select((polynomial, k) => polynomial.Degree(Symbols.Variable) - k).Max());
        (Horner horner, ShiftOperator d, ShiftOperator numerator) = (new(family), family.D, ShiftOperator.Zero);
        for (int k = 0; k < q.Length; k++)
        {
            numerator = ShiftOperator.SumOfProducts((d.Shift(m + k - 1), numerator), (ShiftOperator.One, horner.Evaluate(q[k], m + k).Numerator));
        }

        return new(numerator, Denominator(q.Length - 1, m, family));
    }

    /// <summary>S^m times the denominator of ∂^order.</summary>
    public static ShiftOperator Denominator(int order, int m, PolynomialFamily family)
    {
        ShiftOperator d = family.D;
        return Enumerable.Range(m, order).Aggregate(ShiftOperator.S(m), (product, shift) => d.Shift(shift) * product);
    }
}

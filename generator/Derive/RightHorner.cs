using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Derive;

/// <summary>Right Horner evaluation of L = Σ p_k(x) δ^k for a derivation δ, after Lewanowicz.</summary>
internal static class RightHorner
{
    /// <summary>For δ = d/dx. The result is irreducible but for a common power of S.</summary>
    public static Fraction Evaluate(IReadOnlyList<Polynomial> coefficients, PolynomialFamily family) =>
        Evaluate(coefficients, family, new Fraction(ShiftOperator.S(), family.D));

    public static Fraction Evaluate(IReadOnlyList<Polynomial> coefficients, PolynomialFamily family, Fraction derivation)
    {
        var horner = new Horner(family);
        var result = new Fraction(ShiftOperator.Zero, ShiftOperator.One);
        foreach (Polynomial p in coefficients.Reverse())
        {
            result = (result * derivation).Primitive() + horner.Evaluate(p, Math.Max(0, p.Degree(Symbols.Variable)));
        }

        return result;
    }
}

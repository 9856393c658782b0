using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Verify;

/// <summary>Sturm's theorem, for a polynomial in the variable alone.</summary>
internal static class Sturm
{
    private const int T = Symbols.Variable;

    /// <summary>Whether there is a root strictly between the ends. Null stands for infinity.</summary>
    public static bool HasRoot(Polynomial polynomial, int? left, int? right)
    {
        List<Polynomial> chain = [polynomial / Polynomial.Gcd(polynomial, polynomial.Derivative(T))];
        for (Polynomial next = chain[0].Derivative(T); !next.IsZero; next = -Remainder(chain[chain.Count - 2], next))
        {
            chain.Add(next);
        }

        int atRight = right is int end && polynomial.Substitute(T, end).IsZero ? 1 : 0;
        return Changes(left, -1) - Changes(right, 1) > atRight;

        int Changes(int? point, int side)
        {
            int[] signs = [.. chain.Select(p => point is int t ? p.Substitute(T, t).Sign : p.Degree(T) % 2 == 0 ? p.Sign : side * p.Sign).Where(sign => sign != 0)];
            return signs.Skip(1).Where((sign, i) => sign != signs[i]).Count();
        }
    }

    /// <summary>A positive multiple of the remainder.</summary>
    private static Polynomial Remainder(Polynomial dividend, Polynomial divisor)
    {
        divisor = divisor.Abs();
        while (dividend.Degree(T) >= divisor.Degree(T))
        {
            dividend = (dividend * divisor.LeadingInteger) - (divisor * dividend.LeadingInteger * Polynomial.Variable(T).Pow(dividend.Degree(T) - divisor.Degree(T)));
        }

        return dividend.IsZero ? dividend : dividend / Polynomial.Gcd(dividend.Coefficients(T)).Abs();
    }
}

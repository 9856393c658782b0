using System.Diagnostics.CodeAnalysis;

namespace FourierRec.Generator.Algebra;

internal sealed partial class Polynomial
{
    /// <summary>The quotient of a division that is known to be exact.</summary>
    public static Polynomial operator /(Polynomial a, Polynomial b) =>
        a.TryDivide(b, out Polynomial? quotient) ? quotient : throw new ArithmeticException("The division of polynomials is not exact.");

    /// <summary>
    /// Divides exactly over the integers. The remainder is never formed: each term of the divisor walks along the
    /// quotient found so far, and the largest of their pending products is the next to cancel (Johnson's scheme).
    /// </summary>
    public bool TryDivide(Polynomial divisor, [NotNullWhen(true)] out Polynomial? quotient)
    {
        Term[] d = divisor.IsZero ? throw new DivideByZeroException() : divisor.terms;
        quotient = IsZero || divisor.IsOne ? this : null;
        if (quotient is not null || !terms[terms.Length - 1].TryDivide(d[d.Length - 1], out Term last))
        {
            return quotient is not null;
        }

        var found = new Term[terms.Length];
        var pending = new ProductHeap(d);
        int count = 0;
        for (int i = 0; i < terms.Length || !pending.IsEmpty;)
        {
            bool fromDividend = i < terms.Length && (pending.IsEmpty || Monomial.Compare(terms[i].Monomial, pending.Largest) >= 0);
            Term next = fromDividend ? terms[i++] : new Term(pending.Largest, 0);
            next = new Term(next.Monomial, next.Value - pending.Take(next.Monomial, found, count));
            if (next.Value.IsZero)
            {
                continue;
            }

            if (!next.TryDivide(d[0], out Term term) || Monomial.Compare(term.Monomial, last.Monomial) < 0)
            {
                return false;
            }

            Work.Charge(2 * d.Length);
            if (count == found.Length)
            {
                Array.Resize(ref found, 2 * count);
            }

            found[count++] = term;
            pending.Resume(term);
        }

        quotient = FromPrefix(found, count);
        return true;
    }
}

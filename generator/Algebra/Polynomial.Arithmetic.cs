namespace FourierRec.Generator.Algebra;

internal sealed partial class Polynomial
{
    public static Polynomial operator -(Polynomial a) => a.Times(new Term(default, -1));

    public static Polynomial operator +(Polynomial a, Polynomial b) => a.IsZero ? b : b.IsZero ? a : a.PlusProduct(b, One.terms[0]);

    public static Polynomial operator -(Polynomial a, Polynomial b) => b.IsZero ? a : a.PlusProduct(b, new Term(default, -1));

    public static Polynomial operator *(Polynomial a, Polynomial b) =>
        a.TermCount < b.TermCount ? b * a : b.IsZero ? Zero : b.IsOne ? a : MultiplyByMerging(a, b, 0, b.TermCount);

    public Polynomial Pow(int exponent)
    {
        if (exponent <= 0)
        {
            return exponent == 0 ? One : throw new ArgumentOutOfRangeException(nameof(exponent));
        }

        Polynomial half = Pow(exponent / 2);
        return exponent % 2 == 0 ? half * half : half * half * this;
    }

    /// <summary>Multiplies by a range of the terms of <paramref name="b"/>, merging the partial products as a balanced tree.</summary>
    private static Polynomial MultiplyByMerging(Polynomial a, Polynomial b, int start, int count) => count switch
    {
        1 => a.Times(b.terms[start]),
        2 or 3 => MultiplyByMerging(a, b, start, count - 1).PlusProduct(a, b.terms[start + count - 1]),
        _ => MultiplyByMerging(a, b, start, count / 2) + MultiplyByMerging(a, b, start + (count / 2), count - (count / 2)),
    };

    private static Polynomial FromPrefix(Term[] terms, int count)
    {
        Array.Resize(ref terms, count);
        return new(terms);
    }

    private Polynomial Times(in Term factor) => Zero.PlusProduct(this, factor);

    /// <summary>This plus <paramref name="other"/> times <paramref name="factor"/>, in one merge.</summary>
    private Polynomial PlusProduct(Polynomial other, in Term factor)
    {
        Work.Charge(2 + terms.Length + other.terms.Length);
        var sum = new Term[terms.Length + other.terms.Length];
        int count = 0, i = 0;
        bool isOne = factor.Value.IsOne;
        for (int j = 0; j < other.terms.Length; j++)
        {
            Monomial monomial = other.terms[j].Monomial * factor.Monomial;
            Integer value = isOne ? other.terms[j].Value : other.terms[j].Value * factor.Value;
            int order;
            while (i < terms.Length && (order = Monomial.Compare(terms[i].Monomial, monomial)) >= 0)
            {
                if (order == 0)
                {
                    value += terms[i++].Value;
                    break;
                }

                sum[count++] = terms[i++];
            }

            if (!value.IsZero)
            {
                sum[count++] = new Term(monomial, value);
            }
        }

        Array.Copy(terms, i, sum, count, terms.Length - i);
        return FromPrefix(sum, count + terms.Length - i);
    }
}

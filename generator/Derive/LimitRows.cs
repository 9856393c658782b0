using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Derive;

/// <summary>
/// The first rows of a fraction, where the family's own factors can be 0/0: n+α+β+1 and 2n+α+β+1 are different factors, but
/// the same at n = 0. Cancelling them once n is fixed gives the row that is also good at α + β = −1.
/// </summary>
internal sealed class LimitRows
{
    private readonly Fraction fraction;
    private readonly LinearPower[] ownFactors;

    /// <summary>What the fraction's u(0) is, as a multiple of the recurrence's.</summary>
    private readonly int weight;

    private readonly List<Row> rows = [];

    public LimitRows(Fraction fraction, PolynomialFamily family)
    {
        this.fraction = fraction;
        ownFactors = family.Factors.Linear.Where(power => power.Factor.HasParameters).Powers;
        weight = family.FirstWeight / family.PrintedFirstWeight;
        FirstRowIsExceptional = weight != 1 && !fraction.Numerator[0].At(0).IsZero;
        LinearPower[] factors = fraction.Coefficients.Select(coefficient => coefficient.Linear).Aggregate(LinearProduct.Union).Powers;
        for (int n = 0; n < factors.Select(power => DoubtfulRows(power.Factor) ?? 0).Append(FirstRowIsExceptional ? 1 : 0).Max(); n++)
        {
            RationalFunction[] p = fraction.Numerator.Row(n), q = fraction.Denominator.Row(n);
            Polynomial common = Polynomial.Gcd(p.Concat(q).Select(value => value.Numerator));
            rows.Add(new Row(p, q, common.IsZero ? Polynomial.One : common, [.. factors.Where(power => DoubtfulRows(power.Factor) > n).Select(power => power.Factor.At(n))]));
        }
    }

    /// <summary>Whether row 0 is not the general row at n = 0, which must then be multiplied by n to be true.</summary>
    public bool FirstRowIsExceptional { get; }

    /// <summary>
    /// How much of a power of a factor of P may be cancelled: none unless it is the family's own, and in the rows where
    /// it can vanish, only as much as Q also has.
    /// </summary>
    public int Cancel(LinearFactor factor, int exponent)
    {
        if (DoubtfulRows(factor) is not { } count || count > rows.Count)
        {
            return 0;
        }

        for (int cancelled = 0; cancelled < exponent; cancelled++)
        {
            RationalFunction[] left = [.. rows.Take(count).Select((row, n) => new RationalFunction(row.Uncancelled, factor.At(n)))];
            if (left.Any(value => !value.Denominator.IsConstant))
            {
                return cancelled;
            }

            for (int n = 0; n < count; n++)
            {
                rows[n].Uncancelled = left[n].Numerator;
            }
        }

        return exponent;
    }

    /// <summary>The rows up to the last one that needs replacing, for the right side with coefficients <paramref name="v"/>.</summary>
    public IReadOnlyList<Relation> Rows(RationalFunction[] v)
    {
        int count = 1 + rows.FindLastIndex(row => row.Doubtful.Any(factor => !Polynomial.Gcd(factor, row.Uncancelled).IsConstant));
        return [.. rows.Take(Math.Max(count, FirstRowIsExceptional ? 1 : 0)).Select((row, n) => Relation.Of(
            [.. row.P.Select((value, k) => (RationalFunction)(value.Numerator / row.Common * (n + k == 0 ? weight : 1)))],
            FiniteSeries.Dot(row.Q, v, n) / row.Common))];
    }

    /// <summary>The number of first rows in which a factor of the family can vanish; null for any other factor.</summary>
    private int? DoubtfulRows(LinearFactor factor) => ownFactors.Select(own => factor.ShiftFrom(own.Factor)).Max() is { } shift ? Math.Max(0, -shift) : null;

    /// <param name="Common">The gcd of the entries of both members.</param>
    /// <param name="Doubtful">The family's factors that can vanish in this row.</param>
    private sealed record Row(RationalFunction[] P, RationalFunction[] Q, Polynomial Common, Polynomial[] Doubtful)
    {
        /// <summary>What the recurrence's general row still has of the common factor.</summary>
        public Polynomial Uncancelled { get; set; } = Common;
    }
}

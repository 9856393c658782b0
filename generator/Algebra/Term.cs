using System.Numerics;

namespace FourierRec.Generator.Algebra;

/// <summary>An integer times a monomial.</summary>
internal readonly struct Term(Monomial monomial, Integer value)
{
    public readonly Monomial Monomial = monomial;

    public readonly Integer Value = value;

    public BigInteger Coefficient => (BigInteger)Value;

    /// <summary>The variables that occur, in increasing order.</summary>
    public IEnumerable<int> Variables
    {
        get
        {
            Monomial powers = Monomial;
            return Enumerable.Range(0, powers.Width).Where(variable => powers[variable] > 0);
        }
    }

    public static Term operator *(in Term a, in Term b) => new(a.Monomial * b.Monomial, a.Value * b.Value);

    public int Exponent(int variable) => Monomial[variable];

    public bool TryDivide(in Term divisor, out Term quotient)
    {
        if (Monomial.TryDivide(divisor.Monomial, out Monomial powers) && Value.TryDivide(divisor.Value, out Integer number))
        {
            quotient = new Term(powers, number);
            return true;
        }

        quotient = default;
        return false;
    }
}

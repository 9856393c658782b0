using System.Numerics;

namespace FourierRec.Generator.Algebra;

/// <summary>An integer of any size that needs no allocation below 2^62, where <see cref="BigInteger"/> allocates from 2^31.</summary>
internal readonly struct Integer : IEquatable<Integer>
{
    private const long Limit = 1L << 62;

    // With a large value, the machine word holds its length in words, which is what it costs to compute with.
    private readonly long small;
    private readonly Large? large;

    private Integer(long small, Large? large)
    {
        this.small = small;
        this.large = large;
    }

    public bool IsZero => small == 0;

    public bool IsOne => small == 1 && large is null;

    public int Sign => large is null ? Math.Sign(small) : large.Value.Sign;

    /// <summary>About the length in 64-bit words; zero for a machine-size value.</summary>
    public long Words => large is null ? 0 : small;

    public static implicit operator Integer(long value) => value is > -Limit and < Limit ? new(value, null) : new(1, new Large(value));

    public static implicit operator Integer(BigInteger value) =>
        value > -Limit && value < Limit ? new((long)value, null) : new(1 + (long)(BigInteger.Log(BigInteger.Abs(value), 2) / 64 - 0.01), new Large(value));

    public static explicit operator BigInteger(Integer value) => value.large is null ? value.small : value.large.Value;

    public static Integer operator -(Integer a) => a.large is null ? new(-a.small, null) : new(a.small, new Large(-a.large.Value));

    public static Integer operator +(Integer a, Integer b) => a.large is null && b.large is null ? a.small + b.small : AddLarge(a, b);

    public static Integer operator -(Integer a, Integer b) => a + -b;

    public static Integer operator *(Integer a, Integer b) =>
        a.large is null && b.large is null && Math.Abs((double)a.small * b.small) < Limit ? a.small * b.small : MultiplyLarge(a, b);

    public static Integer Gcd(Integer a, Integer b)
    {
        if (a.large is not null || b.large is not null)
        {
            Work.Charge(16 + (4 * (a.Words + 1) * (b.Words + 1)));
            return BigInteger.GreatestCommonDivisor((BigInteger)a, (BigInteger)b);
        }

        (long x, long y) = (a.small, b.small);
        while (y != 0)
        {
            (x, y) = (y, x % y);
        }

        return Math.Abs(x);
    }

    public bool TryDivide(Integer divisor, out Integer quotient)
    {
        if (large is null && divisor.large is null)
        {
            quotient = small / divisor.small;
            return quotient.small * divisor.small == small;
        }

        ChargeProduct(this, divisor);
        quotient = BigInteger.DivRem((BigInteger)this, (BigInteger)divisor, out BigInteger remainder);
        return remainder.IsZero;
    }

    /// <summary>The least residue that is not negative.</summary>
    public long Modulo(long modulus)
    {
        long residue = large is null ? small % modulus : (long)(large.Value % modulus);
        return residue < 0 ? residue + modulus : residue;
    }

    public bool Equals(Integer other) => large is null || other.large is null ? large == other.large && small == other.small : large.Value == other.large.Value;

    public override bool Equals(object? obj) => obj is Integer other && Equals(other);

    public override int GetHashCode() => large is null ? small.GetHashCode() : large.Value.GetHashCode();

    private static Integer AddLarge(Integer a, Integer b)
    {
        Work.Charge(4 + ((a.Words + b.Words) / 8));
        return (BigInteger)a + (BigInteger)b;
    }

    private static Integer MultiplyLarge(Integer a, Integer b)
    {
        ChargeProduct(a, b);
        return (BigInteger)a * (BigInteger)b;
    }

    private static void ChargeProduct(Integer a, Integer b) => Work.Charge(4 + ((a.Words + 1) * (b.Words + 1) / 4));

    private sealed class Large(BigInteger value)
    {
        public readonly BigInteger Value = value;
    }
}

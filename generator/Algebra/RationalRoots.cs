using System.Numerics;

namespace FourierRec.Generator.Algebra;

/// <summary>All rational roots of a polynomial in one variable, by Loos's method: roots modulo a small prime, lifted by Newton's iteration.</summary>
internal static class RationalRoots
{
    /// <summary>The distinct roots of a nonzero polynomial.</summary>
    public static List<RationalFunction> Of(Polynomial polynomial, int variable)
    {
        Polynomial squarefree = polynomial / Polynomial.Gcd(polynomial, polynomial.Derivative(variable));
        BigInteger[] f = Dense(squarefree, variable),
            slope = Dense(squarefree.Derivative(variable), variable);

        // A root's numerator divides the lowest coefficient and its denominator the highest.
        BigInteger enough =
            2 * BigInteger.Pow(BigInteger.Max(BigInteger.Abs(Array.Find(f, c => !c.IsZero)), BigInteger.Abs(f[f.Length - 1])), 2);
        (long prime, List<long> residues) = SimpleRoots(f, slope);
        List<RationalFunction> roots = [];
        foreach (long residue in residues)
        {
            // Most roots are small, so each step of the lifting is tried.
            BigInteger root = residue,
                modulus = prime,
                inverse = ModularImage.Inverse((long)Evaluate(slope, root, modulus), prime);
            do
            {
                inverse = Reduce(inverse * (2 - (Evaluate(slope, root, modulus) * inverse)), modulus);
                modulus *= modulus;
                root = Reduce(root - (Evaluate(f, root, modulus) * inverse), modulus);
                RationalFunction candidate = Reconstruct(root, modulus);
                Polynomial factor = (candidate.Denominator * Polynomial.Variable(variable)) - candidate.Numerator;
                if (
                    ((candidate.Denominator.LeadingInteger * residue) - candidate.Numerator.LeadingInteger) % prime == 0
                    && squarefree.TryDivide(factor, out _)
                )
                {
                    roots.Add(candidate);
                    break;
                }
            } while (modulus <= enough);
        }

        return roots;
    }

    /// <summary>Wang's rational reconstruction: the fraction with this residue and both parts below √(modulus/2), if there is one.</summary>
    private static RationalFunction Reconstruct(BigInteger residue, BigInteger modulus)
    {
        (BigInteger above, BigInteger numerator, BigInteger previous, BigInteger denominator) = (modulus, residue, 0, 1);
        long words = ((Integer)modulus).Words;
        while (2 * numerator * numerator >= modulus)
        {
            Work.Charge(32 + (words * words / 8));
            BigInteger quotient = BigInteger.DivRem(above, numerator, out BigInteger remainder);
            (above, numerator, previous, denominator) = (numerator, remainder, denominator, previous - (quotient * denominator));
        }

        return new(numerator, denominator);
    }

    /// <summary>A prime that keeps the degree and modulo which every root is simple, with those roots.</summary>
    private static (long Prime, List<long> Roots) SimpleRoots(BigInteger[] f, BigInteger[] slope)
    {
        for (long prime = NextPrime(4 * f.Length); ; prime = NextPrime(prime + (prime / 2)))
        {
            Work.Charge(prime * f.Length / 4);
            long[] image = Image(f, prime),
                imageOfSlope = Image(slope, prime);
            List<long> roots = [];
            bool areSimple = image[image.Length - 1] != 0;
            for (long point = 0; point < prime && areSimple; point++)
            {
                if (ModularImage.Evaluate(image, point, prime) == 0)
                {
                    roots.Add(point);
                    areSimple = ModularImage.Evaluate(imageOfSlope, point, prime) != 0;
                }
            }

            if (areSimple)
            {
                return (prime, roots);
            }
        }
    }

    private static long NextPrime(long start)
    {
        long candidate = start | 1;
        for (long divisor = 3; divisor * divisor <= candidate; divisor += 2)
        {
            (candidate, divisor) = candidate % divisor == 0 ? (candidate + 2, 1) : (candidate, divisor);
        }

        return candidate;
    }

    private static BigInteger[] Dense(Polynomial polynomial, int variable) =>
        Array.ConvertAll(polynomial.Coefficients(variable), c => c.LeadingInteger);

    private static long[] Image(BigInteger[] f, long prime) => Array.ConvertAll(f, c => (long)Reduce(c, prime));

    private static BigInteger Evaluate(BigInteger[] f, BigInteger point, BigInteger modulus)
    {
        long words = ((Integer)modulus).Words + 1;
        Work.Charge(f.Length * (24 + (words * words)));
        BigInteger value = 0;
        for (int power = f.Length - 1; power >= 0; power--)
        {
            value = Reduce((value * point) + f[power], modulus);
        }

        return value;
    }

    private static BigInteger Reduce(BigInteger value, BigInteger modulus) => (value %= modulus).Sign < 0 ? value + modulus : value;
}

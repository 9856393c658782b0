using System.Numerics;

namespace FourierRec.Generator.Algebra;

/// <summary>All rational roots of a polynomial in one variable, by Loos's method: roots modulo a small prime, lifted by Newton's iteration.</summary>
internal static class RationalRoots
{
    /// <summary>The distinct roots of a nonzero polynomial.</summary>
    public static List<RationalFunction> Of(Polynomial polynomial, int variable)
    {
        Polynomial squarefree = polynomial / Polynomial.Gcd(polynomial, polynomial.Derivative(variable));
        BigInteger[] f = Dense(squarefree, variable), slope = Dense(squarefree.Derivative(variable), variable);
        BigInteger lead = squarefree.LeadingInteger;

        // By Cauchy's bound, a root times the leading coefficient is an integer below twice the height.
        BigInteger bound = 4 * f.Max(BigInteger.Abs);
        (long prime, List<long> residues) = SimpleRoots(f, slope);
        List<RationalFunction> roots = [];
        foreach (long residue in residues)
        {
            BigInteger root = residue, modulus = prime, inverse = ModularImage.Inverse((long)Evaluate(slope, root, modulus), prime);
            while (modulus <= bound)
            {
                modulus *= modulus;
                root = Reduce(root - (Evaluate(f, root, modulus) * inverse), modulus);
                inverse = Reduce(inverse * (2 - (Evaluate(slope, root, modulus) * inverse)), modulus);
            }

            BigInteger numerator = Reduce((root * lead) + (modulus / 2), modulus) - (modulus / 2);
            if (BigInteger.Abs(numerator) <= bound && new RationalFunction(numerator, lead) is var candidate
                && squarefree.TryDivide((candidate.Denominator * Polynomial.Variable(variable)) - candidate.Numerator, out _))
            {
                roots.Add(candidate);
            }
        }

        return roots;
    }

    /// <summary>A prime that keeps the degree and modulo which every root is simple, with those roots.</summary>
    private static (long Prime, List<long> Roots) SimpleRoots(BigInteger[] f, BigInteger[] slope)
    {
        for (long prime = NextPrime(4 * f.Length); ; prime = NextPrime(prime + (prime / 2)))
        {
            Work.Charge(prime * f.Length / 4);
            long[] image = Image(f, prime), imageOfSlope = Image(slope, prime);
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

    private static BigInteger[] Dense(Polynomial polynomial, int variable) => Array.ConvertAll(polynomial.Coefficients(variable), c => c.LeadingInteger);

    private static long[] Image(BigInteger[] f, long prime) => Array.ConvertAll(f, c => (long)Reduce(c, prime));

    private static BigInteger Evaluate(BigInteger[] f, BigInteger point, BigInteger modulus)
    {
        long words = ((Integer)modulus).Words + 1;
        Work.Charge(f.Length * (8 + (words * words)));
        BigInteger value = 0;
        for (int power = f.Length - 1; power >= 0; power--)
        {
            value = Reduce((value * point) + f[power], modulus);
        }

        return value;
    }

    private static BigInteger Reduce(BigInteger value, BigInteger modulus) => (value %= modulus).Sign < 0 ? value + modulus : value;
}

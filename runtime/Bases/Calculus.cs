namespace FourierRec.Bases;

/// <summary>Derivatives and antiderivatives with respect to x, in O(N), from the three terms of ∫ψ_n.</summary>
internal static class Calculus
{
    /// <summary>The antiderivative whose first coefficient is 0.</summary>
    public static double[] Antiderivative(in PolynomialBasis basis, ReadOnlySpan<double> c)
    {
        var result = new double[c.Length + 1];
        for (int n = 0; n < c.Length; n++)
        {
            var (up, same, down) = basis.Primitive(n);
            double term = c[n] * basis.Scale;
            result[n + 1] = up * term;
            result[n] += same * term;
            result[Math.Max(n - 1, 0)] += down * term;
        }

        return result;
    }

    /// <summary>Inverts <see cref="Antiderivative"/> by back substitution.</summary>
    public static double[] Derivative(in PolynomialBasis basis, ReadOnlySpan<double> c)
    {
        var result = new double[Math.Max(c.Length - 1, 1)];
        double known = 0,
            knownBelow = 0;
        for (int n = c.Length - 2; n >= 0; n--)
        {
            var (up, same, down) = basis.Primitive(n);
            double term = (c[n + 1] - known) / up;
            (known, knownBelow) = (knownBelow + same * term, down * term);
            result[n] = term / basis.Scale;
        }

        return result;
    }
}

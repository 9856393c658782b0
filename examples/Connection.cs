namespace FourierRec.Examples;

/// <summary>Legendre polynomials in Chebyshev polynomials, and products of Legendre polynomials, for degrees given at run time.</summary>
internal static partial class Connection
{
    public static void Run()
    {
        const int M = 40,
            K = 25;

        // Both closed forms are built from g(j) = binomial(2j, j) / 4^j.
        static double G(int j) => Enumerable.Range(1, j).Aggregate(1.0, (product, i) => product * (i - 0.5) / i);

        Console.WriteLine(LegendreInChebyshev.Recurrence);
        double[] connection = LegendreInChebyshev.Coefficients(M + 5, m: M);
        double FromCosines(int n) => n > M || (M - n) % 2 == 1 ? 0 : (n == 0 ? 1 : 2) * G((M - n) / 2) * G((M + n) / 2);
        Check.Errors(
            $"P_{M} in Chebyshev polynomials, error against the cosine series",
            connection.Select((c, n) => c - FromCosines(n)),
            1e-14
        );

        double[] product = LegendreProduct.Coefficients(M + K + 5, k: K, m: M);
        double Adams(int n)
        {
            int s = (M + K + n) / 2;
            return n < M - K || n > M + K || (M + K + n) % 2 == 1 ? 0 : (2 * n + 1.0) / (2 * s + 1) * G(s - M) * G(s - K) * G(s - n) / G(s);
        }

        Check.Errors($"P_{M} P_{K} in Legendre polynomials, error against Adams's formula", product.Select((c, n) => c - Adams(n)), 1e-13);
    }

    [Ode("(1 - x^2)*y'' - 2*x*y' + m*(m + 1)*y = 0", Conditions = "y(1) = 1")]
    [Basis(Family.ChebyshevT)]
    private static partial class LegendreInChebyshev;

    [Formula("LegendreP(m, x)*LegendreP(k, x)")]
    [Basis(Family.Legendre)]
    private static partial class LegendreProduct;
}

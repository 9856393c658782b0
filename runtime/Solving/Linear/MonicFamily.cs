using FourierRec.Internal;
using FourierRec.Numbers;

namespace FourierRec.Solving.Linear;

/// <summary>A family's monic polynomials π_n at any precision. The families on an interval are all Jacobi's, with other leading coefficients.</summary>
/// <param name="Family">The family.</param>
/// <param name="Alpha">Jacobi's or Laguerre's α, or Bessel's a.</param>
/// <param name="Beta">Jacobi's β.</param>
internal readonly record struct MonicFamily<T>(Family Family, T Alpha, T Beta)
    where T : unmanaged, IField<T>, IScalar<T>
{
    /// <summary>The family of the derivatives: π_n′ = n·(its π_(n−1)).</summary>
    public MonicFamily<T> Raised =>
        Family switch
        {
            Family.Laguerre => this with { Alpha = Alpha + 1 },
            Family.Bessel => this with { Alpha = Alpha + 2 },
            Family.Hermite or Family.HermiteE or Family.Taylor => this,
            _ => new(Family.Jacobi, Alpha + 1, Beta + 1),
        };

    public static MonicFamily<T> Of(Family family, T first, T second) =>
        family switch
        {
            Family.ChebyshevT => new(family, -0.5, -0.5),
            Family.ChebyshevU => Of(Family.Gegenbauer, 1, 0),
            Family.Legendre => Of(Family.Gegenbauer, 0.5, 0),
            Family.Gegenbauer => new(family, first - 0.5, first - 0.5) { Lambda = first },
            _ => new(family, first, second),
        };

    /// <summary>Kept apart from α, so that a λ near 0 keeps its digits.</summary>
    private T Lambda { get; init; }

    /// <summary>t·π_n = π_(n+1) + B·π_n + C·π_(n−1).</summary>
    public (T B, T C) Step(double n) =>
        Family switch
        {
            Family.ChebyshevT => (
                0,
                n == 0 ? 0
                : n == 1 ? 0.5
                : 0.25
            ),
            Family.Gegenbauer => (
                0,
                n == 0 ? 0
                : n == 1 ? 0.5 / (1 + Lambda)
                : n / 4 * (n - 1 + 2 * Lambda) / ((n + Lambda) * (n - 1 + Lambda))
            ),
            Family.Jacobi => JacobiStep(n, 2 * n + Alpha + Beta),
            Family.Laguerre => (2 * n + 1 + Alpha, n * (n + Alpha)),
            Family.Hermite => (0, n / 2),
            Family.HermiteE => (0, n),
            Family.Bessel => BesselStep(n, 2 * n - 2 + Alpha),
            _ => (0, 0),
        };

    /// <summary>The leading coefficient of the standard ψ_(n+1) over that of ψ_n.</summary>
    public T Lead(double n) =>
        Family switch
        {
            Family.ChebyshevT => n == 0 ? 1 : 2,
            Family.Gegenbauer => 2 * (n + Lambda) / (n + 1),
            Family.Jacobi => JacobiLead(n, Alpha + Beta + 1) / (n + 1),
            Family.Laguerre => (T)(-1) / (n + 1),
            Family.Hermite => 2,
            Family.Bessel => JacobiLead(n, Alpha - 1),
            _ => 1,
        };

    /// <summary>Writes ψ_n^(order)(t)/2^exponents[n] for n = 0, 1, …, by the three-term recurrence and its derivatives.</summary>
    public void Derivatives(int order, T t, Block<int> exponents, Span<T> values)
    {
        Span<T> current = Scratch.Take<T>(order + 1).Span,
            previous = Scratch.Take<T>(order + 1).Span;
        current[0] = 1;
        T lastLead = 0;
        for (int n = 0; n < values.Length; n++)
        {
            values[n] = current[order];
            (T b, T c) = Step(n);
            T lead = Lead(n).Scale(exponents[n] - exponents[n + 1]),
                shifted = t - b,
                back = c * lastLead;
            for (int k = Math.Min(order, n + 1); k >= 0; k--)
            {
                T next = shifted * current[k] - back * previous[k];
                (previous[k], current[k]) = (current[k], lead * (k > 0 ? next + k * current[k - 1] : next));
            }

            lastLead = lead;
        }
    }

    private static T JacobiLead(double n, T sum) =>
        n == 0 ? (sum + 1).Scale(-1) : ((2 * n + sum) * (2 * n + 1 + sum) / (n + sum)).Scale(-1);

    private (T, T) JacobiStep(double n, T s) =>
        n == 0
            ? ((Beta - Alpha) / (s + 2), 0)
            : (
                (Beta - Alpha) * (Beta + Alpha) / (s * (s + 2)),
                4 * n * (n + Alpha) * (n + Beta) / (s * s * (s + 1)) * (n == 1 ? 1 : (s - n) / (s - 1))
            );

    private (T, T) BesselStep(double n, T s) =>
        n == 0 ? (-2 / Alpha, 0) : (2 * (2 - Alpha) / (s * (s + 2)), -4 * n / (s * s * (s + 1)) * (n == 1 ? 1 : (s - n) / (s - 1)));
}

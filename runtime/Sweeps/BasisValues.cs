using System.Runtime.CompilerServices;
using FourierRec.Bases;

namespace FourierRec.Sweeps;

/// <summary>Names a sequence: the factors of the u(n) in y^(Order)(Point), or for the order <see cref="Norms"/>, ‖ψ_n‖/‖ψ_0‖.</summary>
internal readonly record struct BasisValues(Family Family, double First, double Second, double Point, int Order)
{
    public const int Norms = -1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Matches(in BasisValues other) =>
        Point == other.Point && Order == other.Order && Family == other.Family && First == other.First && Second == other.Second;

    public void Fill(Span<double> values)
    {
        var basis = new PolynomialBasis(Family, First, Second, 0, 1, orthonormal: false);
        if (Order != Norms)
        {
            FillDerivatives(basis, values);
            values[0] /= Family == Family.ChebyshevT ? 2 : 1;
            return;
        }

        values[0] = 1;
        for (int n = 1; n < values.Length; n++)
        {
            values[n] = values[n - 1] * basis.NormRatio(n - 1);
        }
    }

    /// <summary>
    /// The three-term recurrence, differentiated. Near an end it carries ψ_(n+1) − q_n·ψ_n in place of the older value,
    /// for the reason given in <see cref="ReinschForm"/>.
    /// </summary>
    private void FillDerivatives(in PolynomialBasis basis, Span<double> values)
    {
        Span<double> current = stackalloc double[Order + 1],
            other = stackalloc double[Order + 1];
        current[0] = 1;
        int side = Clenshaw.Side(basis, Point);
        double t = Point - Clenshaw.End(basis, side),
            ratio = 1;
        for (int n = 0; n < values.Length; n++)
        {
            values[n] = current[Order];
            var (a, b, c) = basis.Step(n);
            (c, ratio) = side == 0 ? (c, 1) : (c / ratio, basis.EndRatio(n, side));
            for (int k = Order; k >= 0; k--)
            {
                double fromBelow = k == 0 ? 0 : k * a * current[k - 1];
                if (side == 0)
                {
                    (current[k], other[k]) = ((a * t + b) * current[k] - c * other[k] + fromBelow, current[k]);
                }
                else
                {
                    other[k] = a * t * current[k] + c * other[k] + fromBelow;
                    current[k] = ratio * current[k] + other[k];
                }
            }
        }
    }
}

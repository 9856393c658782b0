using System.Runtime.CompilerServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>Decides from the equation alone that it has as many analytic solutions on the interval as it has conditions.</summary>
internal static class AnalyticSolutions
{
    private const double Rounding = 4.5e-16;

    /// <summary>The check for a leading coefficient of degree 0, in lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong LeadingConstantIsUsable<TProblem, T>(ReadOnlySpan<T> p)
        where TProblem : struct, IProblem
        where T : unmanaged, ILanes<T>, IScalar<T>
    {
        T leading = default;
        TProblem.Leading(p, new Span<T>(ref leading));
        return Certainty.InRange(leading * leading);
    }

    [MethodImpl(Jit.Kernel)]
    public static bool MatchConditions<TProblem>(ReadOnlySpan<Lanes1> p)
        where TProblem : struct, IProblem
    {
        Slots<Lanes1> leading = default,
            indicial = default;
        TProblem.Leading(p, leading);
        TProblem.Indicial(p, indicial);
        return HasNoRoot(leading[..(TProblem.LeadingDegree + 1)], 0, 1)
            && (
                TProblem.ConditionCount == TProblem.EquationOrder
                || HasOneSmoothSolution(indicial[1].Value / indicial[2].Value, indicial[0].Value / indicial[2].Value)
            );
    }

    /// <summary>Whether the constant term of the Taylor expansion outweighs the rest on the piece, or on both its halves.</summary>
    [MethodImpl(Jit.Kernel)]
    private static bool HasNoRoot(ReadOnlySpan<Lanes1> polynomial, double middle, double radius)
    {
        Span<double> taylor = stackalloc double[polynomial.Length];
        double size = 0,
            rest = 0;
        for (int j = polynomial.Length - 1; j >= 0; j--)
        {
            for (int i = polynomial.Length - 1 - j; i >= 0; i--)
            {
                taylor[i] = taylor[i] * middle + (i == 0 ? polynomial[j].Value : taylor[i - 1]);
            }

            size += Math.Abs(polynomial[j].Value);
        }

        for (int i = polynomial.Length - 1; i > 0; i--)
        {
            rest = (rest + Math.Abs(taylor[i])) * radius;
        }

        // The margin keeps the answer true of every polynomial that rounds to this one.
        double margin = 1e-9 * size;
        return Math.Abs(taylor[0]) > rest + margin
            || (
                Math.Abs(taylor[0]) > 2 * margin
                && HasNoRoot(polynomial, middle - radius / 2, radius / 2)
                && HasNoRoot(polynomial, middle + radius / 2, radius / 2)
            );
    }

    /// <summary>
    /// Whether r² + b·r + c has just one natural root, which by Frobenius's theorem gives just one analytic solution. The
    /// other root must be below 1: a high power, though not analytic, has a series so short that a sweep would mix it in.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private static bool HasOneSmoothSolution(double b, double c)
    {
        double spread = Math.Sqrt(Math.Max(b * b - 4 * c, 0));
        foreach (double root in (ReadOnlySpan<double>)[Math.Round((spread - b) / 2), 0])
        {
            if (root >= 0 && Math.Abs((root + b) * root + c) <= Rounding * ((root + Math.Abs(b)) * root + Math.Abs(c)))
            {
                double other = -b - root;
                return other < 0.99 && (root == 0 || Math.Abs(other) > 0.01);
            }
        }

        return false;
    }
}

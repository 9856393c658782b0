using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>
/// The minimal solution of one chain, up to a factor, and its sums. Its k-th value is u(residue + k·s). Values are
/// stored in blocks, each with a power of two that brings it to the scale of the block before, so that they may span
/// more than the range of a double: a store holds the values in its first half and those powers in its second.
/// </summary>
[SkipLocalsInit]
internal struct MillerChain<TProblem, T, TShadows>
    where TProblem : struct, IProblem
    where T : unmanaged, ILanes<T>, IScalar<T>
    where TShadows : struct, IShadows<T>
{
    private const int Block = 16;
    private const int Longest = 1 << 20;

    /// <summary>The two functionals at the solution, and their sums without cancellation.</summary>
    public T Sum0, Sum1, Absolute0, Absolute1;

    /// <summary>The largest coefficient, in the orthonormal scale.</summary>
    public T Size;

    /// <summary>The amplification of rounding that is natural at the solution's mean index.</summary>
    public T Loss;

    /// <summary>The lanes whose sums stayed finite and end in a negligible term.</summary>
    public ulong Converged;

    private static int Stride => TProblem.EquationOrder;

    /// <summary>
    /// How many values to sweep, or 0 if too many. Where the middle term dominates, the minimal solution falls at each
    /// step by at least (|middle| − |last|)/|first|; it must fall to nothing after the last coefficient that is wanted.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Length(ReadOnlySpan<T> p, int residue, int count)
    {
        Unsafe.SkipInit(out FiveSlots<T> row);
        T fall = 1;
        for (int k = count / Stride; k < Longest; k++)
        {
            TProblem.Row(residue + k * Stride, p, row);
            fall = T.Max(1, fall * ((T.Abs(row[Stride]) - T.Abs(row[2 * Stride])) / T.Abs(row[0])));
            if (T.AtMost(fall, 64 / Certainty.Negligible) == 0)
            {
                return k + 2;
            }
        }

        return 0;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Sweep(
        ReadOnlySpan<T> p, int residue, Span<T> store, ReadOnlySpan<double> first, ReadOnlySpan<double> second, ReadOnlySpan<double> norms, out MillerChain<TProblem, T, TShadows> chain)
    {
        Unsafe.SkipInit(out FiveSlots<T> row);
        int length = store.Length / 2, k = length - 1;
        second = second.IsEmpty ? first : second;
        T next = 1, afterNext = 0, start = 1, sum0 = 0, sum1 = 0, absolute0 = 0, absolute1 = 0, size = 0, total = 0, moment = 0;
        store[k--] = 0;
        for (int block = k / Block; block >= 0; block--)
        {
            for (; k >= block * Block; k--)
            {
                int n = residue + k * Stride;
                Instance<TProblem, T, TShadows>.Row(n, p, row);
                T inverse = (T)(-1) / row[0];
                T u = T.MultiplyAdd(TShadows.Disturb(row[Stride] * inverse, k), next, TShadows.Disturb(row[2 * Stride] * inverse, k + 128) * afterNext);
                (next, afterNext) = (u, next);
                Unsafe.Add(ref MemoryMarshal.GetReference(store), k) = u;

                T term = u * first[n];
                (sum0, absolute0) = (sum0 + term, absolute0 + T.Abs(term));
                if (Stride == 2)
                {
                    term = u * second[n];
                    (sum1, absolute1) = (sum1 + term, absolute1 + T.Abs(term));
                }

                T magnitude = Instance<TProblem, T, TShadows>.HasEqualNorms ? T.Abs(u) : T.Abs(u) * norms[n];
                (size, total, moment) = (T.Max(size, magnitude), total + magnitude, moment + total);
            }

            T scale = store[length + block] = (T)1 / T.Binade(size);
            (next, afterNext, start, size, total, moment) = (next * scale, afterNext * scale, start * scale, size * scale, total * scale, moment * scale);
            (sum0, sum1, absolute0, absolute1) = (sum0 * scale, sum1 * scale, absolute0 * scale, absolute1 * scale);
        }

        (chain.Sum0, chain.Sum1, chain.Absolute0, chain.Absolute1, chain.Size) = (sum0, sum1, absolute0, absolute1, size);
        chain.Loss = Certainty.Loss(moment * Stride / total);
        chain.Converged = Certainty.Finite(moment) & T.AtMost(start * Last(first, residue), absolute0 * Certainty.Negligible);
        if (Stride == 2)
        {
            chain.Converged &= T.AtMost(start * Last(second, residue), absolute1 * Certainty.Negligible);
        }
    }

    /// <summary>Writes the chain's share of the coefficients, and returns how far the shadows drifted from them.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T Write(ReadOnlySpan<T> store, int residue, T factor, ReadOnlySpan<double> norms, Span<double> destination, int count)
    {
        T drift = 0;
        for (int k = 0, n = residue; n < count;)
        {
            T scale = store[store.Length / 2 + k / Block];
            for (int end = Math.Min(count, n + Block * Stride); n < end; k++, n += Stride)
            {
                T u = store[k] * scale * factor, difference = T.Abs(u - TShadows.Nominal(u));
                drift = T.Max(drift, Instance<TProblem, T, TShadows>.HasEqualNorms ? difference : difference * norms[n]);
                TShadows.Store(u, destination[n..], count);
            }

            factor *= scale;
        }

        return drift;
    }

    /// <summary>A functional's size where the chain ends; one value alone might be near a zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Last(ReadOnlySpan<double> functional, int residue) =>
        Math.Abs(functional[functional.Length - Stride + residue]) + Math.Abs(functional[functional.Length - 2 * Stride + residue]);
}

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
    private const int Block = 32;
    private const int Longest = 1 << 20;

    /// <summary>The two functionals at the solution, and their sums without cancellation.</summary>
    public T Sum0,
        Sum1,
        Absolute0,
        Absolute1;

    /// <summary>The largest coefficient in the orthonormal scale; a lower bound until <see cref="Measure"/> is called.</summary>
    public T Size;

    /// <summary>The amplification of rounding that is natural at the solution's mean index; a lower bound likewise.</summary>
    public T Loss;

    /// <summary>The lanes whose sums end in a negligible term.</summary>
    public ulong Converged;

    private static int Stride => TProblem.EquationOrder;

    /// <summary>
    /// How many values to sweep, or 0 if too many. Where the middle term dominates, it bounds how fast the minimal
    /// solution falls and the other rises; beyond the last coefficient wanted they must part by the given factor.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static int Length(in Instance<TProblem, T, TShadows> problem, int residue, int count, double separation)
    {
        ref T p = ref MemoryMarshal.GetReference(problem.Parameters);
        T gap = 1,
            index = residue + count / Stride * Stride;
        for (int k = count / Stride; k < Longest; k++, index += Stride)
        {
            var row = Row(residue + k * Stride, index, ref p, problem.Memory);
            T first = T.Abs(row.First),
                middle = T.Abs(row.Middle),
                last = T.Abs(row.Last);
            gap = T.Max(1, gap * (T.Max(default, middle - last) * (middle - first) / (first * last)));
            if (T.AtMost(gap, separation) == 0)
            {
                return T.AtMost(separation, gap) == Lanes.All<T>() ? k + 2 : 0;
            }
        }

        return 0;
    }

    /// <summary>The functionals and the norms must reach as far as the store does.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Sweep(
        in Instance<TProblem, T, TShadows> problem,
        int residue,
        Span<T> store,
        ReadOnlySpan<double> first,
        ReadOnlySpan<double> second,
        ReadOnlySpan<double> norms
    )
    {
        ref T p = ref MemoryMarshal.GetReference(problem.Parameters),
            values = ref MemoryMarshal.GetReference(store);
        int length = store.Length / 2;
        nint k = length - 2;
        T index = residue + k * Stride,
            next = 1,
            afterNext = 0,
            start = 1,
            sum0 = 0,
            sum1 = 0,
            absolute0 = 0,
            absolute1 = 0;
        do
        {
            nint block = k & -Block;
            do
            {
                nint n = Stride == 1 ? k : residue + k * Stride;
                var row = Row((int)n, index, ref p, problem.Memory);
                index -= Stride;
                T inverse = TShadows.Disturb(1, (int)k) / -row.First,
                    alpha = row.Middle * inverse,
                    beta = TShadows.Disturb(row.Last * inverse, (int)k, 7);
                (next, afterNext) = (T.MultiplyAdd(alpha, next, beta * afterNext), next);
                Unsafe.Add(ref values, k) = next;

                T term = next * Unsafe.Add(ref MemoryMarshal.GetReference(first), n);
                (sum0, absolute0) = (sum0 + term, absolute0 + T.Abs(term));
                if (Stride == 2)
                {
                    term = next * Unsafe.Add(ref MemoryMarshal.GetReference(second), n);
                    (sum1, absolute1) = (sum1 + term, absolute1 + T.Abs(term));
                }
            } while (--k >= block);

            T scale = Unsafe.Add(ref values, length + (nint)((nuint)block / Block)) = T.Normaliser(T.Abs(next) + T.Abs(afterNext));
            (next, afterNext, start, sum0, absolute0) = (next * scale, afterNext * scale, start * scale, sum0 * scale, absolute0 * scale);
            if (Stride == 2)
            {
                (sum1, absolute1) = (sum1 * scale, absolute1 * scale);
            }
        } while (k >= 0);

        (Sum0, Sum1, Absolute0, Absolute1, Loss) = (sum0, sum1, absolute0, absolute1, Certainty.LeastLoss);
        Size = T.Max(
            Instance<TProblem, T, TShadows>.Magnitude(next, norms, residue),
            Instance<TProblem, T, TShadows>.Magnitude(afterNext, norms, residue + Stride)
        );
        Converged = T.AtMost(start * Last(first, residue, length), absolute0 * Certainty.Negligible);
        if (Stride == 2)
        {
            Converged &= T.AtMost(start * Last(second, residue, length), absolute1 * Certainty.Negligible);
        }
    }

    [MethodImpl(Jit.Kernel)]
    public void Measure(ReadOnlySpan<T> store, int residue, ReadOnlySpan<double> norms)
    {
        T scale = 1,
            size = 0,
            total = 0,
            moment = 0;
        for (int k = 0, n = residue; k < store.Length / 2 - 1; k++, n += Stride)
        {
            scale = k % Block == 0 ? scale * store[store.Length / 2 + k / Block] : scale;
            T magnitude = Instance<TProblem, T, TShadows>.Magnitude(store[k] * scale, norms, n);
            (size, total, moment) = (T.Max(size, magnitude), total + magnitude, moment + magnitude * n);
        }

        (Size, Loss) = (size, Certainty.Loss(moment / total));
    }

    /// <summary>Writes the chain's share of the coefficients, and returns how far the shadows drifted from them.</summary>
    [MethodImpl(Jit.Kernel)]
    public static T Write(ReadOnlySpan<T> store, int residue, T factor, ReadOnlySpan<double> norms, Span<double> destination, int count)
    {
        ref T value = ref MemoryMarshal.GetReference(store),
            scales = ref Unsafe.Add(ref value, store.Length / 2);
        ref double output = ref MemoryMarshal.GetReference(destination[..(count * TShadows.Sets)]);
        T drift = 0;
        for (nint n = residue; n < count; scales = ref Unsafe.Add(ref scales, 1))
        {
            T scale = scales;
            for (nint end = Math.Min(count, n + Block * Stride); n < end; n += Stride, value = ref Unsafe.Add(ref value, 1))
            {
                T u = value * scale * factor;
                drift = T.Max(drift, Instance<TProblem, T, TShadows>.Magnitude(u - TShadows.Nominal(u), norms, (int)n));
                TShadows.Store(u, ref Unsafe.Add(ref output, n), count);
            }

            factor *= scale;
        }

        return drift;
    }

    /// <summary>The index is given twice, because a loop counts in lanes faster than it converts an integer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (T First, T Middle, T Last) Row(int n, T index, ref T p, ThreadMemory memory)
    {
        if (TProblem.HasChain)
        {
            return TProblem.Chain(index, MemoryMarshal.CreateReadOnlySpan(ref p, Slots<T>.Length));
        }

        ref T row = ref memory.Row<T>();
        Instance<TProblem, T, TShadows>.Row(n, ref p, ref row);
        return (row, Unsafe.Add(ref row, Stride), Unsafe.Add(ref row, 2 * Stride));
    }

    /// <summary>A functional's size where the chain ends; one value alone might be near a zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Last(ReadOnlySpan<double> functional, int residue, int length) =>
        Math.Abs(functional[residue + (length - 1) * Stride]) + Math.Abs(functional[residue + (length - 2) * Stride]);
}

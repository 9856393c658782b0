using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>
/// The recurrence's first rows, eliminated from the last one up, as in Olver's and Lozier's methods. With m the number
/// of head rows and conditions, row n becomes u(n+m) = Σ R(n, j)·u(n+j) + g(n) over j &lt; m: a recurrence of order m that
/// keeps only the m solutions that decay fastest, and so is stable forwards. Miller's algorithm is the case m = 1.
/// </summary>
[SkipLocalsInit]
internal readonly ref struct Band<TProblem, T, TShadows>(Span<T> store, int rows)
    where TProblem : struct, IProblem
    where T : unmanaged, ILanes<T>, IScalar<T>
    where TShadows : struct, IShadows<T>
{
    private readonly Span<T> relations = store[..((rows + TProblem.Order) * Free)];
    private readonly Span<T> forcing = store.Slice((rows + TProblem.Order) * Free, TProblem.RightSideLength + TProblem.Order);

    /// <summary>m: how many of the first coefficients determine the rest.</summary>
    public static int Free => TProblem.HeadRowCount + TProblem.ConditionCount;

    public static int StoreLength(int rows) => (rows + TProblem.Order) * Free + TProblem.RightSideLength + TProblem.Order;

    /// <summary>There is no pivoting; the shadows show where it was needed.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Eliminate(ReadOnlySpan<T> p)
    {
        relations[(rows * Free)..].Clear();
        forcing.Clear();
        Unsafe.SkipInit(out Slots<T> row);
        for (int n = rows - 1; n >= 0; n--)
        {
            Instance<TProblem, T, TShadows>.Row(n, p, row);
            ref T relation = ref Unsafe.Add(ref MemoryMarshal.GetReference(relations), n * Free);
            for (int k = TProblem.Order - Free; k > 0; k--)
            {
                AddMultiple(ref row[k], ref Unsafe.Add(ref relation, k * Free), row[Free + k]);
            }

            T inverse = (T)(-1) / TShadows.Disturb(row[Free], 5 * n);
            for (int j = 0; j < Free; j++)
            {
                Unsafe.Add(ref relation, j) = TShadows.Disturb(row[j], 5 * n + j + 1) * inverse;
            }

            if (n < TProblem.RightSideLength)
            {
                T sum = -TShadows.Disturb(TProblem.RightSide<Disturbed<T, TShadows>>(n, Disturbed<T, TShadows>.View(p)).Value, n + 77);
                for (int k = 1; k <= TProblem.Order - Free; k++)
                {
                    sum = T.MultiplyAdd(row[Free + k], forcing[n + k], sum);
                }

                forcing[n] = sum * inverse;
            }
        }
    }

    /// <summary>
    /// Rewrites Σ z(n)·u(n) in terms of the first m coefficients, whose factors are left at the start of z, and returns
    /// the constant that the right side adds.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public T Reduce(Span<T> z)
    {
        T constant = 0;
        for (int n = z.Length - 1 - Free; n >= 0; n--)
        {
            ref T target = ref Unsafe.Add(ref MemoryMarshal.GetReference(z), n);
            T factor = Unsafe.Add(ref target, Free);
            AddMultiple(ref target, ref Unsafe.Add(ref MemoryMarshal.GetReference(relations), n * Free), factor);
            if (n < TProblem.RightSideLength)
            {
                constant = T.MultiplyAdd(factor, forcing[n], constant);
            }
        }

        return constant;
    }

    /// <summary>Fills u from its first m values.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Continue(Span<T> u, bool homogeneous)
    {
        for (int n = 0; n + Free < u.Length; n++)
        {
            ref T known = ref Unsafe.Add(ref MemoryMarshal.GetReference(u), n), relation = ref Unsafe.Add(ref MemoryMarshal.GetReference(relations), n * Free);
            T sum = n < TProblem.RightSideLength && !homogeneous ? forcing[n] : default;
            for (int j = 0; j < Free; j++)
            {
                sum = T.MultiplyAdd(Unsafe.Add(ref relation, j), Unsafe.Add(ref known, j), sum);
            }

            Unsafe.Add(ref known, Free) = sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddMultiple(ref T target, ref T source, T factor)
    {
        for (int j = 0; j < Free; j++)
        {
            Unsafe.Add(ref target, j) = T.MultiplyAdd(factor, Unsafe.Add(ref source, j), Unsafe.Add(ref target, j));
        }
    }
}

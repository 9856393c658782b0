using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>
/// The recurrence's first rows, eliminated from the last one up, as in Olver's and Lozier's methods. With m the number
/// of head rows and conditions, row n becomes u(n+m) = Σ R(n, j)·u(n+j) + g(n) over j &lt; m: a recurrence of order m that
/// keeps only the m solutions that decay fastest, and so is stable forwards. Miller's algorithm is the case m = 1.
/// In each pass the values that the next step waits for stay in registers, and the rest go through memory.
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
    public static int Free
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TProblem.HeadRowCount + TProblem.ConditionCount;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int StoreLength(int rows) => (rows + TProblem.Order) * Free + TProblem.RightSideLength + TProblem.Order;

    /// <summary>There is no pivoting; the shadows show where it was needed. For that it is the results that are disturbed, and not the rows.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Eliminate(in Instance<TProblem, T, TShadows> problem)
    {
        relations[(rows * Free)..].Clear();
        forcing.Clear();
        ref T p = ref MemoryMarshal.GetReference(problem.Parameters),
            row = ref problem.Memory.Row<T>(),
            relation = ref relations[rows * Free];
        T newest = 0,
            overflow = 0;
        for (int n = rows - 1; n >= 0; n--)
        {
            Instance<TProblem, T, TShadows>.Row(n, ref p, ref row);
            relation = ref Unsafe.Subtract(ref relation, Free);
            for (int k = TProblem.Order - Free; k > 4; k--)
            {
                Substitute(ref row, ref relation, k);
            }

            Substitute(ref row, ref relation, 4);
            Substitute(ref row, ref relation, 3);
            Substitute(ref row, ref relation, 2);

            T factor = TProblem.Order > Free ? Unsafe.Add(ref row, Free + 1) : default;
            T pivot = T.MultiplyAdd(factor, newest, Unsafe.Add(ref row, Free)),
                inverse = (T)(-1) / pivot;
            overflow = T.MultiplyAdd(pivot, default, overflow);
            relation = newest = TShadows.Disturb(row, 5 * n) * inverse;
            for (int j = 1; j < Free; j++)
            {
                T entry = T.MultiplyAdd(factor, Unsafe.Add(ref relation, Free + j - 1), Unsafe.Add(ref row, j));
                Unsafe.Add(ref relation, j) = newest = TShadows.Disturb(entry, 5 * n, j) * inverse;
            }

            if (n < TProblem.RightSideLength)
            {
                Force(n, problem.Parameters, ref row, inverse);
            }
        }

        // An infinite pivot gives a relation of zeros, as if the series ended there. This makes the result NaN instead.
        relations[0] += overflow;
    }

    /// <summary>
    /// Rewrites Σ z(n)·u(n) in terms of the first m coefficients, whose factors are left at the start of z, and returns
    /// the constant that the right side adds.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public T Reduce(Span<T> z)
    {
        int count = z.Length - Free;
        ref T target = ref z[count],
            relation = ref relations[count * Free];
        T constant = 0,
            factor = z[^1],
            next = Free > 1 ? z[^2] : default;
        for (int n = count - 1; n >= 0; n--)
        {
            target = ref Unsafe.Subtract(ref target, 1);
            relation = ref Unsafe.Subtract(ref relation, Free);
            if (n < TProblem.RightSideLength)
            {
                constant = T.MultiplyAdd(factor, forcing[n], constant);
            }

            AddMultiple(ref target, ref relation, factor, Free - 2);
            (factor, next) = (
                T.MultiplyAdd(factor, Unsafe.Add(ref relation, Free - 1), Free > 1 ? next : target),
                Free > 1 ? T.MultiplyAdd(factor, Unsafe.Add(ref relation, Free - 2), Unsafe.Add(ref target, Free - 2)) : default
            );
        }

        z[Math.Max(Free - 2, 0)] = next;
        z[Free - 1] = factor;
        return constant;
    }

    /// <summary>Fills u from its first m values.</summary>
    [MethodImpl(Jit.Kernel)]
    public void Continue(Span<T> u, bool homogeneous)
    {
        ref T known = ref u[0],
            relation = ref relations[0];
        T newest = u[Free - 1],
            older = Free > 1 ? u[Free - 2] : default;
        for (int n = 0; n < u.Length - Free; n++, known = ref Unsafe.Add(ref known, 1), relation = ref Unsafe.Add(ref relation, Free))
        {
            T sum = n < TProblem.RightSideLength && !homogeneous ? forcing[n] : default;
            for (int j = 0; j < Free - 2; j++)
            {
                sum = T.MultiplyAdd(Unsafe.Add(ref relation, j), Unsafe.Add(ref known, j), sum);
            }

            sum = Free > 1 ? T.MultiplyAdd(Unsafe.Add(ref relation, Free - 2), older, sum) : sum;
            older = newest;
            Unsafe.Add(ref known, Free) = newest = T.MultiplyAdd(Unsafe.Add(ref relation, Free - 1), newest, sum);
        }
    }

    /// <summary>Replaces u(n+m+k), if the row has it, by its relation.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Substitute(ref T row, ref T relation, int k)
    {
        if (k <= TProblem.Order - Free)
        {
            AddMultiple(ref Unsafe.Add(ref row, k), ref Unsafe.Add(ref relation, k * Free), Unsafe.Add(ref row, Free + k), Free);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddMultiple(ref T target, ref T source, T factor, int count)
    {
        for (int j = 0; j < count; j++)
        {
            Unsafe.Add(ref target, j) = T.MultiplyAdd(factor, Unsafe.Add(ref source, j), Unsafe.Add(ref target, j));
        }
    }

    /// <summary>g(n), from the row once its later terms are substituted.</summary>
    [MethodImpl(Jit.Kernel)]
    private void Force(int n, ReadOnlySpan<T> p, ref T row, T inverse)
    {
        T sum = -TShadows.Disturb(TProblem.RightSide<Disturbed<T, TShadows>>(n, Disturbed<T, TShadows>.View(p)).Value, n + 77);
        for (int k = 1; k <= TProblem.Order - Free; k++)
        {
            sum = T.MultiplyAdd(Unsafe.Add(ref row, Free + k), forcing[n + k], sum);
        }

        forcing[n] = TShadows.Disturb(sum, n + 133) * inverse;
    }
}

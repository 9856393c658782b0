namespace FourierRec.Kernels;

/// <summary>
/// Olver's algorithm (1967) for a recurrence of order m + q with m wanted solutions: Gaussian elimination of its band from the
/// first row on, with no pivoting. With the first m unknowns x as parameters, the row for unknown j becomes
/// u(j) = Σ G(j, s)·x(s) + Σ U(j, t)·u(j + t). The G fall as the wanted solutions do, so the elimination finds its own length;
/// back substitution from zeros then turns them into a basis V of those solutions.
/// </summary>
/// <remarks>Where both parities are present, V holds each unknown's own m solutions. Column c of the basis is the solution that starts at unknown c.</remarks>
[SkipLocalsInit]
internal unsafe struct Band<TProblem, T, TWanted>
    where TProblem : struct, IProblem
    where T : unmanaged, ILanes<T>, IScalar<T>
    where TWanted : struct, IWanted
{
    /// <summary>The basis starts at 2^300, so that it can fall below the range of the results without underflow.</summary>
    public const double Lift = 2.037035976334486e90;

    /// <summary>Where the basis has fallen this low, the series has ended.</summary>
    private const double Floor = 1e-300;

    /// <summary>For each unknown: m entries of G or V, q of U, and then lane 0 of the inverse pivot and of the m multipliers.</summary>
    public T* Records;

    public int Length;

    /// <summary>What is added to every index, to start the band farther out.</summary>
    public int Shift;

    /// <summary>The size of the last row of G; and times the norm of its polynomial, that size and the largest so far.</summary>
    public T Last,
        LastTerm,
        Peak;

    /// <summary>For how many rows G has been negligible.</summary>
    private int quiet;

    public static int Columns
    {
        [MethodImpl(Jit.Inline)]
        get => TProblem.Loose + TProblem.Gap * TWanted.Count;
    }

    public static int Unwanted
    {
        [MethodImpl(Jit.Inline)]
        get => TProblem.Width - TWanted.Count;
    }

    private static int Size
    {
        [MethodImpl(Jit.Inline)]
        get => TProblem.Width + (TWanted.Count + 4) / 4;
    }

    /// <summary>So many negligible rows in succession end the elimination. One alone can be an accident.</summary>
    private static int Quorum
    {
        [MethodImpl(Jit.Inline)]
        get => (TProblem.Width < 2 ? 2 : TProblem.Width) * TProblem.Gap;
    }

    /// <summary>Eliminates past <paramref name="count"/> coefficients until G has fallen by the margin, and is below the cut.</summary>
    [MethodImpl(Jit.Inline)]
    public Verdict Factor(ref Instance<TProblem, T> problem, int count, double cut, double margin)
    {
        int least = Math.Max(Unknowns<TProblem>.Below(Math.Max(count, TProblem.HeadRowWidth)), Columns + Quorum);
        long bytes = Size * sizeof(T),
            most = Math.Min(Thresholds.MostBandBytes / bytes, Unknowns<TProblem>.Below(Thresholds.MostTermsOf(TProblem.Family)));

        // The length is not known, so the band takes all the room that there is, and moves if that runs out.
        long capacity = Math.Max(problem.Scratch.Room / bytes - 1, Columns + 4 * Quorum);
        Records = problem.Scratch.Reserve<T>(capacity * Size);
        (Length, quiet, Peak) = (Columns, 0, Lift);
        for (int r = 0; r < TProblem.Gap * TWanted.Count; r++)
        {
            for (int k = 0; k < TProblem.Width; k++)
            {
                Records[(TProblem.Loose + r) * Size + k] = k == r / TProblem.Gap ? Lift : default(T);
            }
        }

        for (T reference = Floor; quiet < Quorum && (Length < least || cut < 1); )
        {
            if (Length >= most)
            {
                return Length < least ? Verdict.Imprecise : Verdict.TooLong;
            }

            if (Length + Quorum >= capacity)
            {
                T* moved = problem.Scratch.Reserve<T>((capacity = Math.Min(4 * capacity, most + Quorum)) * Size);
                NativeMemory.Copy(Records, moved, (nuint)(Length * bytes));
                Records = moved;
            }

            bool isShort = Length < least;
            int end = (int)Math.Min(Math.Min(capacity - Quorum, most), isShort ? least : int.MaxValue);
            if (TProblem.HasEqualNorms)
            {
                Eliminate(ref problem, end, cut, reference, default);
            }
            else
            {
                using Scratch.Scope scope = new(problem.Scratch);
                int reach = Math.Max(Length + 8, Math.Min(Math.Max(least + least / 2, 40), 256));
                BasisTable norms = problem.Norms(Unknowns<TProblem>.Index(reach) + TProblem.Order + 8);
                Eliminate(ref problem, Math.Min(end, Unknowns<TProblem>.Below(norms.Length - TProblem.Order) - 2), cut, reference, norms);
            }

            if (isShort && Length == least)
            {
                reference = margin < 1 ? T.Max(T.Times(LastTerm, margin * least), Floor) : double.PositiveInfinity;
            }
        }

        problem.Scratch.Shrink(Records + (long)(Length + Quorum) * Size);
        return Verdict.Solved;
    }

    /// <summary>Turns G into V by back substitution.</summary>
    [MethodImpl(Jit.Kernel)]
    public readonly void Substitute()
    {
        T* record = Records + (nint)Length * Size,
            first = Records + (nint)Columns * Size;
        for (int t = 0; t < (TProblem.Width > 2 ? Unwanted * TProblem.Gap : 0); t++)
        {
            for (int s = 0; s < TWanted.Count; s++)
            {
                record[t * Size + s] = default;
            }
        }

        // Two chains stay in registers: those of the first column for both parities, or else those of the first two columns.
        for (T next = default, other = default; Unwanted > 0 && (record -= Size) >= first; )
        {
            for (int s = 0; s < TWanted.Count; s++)
            {
                T sum = record[s];
                for (int t = Unwanted - 1; t > 0; t--)
                {
                    sum = T.MultiplyAdd(record[TWanted.Count + t], record[s + (t + 1) * TProblem.Gap * Size], sum);
                }

                bool isHeld = s < (TProblem.Gap == 1 ? 2 : 1);
                record[s] = sum = T.MultiplyAdd(record[TWanted.Count], isHeld ? next : record[s + TProblem.Gap * Size], sum);
                if (isHeld)
                {
                    next = TProblem.Gap * TWanted.Count == 1 ? sum : other;
                    other = sum;
                }
            }
        }
    }

    /// <summary>
    /// The error, relative to the peak, of starting the back substitution from zeros. Where the equation has a singular point, an unwanted
    /// solution can fall like a high power of n, and so grows on the way back.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public readonly double EndError(ref Instance<TProblem, T> problem)
    {
        using Scratch.Scope scope = new(problem.Scratch);
        T* error = problem.Scratch.Reserve<T>(Length + Unwanted * TProblem.Gap) + Length;
        T largest = default;
        for (int t = 0; t < Unwanted * TProblem.Gap; t++)
        {
            error[t] = t < TProblem.Gap ? LastTerm : default;
        }

        for (T* record = Records + (nint)(Length - 1) * Size; record >= Records + Columns * Size; record -= Size)
        {
            T sum = default;
            for (int t = Unwanted - 1; t >= 0; t--)
            {
                sum = T.MultiplyAdd(record[TWanted.Count + t], error[(t + 1) * TProblem.Gap - 1], sum);
            }

            *--error = sum;
            largest = T.Max(largest, T.Abs(sum));
        }

        return Lanes.Largest(Shadows<T>.Nominal(largest / Peak));
    }

    /// <summary>
    /// Replaces the residuals of the rows, in lane 0 and each at the place of its unknown, by the change that removes them and leaves the
    /// parameters as they are. There are zeros before the first and after the last.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public readonly void Solve(double* values)
    {
        T* record = Records + (nint)Columns * Size,
            first = record,
            end = Records + (nint)Length * Size;
        double* value = values + (nint)Columns * T.Parts;
        for (T newest = default, other = default; record < end; record += Size, value += T.Parts)
        {
            double* scalars = (double*)(record + TProblem.Width);
            T inverse = Lanes.Broadcast<T>(scalars),
                sum = Lanes.Broadcast<T>(value) * inverse;
            for (int k = 0; k < TWanted.Count; k++)
            {
                T earlier = k == TWanted.Count - 1 ? newest : Lanes.Broadcast<T>(value - (TWanted.Count - k) * TProblem.Gap * T.Parts);
                sum = T.MultiplyAdd(Lanes.Broadcast<T>(scalars + (k + 1) * T.Parts) * inverse, earlier, sum);
            }

            Lanes.StoreFirst(sum, value);
            newest = TProblem.Gap == 1 ? sum : other;
            other = sum;
        }

        for (T newest = default, other = default; Unwanted > 0 && (record -= Size) >= first; )
        {
            T sum = Lanes.Broadcast<T>(value -= T.Parts);
            for (int t = Unwanted - 1; t > 0; t--)
            {
                sum = T.MultiplyAdd(record[TWanted.Count + t], Lanes.Broadcast<T>(value + (t + 1) * TProblem.Gap * T.Parts), sum);
            }

            Lanes.StoreFirst(sum = T.MultiplyAdd(record[TWanted.Count], newest, sum), value);
            newest = TProblem.Gap == 1 ? sum : other;
            other = sum;
        }
    }

    /// <summary>Σ weights[n]·V(n, column) over the unknowns before <paramref name="end"/>, and the same sum without cancellation.</summary>
    [MethodImpl(Jit.Kernel)]
    public readonly void Apply(double* weights, int end, int column, out T sum, out T absolute)
    {
        if (column < TProblem.Loose)
        {
            absolute = T.Abs(sum = column < end ? weights[Unknowns<TProblem>.Index(column)] * Lift : 0);
            return;
        }

        nint r = TProblem.Loose + ((column - TProblem.Loose) & TProblem.Gap - 1);
        T* entry = Records + r * Size + (column - TProblem.Loose >> TProblem.Gap - 1);
        double* weight = weights + Unknowns<TProblem>.Index(r),
            stop = weights + Unknowns<TProblem>.Index(end);
        T even = default,
            odd = default,
            total = default;
        for (; weight + TProblem.Stride < stop; weight += 2 * TProblem.Stride, entry += 2 * TProblem.Gap * Size)
        {
            T first = T.Times(entry[0], weight[0]),
                second = T.Times(entry[TProblem.Gap * Size], weight[TProblem.Stride]);
            even += first;
            odd += second;
            total += T.Abs(first) + T.Abs(second);
        }

        T final = weight < stop ? T.Times(*entry, *weight) : default;
        sum = even + odd + final;
        absolute = total + T.Abs(final);
    }

    /// <summary>Adds the combination of the columns to the values, in lane 0.</summary>
    [MethodImpl(Jit.Kernel)]
    public readonly void AddTo(double* values, T* amplitudes)
    {
        T* records = Records;
        for (nint r = 0, end = Length; r < end; r++, values += T.Parts)
        {
            Lanes.StoreFirst(Lanes.Broadcast<T>(values) + Combine(records, r, amplitudes), values);
        }
    }

    /// <summary>V at an unknown.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly T Entry(int unknown, int column) =>
        unknown < TProblem.Loose || column < TProblem.Loose ? (unknown == column ? Lift : 0)
        : unknown < Length && (unknown - column) % TProblem.Gap == 0 ? Records[unknown * Size + (column - TProblem.Loose) / TProblem.Gap]
        : default(T);

    /// <summary>One unknown of the combination of the columns with the given amplitudes.</summary>
    [MethodImpl(Jit.Inline)]
    public static T Combine(T* records, nint unknown, T* amplitudes)
    {
        if (TProblem.Loose > 0 && unknown < TProblem.Loose)
        {
            return T.Times(amplitudes[unknown], Lift);
        }

        T* record = records + unknown * Size,
            own = amplitudes + TProblem.Loose + ((unknown - TProblem.Loose) & TProblem.Gap - 1);
        T sum = TWanted.Count > 0 ? record[0] * own[0] : default;
        for (int s = 1; s < TWanted.Count; s++)
        {
            sum = T.MultiplyAdd(record[s], own[s * TProblem.Gap], sum);
        }

        return sum;
    }

    /// <summary>
    /// Eliminates until there are <paramref name="end"/> unknowns, or until n·G is below both <paramref name="cut"/> times the peak
    /// and <paramref name="reference"/>. The factor n stands for the sum of the terms that follow.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    private void Eliminate(ref Instance<TProblem, T> problem, nint end, double cut, in T reference, BasisTable norms)
    {
        // Scratch memory is aligned, and the stack is not.
        T* row = problem.Row,
            a = row + TProblem.Offset,
            constants = problem.Constants,
            roundings = problem.Shadows.Roundings,
            record = Records + (nint)Length * Size;
        bool isScaled = problem.IsScaled;
        nint r = Length;
        T* noise = roundings + (r * 5 & Shadows<T>.Period - 1);

        // Rows are judged four at a time, and the first group may be short.
        int calm = (r & 3) == 0 ? quiet : -(Length & 3);
        T index = Unknowns<TProblem>.Index(r - TWanted.Count * TProblem.Gap) + Shift - TProblem.Offset,
            peak = Peak,
            recent = default,
            last = default;

        // The newest U over its denominator, for this row's parity and for the other.
        T newest = TWanted.Count > 0 && Unwanted > 0 ? record[TWanted.Count - Size * TProblem.Gap] : default,
            otherNewest = TWanted.Count > 0 && Unwanted > 0 ? record[TWanted.Count - Size] : default,
            denominator = 1,
            otherDenominator = 1;
        for (T previous = TWanted.Count == 1 ? record[-Size] : default; r < end; record += Size, noise += 5)
        {
            TProblem.Row(index, new ReadOnlySpan<T>(constants, TProblem.RowConstantCount), new Span<T>(row, TProblem.Order + 1));
            index += TProblem.Spacing;
            if (!TProblem.HasEqualNorms && isScaled)
            {
                double* exponents = norms.Rest + Unknowns<TProblem>.Index(r - TWanted.Count * TProblem.Gap);
                for (int k = 1; k <= TProblem.Width; k++)
                {
                    a[k * TProblem.Stride] = T.Times(a[k * TProblem.Stride], Lanes.Exp2<T>(exponents[0] - exponents[k * TProblem.Stride]));
                }
            }

            T inverse;
            if (TWanted.Count == 1 && Unwanted == 1)
            {
                // The pivots are quotients of continuants, so that no step waits for a division.
                T next = T.MultiplyAdd(a[TProblem.Stride], denominator, a[0] * newest),
                    upper = T.Times(a[2 * TProblem.Stride], noise[1]);
                denominator = -denominator;
                inverse = denominator / next;
                newest = upper * denominator;
                denominator = next;
                upper *= inverse;
                previous = T.Times(a[0], noise[0]) * inverse * (TProblem.Gap == 1 ? previous : record[-2 * Size]);
                record[0] = previous;
                record[1] = upper;
                last = T.Abs(previous);
            }
            else
            {
                // Rounding acts on each product in an update by itself, so its noise must not be shared with the multiplier that G uses.
                T pivot = default;
                for (int k = 0; k < TWanted.Count; k++)
                {
                    for (int t = 0; t < Unwanted; t++)
                    {
                        bool isLast = k == TWanted.Count - 1 && t == 0;
                        T earlier = isLast ? newest : record[TWanted.Count + t - (TWanted.Count - k) * TProblem.Gap * Size];
                        T sum = T.MultiplyAdd(T.Times(a[k * TProblem.Stride], noise[k + 2 * t]), earlier, a[(k + 1 + t) * TProblem.Stride]);
                        if (isLast)
                        {
                            pivot = sum;
                        }
                        else
                        {
                            a[(k + 1 + t) * TProblem.Stride] = sum;
                        }
                    }
                }

                inverse = (T)(-1) / (TWanted.Count > 0 && Unwanted > 0 ? pivot : a[TWanted.Count * TProblem.Stride]);

                for (int t = Unwanted - 1; t >= 0; t--)
                {
                    newest = T.Times(a[(TWanted.Count + 1 + t) * TProblem.Stride], noise[2 * TProblem.Width + TWanted.Count + t]) * inverse;
                    record[TWanted.Count + t] = newest;
                }

                for (int s = 0; s < TWanted.Count; s++)
                {
                    T sum = a[0] * (TWanted.Count == 1 && TProblem.Gap == 1 ? previous : record[s - TWanted.Count * TProblem.Gap * Size]);
                    for (int k = 1; k < TWanted.Count; k++)
                    {
                        sum = T.MultiplyAdd(a[k * TProblem.Stride], record[s - (TWanted.Count - k) * TProblem.Gap * Size], sum);
                    }

                    previous = sum * T.Times(inverse, noise[2 * TProblem.Width + s]);
                    record[s] = previous;
                    last = s == 0 ? T.Abs(previous) : last + T.Abs(previous);
                }
            }

            if (TProblem.Gap == 2)
            {
                (newest, otherNewest, denominator, otherDenominator) = (otherNewest, newest, otherDenominator, denominator);
            }

            if (T.Sets == 1)
            {
                Lanes.StoreFirst(inverse, (double*)(record + TProblem.Width));
                for (int k = 0; k < TWanted.Count; k++)
                {
                    Lanes.StoreFirst(a[k * TProblem.Stride], (double*)(record + TProblem.Width) + (k + 1) * T.Parts);
                }
            }

            recent = T.Max(recent, TProblem.HasEqualNorms ? last : T.Times(last, norms.Values[Unknowns<TProblem>.Index(r)]));
            if ((++r & 3) != 0)
            {
                continue;
            }

            T rest = T.Times(recent, index);
            peak = T.Max(recent, peak);
            recent = default;
            noise = roundings + (r * 5 & Shadows<T>.Period - 1);
            calm = (T.AtMost(reference, rest) | T.AtMost(T.Times(peak, cut), rest)) == 0 ? calm + 4 : 0;
            end = calm < Quorum ? end : r;
            if (TWanted.Count == 1 && Unwanted == 1)
            {
                Normalise(ref newest, ref denominator);
                if (TProblem.Gap == 2)
                {
                    Normalise(ref otherNewest, ref otherDenominator);
                }
            }
        }

        (Length, quiet) = ((int)r, calm);
        Peak = T.Max(recent, peak);
        Last = last;
        LastTerm = TProblem.HasEqualNorms ? last : T.Times(last, norms.Values[Unknowns<TProblem>.Index(r - 1)]);
    }

    [MethodImpl(Jit.Inline)]
    private static void Normalise(ref T numerator, ref T denominator)
    {
        T scale = T.Normaliser(T.Abs(denominator));
        numerator = T.Times(numerator, scale);
        denominator = T.Times(denominator, scale);
    }
}

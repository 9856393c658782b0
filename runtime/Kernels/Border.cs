namespace FourierRec.Kernels;

/// <summary>
/// The dense rows that border the band, head rows and conditions, applied to the band's basis. They make a small system for the
/// amplitudes, which Gaussian elimination solves with the rows scaled by the size of the terms that were summed in them. There
/// may be more rows than amplitudes: the pivoting then chooses among them, and only the chosen conditions need their values.
/// </summary>
[SkipLocalsInit]
internal unsafe struct Border<TProblem, T, TWanted>
    where TProblem : struct, IProblem
    where T : unmanaged, ILanes<T>, IScalar<T>
    where TWanted : struct, IWanted
{
    /// <summary>Up to this length, a table in doubles is good enough for a first solve.</summary>
    private const int ShortTable = 128;

    /// <summary>The head rows, each followed by its right side; the conditions' terms; and the right sides of all rows.</summary>
    public DoubleWord<T>* Heads,
        Values;

    public ConditionTerm<DoubleWord<T>>* Terms;

    /// <summary>The rows in the order of the elimination. The first are its pivots.</summary>
    public int* Order;

    public T* Amplitudes;

    /// <summary>Where the sums of a slowly falling series are tapered from and to; otherwise zero.</summary>
    public int TaperStart,
        TaperEnd;

    /// <summary>The size of the terms left out of the conditions' sums, and the bound on the error of their values, relative to the solution.</summary>
    public double Truncation,
        ValueError;

    /// <summary>The smallest pivot, relative to the terms that were summed in its column.</summary>
    public double Pivot;

    /// <summary>How many groups of conditions have rows.</summary>
    public int Groups;

    private T* roundedHeads,
        matrix,
        factors,
        scales;
    private double* sizes;
    private int rows,
        preferred;

    private static int Columns
    {
        [MethodImpl(Jit.Inline)]
        get => Band<TProblem, T, TWanted>.Columns;
    }

    /// <summary>The number of terms that are known from the start.</summary>
    public readonly int FirstTerms => TProblem.Before(TProblem.HasSingleValues ? preferred + 1 : 1).Terms;

    /// <summary>Takes memory, and evaluates the head rows and the first terms.</summary>
    [MethodImpl(Jit.Inline)]
    public void Start(ref Instance<TProblem, T> problem)
    {
        int mostRows = TProblem.HeadRowCount + TProblem.Before(TProblem.GroupCount).Conditions,
            entries = mostRows * Columns,
            heads = TProblem.HeadRowCount * (TProblem.HeadRowWidth + 1);
        Terms = problem.Scratch.Reserve<ConditionTerm<DoubleWord<T>>>(TProblem.Before(TProblem.GroupCount).Terms);
        Heads = (DoubleWord<T>*)problem.Scratch.Reserve<T>(2 * (heads + mostRows + entries + Columns) + 3 * mostRows);
        Values = Heads + heads;
        matrix = (T*)(Values + mostRows);
        factors = matrix + entries;
        scales = factors + entries;
        Amplitudes = scales + mostRows;
        sizes = (double*)(Amplitudes + Columns);
        Order = (int*)(sizes + Columns);
        if (heads > 0)
        {
            WriteHeads(ref problem, heads);
        }

        (TaperStart, TaperEnd, preferred) = (0, 0, TProblem.HasSingleValues && T.Sets == 1 ? LargestValue(ref problem) : 0);
        for (int group = 0; group <= preferred; group++)
        {
            TProblem.Terms(group, problem.P, new Span<ConditionTerm<DoubleWord<T>>>(Terms, FirstTerms));
        }
    }

    /// <summary>Finds the amplitudes, unless the rows do not single them out clearly, or cannot all be met.</summary>
    [MethodImpl(Jit.Kernel)]
    public bool TrySolve(ref Instance<TProblem, T> problem, ref Band<TProblem, T, TWanted> band)
    {
        (Truncation, ValueError) = (TProblem.Slow > 0 ? Binary.Scale(1, -Taper.DoubleBits) : 0, 0);
        (rows, Groups) = (0, 0);
        for (int c = 0; c < Columns; c++)
        {
            sizes[c] = 0;
        }

        for (int i = 0; i < TProblem.HeadRowCount; i++)
        {
            AddHead(ref problem, ref band, Heads + i * (TProblem.HeadRowWidth + 1));
        }

        while (Groups <= preferred)
        {
            if (!TryAddGroup(ref problem, ref band, isLeftOut: Groups < preferred && !TProblem.MayBeSingular))
            {
                return false;
            }
        }

        // An oscillating series of N terms cancels by √N wherever it is summed.
        Pivot = Factor();
        bool areCheap = TProblem.HasSingleValues || TProblem.IsPlain(TProblem.GroupCount - 1);
        if (
            TProblem.GroupCount > 1
            && T.Sets == 1
            && !(Pivot * Pivot * band.Length > (areCheap ? Thresholds.PoorPivot : Thresholds.BadPivot))
        )
        {
            Groups = preferred > 0 ? 0 : 1;
            rows = TProblem.HeadRowCount + TProblem.Before(Groups).Conditions;
            while (Groups < TProblem.GroupCount && TryAddGroup(ref problem, ref band, isLeftOut: false)) { }
            Pivot = Factor();
        }

        return Pivot > 0 && TryFindAmplitudes(ref problem);
    }

    /// <summary>Replaces the right sides of the pivot rows, given in their order, by the amplitudes.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly void Substitute(T* x)
    {
        for (int i = 0; i < Columns; i++)
        {
            T sum = T.Times(x[i], scales[Order[i]]);
            for (int j = 0; j < i; j++)
            {
                sum -= factors[Order[i] * Columns + j] * x[j];
            }

            x[i] = sum;
        }

        for (int i = Columns - 1; i >= 0; i--)
        {
            T sum = x[i];
            for (int j = i + 1; j < Columns; j++)
            {
                sum -= factors[Order[i] * Columns + j] * x[j];
            }

            x[i] = sum * factors[Order[i] * Columns + i];
        }
    }

    /// <summary>The factors of the u(n) in a term, before its weight, for n up to the <paramref name="length"/> that it may shorten.</summary>
    [MethodImpl(Jit.Inline)]
    public readonly BasisTable Functional(
        ref Instance<TProblem, T> problem,
        in ConditionTerm<DoubleWord<T>> term,
        int order,
        bool isPrecise,
        ref int length
    )
    {
        if (term.IsCoefficient)
        {
            return Selector(ref problem, order, length = Math.Min(length, order + 1));
        }

        bool isChebyshev = TProblem.Family == Family.ChebyshevT;
        length = TProblem.Slow > 0 ? TaperEnd : length;
        DoubleDouble point = new(term.Point.Hi.First, term.Point.Lo.First);
        BasisTable table = BasisTable.Of(
            new(problem.Family, point, order, isPrecise || isChebyshev || length > ShortTable, isChebyshev),
            length
        );
        return TProblem.Slow == 0 ? table : Taper.Apply(table, TaperStart, TaperEnd);
    }

    /// <summary>The group where the solution is largest, so that its sum does not cancel.</summary>
    [MethodImpl(Jit.Inline)]
    private static int LargestValue(ref Instance<TProblem, T> problem) =>
        T.Parts == 1 ? LargestValue<Real>(ref problem) : LargestValue<ComplexOf<Real>>(ref problem);

    [MethodImpl(Jit.Kernel)]
    private static int LargestValue<TField>(ref Instance<TProblem, T> problem)
        where TField : unmanaged, IField<TField>, IScalar<TField>
    {
        TField* p = problem.Scratch.Reserve<TField>(problem.ParameterCount + TProblem.GroupCount),
            values = p + problem.ParameterCount;
        for (int i = 0; i < problem.ParameterCount; i++)
        {
            Lanes.StoreFirst(problem.Parameters[i].Hi, (double*)(p + i));
        }

        (int best, double largest) = (0, double.NegativeInfinity);
        for (int group = 0; group < TProblem.GroupCount; group++)
        {
            TProblem.Values<TField>(group, new(p, problem.ParameterCount), new(values, TProblem.GroupCount));
            double bits = values[group].Bits + (TProblem.IsPlain(group) ? Thresholds.PlainBonusBits : 0);
            (best, largest) = bits > largest ? (group, bits) : (best, largest);
        }

        return best;
    }

    /// <summary>The functional c_n, in the user's normalisation.</summary>
    private static BasisTable Selector(ref Instance<TProblem, T> problem, int n, int length)
    {
        BasisTable table = BasisTable.Zeros(length);
        Span<double> factors = Scratch.Take<double>(n + 1).Span;
        factors[n] = TProblem.Family == Family.ChebyshevT && n == 0 ? 0.5 : 1;
        Normalisation.Apply(problem.Basis, problem.Family, factors, parts: 1, exponent: 0);
        factors[..length].CopyTo(new(table.Values, length));
        return table;
    }

    [MethodImpl(Jit.Kernel)]
    private void WriteHeads(ref Instance<TProblem, T> problem, int count)
    {
        new Span<DoubleWord<T>>(Heads, count).Clear();
        if (Compensated.Serves<T>())
        {
            TProblem.HeadRows<Compensated>(new(problem.Parameters, problem.ParameterCount), new(Heads, count));
        }
        else
        {
            TProblem.HeadRows(problem.P, new(Heads, count));
        }

        _ = problem.Round(Heads, roundedHeads = problem.Scratch.Reserve<T>(count), count);
    }

    [MethodImpl(Jit.Kernel)]
    private void AddHead(ref Instance<TProblem, T> problem, ref Band<TProblem, T, TWanted> band, DoubleWord<T>* head)
    {
        BasisTable norms = problem.IsScaled ? problem.Norms(TProblem.HeadRowWidth) : default;
        T* row = matrix + rows * Columns,
            absolute = factors + rows * Columns;
        for (int c = 0; c < Columns; c++)
        {
            row[c] = absolute[c] = default;
        }

        for (int r = 0; r < Unknowns<TProblem>.Below(TProblem.HeadRowWidth); r++)
        {
            nint n = Unknowns<TProblem>.Index(r);
            T entry = T.Times(roundedHeads[head - Heads + n], problem.IsScaled ? norms.Ratio(0, n) : 1);
            for (int c = 0; c < Columns; c++)
            {
                T term = entry * band.Entry(r, c);
                row[c] += term;
                absolute[c] += T.Abs(term);
            }
        }

        Values[rows] = head[TProblem.HeadRowWidth];
        Close(ref problem, row, absolute);
    }

    /// <summary>Applies the next group of conditions, or leaves its rows zero. It fails at a point that the series does not reach.</summary>
    [MethodImpl(Jit.Kernel)]
    private bool TryAddGroup(ref Instance<TProblem, T> problem, ref Band<TProblem, T, TWanted> band, bool isLeftOut)
    {
        if (TProblem.HasSingleValues && isLeftOut)
        {
            for (int c = 0; c < Columns; c++)
            {
                matrix[rows * Columns + c] = default;
            }

            (Groups, rows) = (Groups + 1, rows + 1);
            return true;
        }

        int first = TProblem.Before(Groups).Terms,
            end = TProblem.Before(Groups + 1).Terms;
        if (TProblem.GroupCount > 1 && Groups > preferred)
        {
            TProblem.Terms(Groups, problem.P, new Span<ConditionTerm<DoubleWord<T>>>(Terms, end));
        }

        for (int i = first; i < end; i++)
        {
            if (!Terms[i].IsCoefficient && !(Instance<TProblem, T>.IsShared(Terms[i].Point) && Reaches(Terms[i].Point.Hi.First)))
            {
                return false;
            }
        }

        for (int i = first; i < end; )
        {
            T* row = matrix + rows * Columns,
                absolute = factors + rows * Columns;
            for (int c = 0; c < Columns; c++)
            {
                row[c] = absolute[c] = default;
            }

            double last = 0;
            do
            {
                ref ConditionTerm<DoubleWord<T>> term = ref Terms[i];
                T weight = problem.Shadows.Round(term.Weight),
                    moved = term.Point.Hi - term.Point.Hi.First;
                last += AddTerm(ref problem, ref band, term, term.Order, weight, row, absolute);

                // A point that moves with the parameters adds the next derivative.
                if (T.AtMost(T.Abs(moved), 0) != Lanes.All<T>())
                {
                    _ = AddTerm(ref problem, ref band, term, term.Order + 1, weight * moved, row, absolute);
                }
            } while (++i < end && Terms[i].Condition == Terms[i - 1].Condition);

            Truncation = Math.Max(Truncation, last * Close(ref problem, row, absolute));
        }

        Groups++;
        return true;
    }

    [MethodImpl(Jit.Inline)]
    private readonly bool Reaches(double t) =>
        PolynomialBasis.SupportOf(TProblem.Family) switch
        {
            Support.HalfLine => t >= 0,
            Support.Line => double.IsFinite(t),
            _ => Math.Abs(t) <= 1 && (TProblem.Slow == 0 || Taper.Length(t, TProblem.SingularEnds) <= TaperEnd - TaperStart),
        };

    /// <summary>Adds a derivative at a point to the row, and returns the size of its last term.</summary>
    [MethodImpl(Jit.Inline)]
    private readonly double AddTerm(
        ref Instance<TProblem, T> problem,
        ref Band<TProblem, T, TWanted> band,
        in ConditionTerm<DoubleWord<T>> term,
        int order,
        T weight,
        T* row,
        T* absolute
    )
    {
        // At the middle of a symmetric family, a derivative sees only its own parity.
        bool isSymmetric =
            TProblem.Stride == 2 && TProblem.Family is not (Family.Jacobi or Family.Laguerre or Family.Bessel) && term.Point.Hi.First == 0;
        if (isSymmetric && TProblem.Spacing == 2 && TProblem.Parity != order % 2)
        {
            return 0;
        }

        int whole = (int)Unknowns<TProblem>.Index(band.Length),
            length = whole;
        BasisTable table = Functional(ref problem, term, order, isPrecise: false, ref length);
        for (int c = 0; c < Columns; c++)
        {
            if (!isSymmetric || ((Unknowns<TProblem>.Index(c) - order) & 1) == 0)
            {
                band.Apply(table.Values, Math.Min(Unknowns<TProblem>.Below(length), band.Length), c, out T sum, out T size);
                row[c] = T.MultiplyAdd(weight, sum, row[c]);
                absolute[c] += T.Times(T.Abs(weight), size);
            }
        }

        double* end = table.Values + whole;
        return length < whole || term.IsCoefficient
            ? 0
            : (Math.Abs(end[-1]) + Math.Abs(end[-2])) * T.Abs(weight).First * Lanes.Largest(band.Last) * (1 + whole / 32.0);
    }

    /// <summary>Scales the row, and disturbs it as its sums' rounding does. Returns the scale.</summary>
    [MethodImpl(Jit.Inline)]
    private double Close(ref Instance<TProblem, T> problem, T* row, T* absolute)
    {
        T total = 1 / Thresholds.Moderate;
        for (int c = 0; c < Columns; c++)
        {
            total += absolute[c];
        }

        T scale = scales[rows] = T.Normaliser(Shadows<T>.Nominal(total));
        for (int c = 0; c < Columns; c++)
        {
            T size = T.Times(absolute[c], scale),
                noise = problem.Shadows.Roundings[(7 * rows + 3 * c) & Shadows<T>.Period - 1] - 1;
            row[c] = T.Times(row[c], scale) + T.Times(size, T.Times(noise, 0.25));
            sizes[c] = size.First > sizes[c] ? size.First : sizes[c];
        }

        rows++;
        return scale.First;
    }

    /// <summary>The LU factors, with the pivots inverted. Returns the smallest pivot relative to its column, or 0 if the shadows do not agree on it.</summary>
    [MethodImpl(Jit.Inline)]
    private readonly double Factor()
    {
        for (int i = 0; i < rows; i++)
        {
            Order[i] = i;
            for (int c = 0; c < Columns; c++)
            {
                factors[i * Columns + c] = matrix[i * Columns + c];
            }
        }

        double smallest = rows < Columns ? 0 : 1;
        for (int c = 0; c < Columns && smallest > 0; c++)
        {
            (int best, double largest) = (c, 0);
            for (int i = c; i < rows; i++)
            {
                // The first group is the cheapest to evaluate.
                bool isFirst = Order[i] < TProblem.HeadRowCount + TProblem.Before(1).Conditions;
                double size = T.Abs(factors[Order[i] * Columns + c]).First * (isFirst ? 1 : 0.5);
                (best, largest) = size > largest ? (i, size) : (best, largest);
            }

            (Order[c], Order[best]) = (Order[best], Order[c]);
            T* pivotRow = factors + Order[c] * Columns;
            T pivot = pivotRow[c],
                nominal = Shadows<T>.Nominal(pivot);
            bool isSteady = T.AtMost(T.Abs(pivot - nominal), T.Times(T.Abs(nominal), Thresholds.SteadyPivot)) == Lanes.All<T>();
            smallest = isSteady && largest > 0 ? double.MinNumber(smallest, largest / sizes[c]) : 0;
            T inverse = pivotRow[c] = 1 / pivot;
            for (int i = c + 1; i < rows; i++)
            {
                T* row = factors + Order[i] * Columns;
                T factor = row[c] *= inverse;
                for (int j = c + 1; j < Columns; j++)
                {
                    row[j] -= factor * pivotRow[j];
                }
            }
        }

        return smallest;
    }

    [MethodImpl(Jit.Kernel)]
    private bool TryFindAmplitudes(ref Instance<TProblem, T> problem)
    {
        int known = 0;
        for (int group = 0; group < Groups; group++)
        {
            int first = TProblem.HeadRowCount + TProblem.Before(group).Conditions,
                end = TProblem.HeadRowCount + TProblem.Before(group + 1).Conditions;
            bool isNeeded = TProblem.GroupCount == 1 || (TProblem.MayBeSingular && group == 0);
            for (int c = 0; c < Columns && TProblem.GroupCount > 1; c++)
            {
                isNeeded |= Order[c] >= first && Order[c] < end;
            }

            if (isNeeded)
            {
                Evaluate(ref problem, group, first, end);
                known = group == 0 ? end : known;
            }
        }

        for (int c = 0; c < Columns; c++)
        {
            Amplitudes[c] = problem.Shadows.Round(Values[Order[c]]);
        }

        Substitute(Amplitudes);
        T reach = default;
        for (int c = 0; c < Columns; c++)
        {
            reach += T.Times(T.Abs(Amplitudes[c]), sizes[c]);
        }

        // The rows that were not needed must hold too: a user's condition relative to its own value, and the others to the solution.
        for (int i = Columns; i < rows; i++)
        {
            int row = Order[i];
            if (row < Math.Max(known, TProblem.HeadRowCount))
            {
                T value = T.Times(Values[row].Hi, scales[row]),
                    residual = value;
                for (int c = 0; c < Columns; c++)
                {
                    residual -= matrix[row * Columns + c] * Amplitudes[c];
                }

                bool isUsers =
                    row >= TProblem.HeadRowCount
                    && !TProblem.IsFormula
                    && TProblem.SpareGroupCount == 0
                    && T.AtMost(T.Abs(value), 0) != Lanes.All<T>();
                T allowed = T.Times(isUsers ? T.Abs(value) : reach, Thresholds.Agreement);

                // Refinement removes what the noisy shadows show to be rounding.
                allowed +=
                    isUsers || T.Sets > 1
                        ? default
                        : (T)(16 / Thresholds.Amplification * Lanes.Largest(T.Times(T.Abs(residual), problem.Shadows.Noisy)));
                if (T.AtMost(Shadows<T>.Nominal(T.Abs(residual)), Shadows<T>.Nominal(allowed)) != Lanes.All<T>())
                {
                    return false;
                }
            }
        }

        ValueError = ValueError == 0 ? 0 : ValueError / reach.First;
        return true;
    }

    /// <summary>The values of a group, whose rows are given.</summary>
    [MethodImpl(Jit.Inline)]
    private void Evaluate(ref Instance<TProblem, T> problem, int group, int first, int end)
    {
        if (TProblem.IsPlain(group))
        {
            TProblem.Values(group, problem.P, new Span<DoubleWord<T>>(Values + TProblem.HeadRowCount, end - TProblem.HeadRowCount));
        }
        else
        {
            EvaluateInBalls(ref problem, group, first, end);
        }

        // The values that a user gives are inputs, with roundings of their own.
        for (int i = first; i < end && !TProblem.IsFormula; i++)
        {
            if (Values[i].Lo.First != 0 || !Binary.IsShort(Values[i].Hi.First))
            {
                Values[i] = new(T.Times(Values[i].Hi, problem.Shadows.Moves[(64 + i) & Shadows<T>.Period - 1]), Values[i].Lo);
            }
        }
    }

    private void EvaluateInBalls(ref Instance<TProblem, T> problem, int group, int first, int end)
    {
        Ball<DoubleWord<T>>* arguments = problem.Scratch.Reserve<Ball<DoubleWord<T>>>(problem.ParameterCount + end),
            balls = arguments + problem.ParameterCount;
        for (int i = 0; i < problem.ParameterCount; i++)
        {
            arguments[i] = new(problem.Parameters[i], double.NegativeInfinity);
        }

        TProblem.Values<Ball<DoubleWord<T>>>(
            group,
            new(arguments, problem.ParameterCount),
            new(balls + TProblem.HeadRowCount, end - TProblem.HeadRowCount)
        );
        for (int i = first; i < end; i++)
        {
            Values[i] = balls[i].Middle;
            ValueError = Math.Max(ValueError, Binary.Power(balls[i].Error) * scales[i].First);
        }
    }
}

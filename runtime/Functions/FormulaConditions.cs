namespace FourierRec.Functions;

/// <summary>Evaluates all of a formula's conditions in ball arithmetic, at rising precision, and keeps the groups that are accurate.</summary>
internal static class FormulaConditions
{
    /// <summary>Beyond this power of two, a double-double loses digits or overflows in the solver.</summary>
    private const int Range = 960;

    private enum Outcome
    {
        Inaccurate,
        OutOfRange,
        Enough,
        All,
    }

    /// <summary>Refuses a formula that meets a branch cut at these parameters.</summary>
    public static void CheckCuts<TProblem>(Block<Wide> p, bool isComplex)
        where TProblem : struct, IProblem
    {
        if (isComplex)
        {
            TProblem.Cuts(Exactly<Wide, Wide>(p.Span), Check);
        }
        else
        {
            TProblem.Cuts(Exactly<Wide, DoubleDouble>(p.Span), Check);
        }
    }

    /// <summary>Writes the conditions; one that cannot be evaluated becomes 0 = 0.</summary>
    /// <exception cref="ExpansionException">Too few are left.</exception>
    public static void Choose<TProblem, T>(ReadOnlySpan<T> p, Span<ConditionTerm<T>> terms, Span<T> values)
        where TProblem : struct, IProblem
        where T : unmanaged, IField<T>, IScalar<T>
    {
        // A condition that is only a help is worth one rise in precision; those that are needed are worth three.
        Outcome outcome = Try<TProblem, T, DoubleDouble>(p, terms, values);
        outcome =
            outcome == Outcome.All ? outcome : (Outcome)Math.Max((int)outcome, (int)Try<TProblem, T, BigReal<Limbs4>>(p, terms, values));
        outcome = outcome == Outcome.Inaccurate ? Try<TProblem, T, BigReal<Limbs8>>(p, terms, values) : outcome;
        outcome = outcome == Outcome.Inaccurate ? Try<TProblem, T, BigReal<Limbs20>>(p, terms, values) : outcome;
        if (outcome < Outcome.Enough)
        {
            throw new ExpansionException(
                outcome == Outcome.OutOfRange
                    ? "At these parameters the formula is beyond the range of a double at every point of its conditions. Rescale it, or give Conditions where it is largest."
                    : "At these parameters the formula could not be evaluated on the interval: it is undefined or not real, "
                        + "or has a special function at too large an argument. Check the parameters, or give Conditions."
            );
        }
    }

    private static Outcome Try<TProblem, T, TReal>(ReadOnlySpan<T> p, Span<ConditionTerm<T>> terms, Span<T> values)
        where TProblem : struct, IProblem
        where T : unmanaged, IField<T>, IScalar<T>
        where TReal : unmanaged, IField<TReal>, IScalar<TReal> =>
        typeof(T) == typeof(Wide)
            ? Evaluate<TProblem, T, ComplexOf<TReal>>(p, terms, values)
            : Evaluate<TProblem, T, TReal>(p, terms, values);

    private static Outcome Evaluate<TProblem, T, TField>(ReadOnlySpan<T> p, Span<ConditionTerm<T>> terms, Span<T> values)
        where TProblem : struct, IProblem
        where T : unmanaged, IField<T>, IScalar<T>
        where TField : unmanaged, IField<TField>, IScalar<TField>
    {
        using Scratch.Scope scope = Scratch.Open();
        ReadOnlySpan<Ball<TField>> arguments = Exactly<T, TField>(p);
        Span<Ball<TField>> balls = Scratch.Take<Ball<TField>>(values.Length).Span;
        bool isFirstTry = TField.Precision == DoubleDouble.Precision,
            areAll = true;
        Span<ConditionTerm<T>> candidates = Scratch.Take<ConditionTerm<T>>(terms.Length).Span;
        Outcome outcome = Outcome.Inaccurate;
        for (int group = 0; group < TProblem.GroupCount - TProblem.SpareGroupCount; group++)
        {
            (int first, int end) = (TProblem.Before(group).Conditions, TProblem.Before(group + 1).Conditions);
            if (!isFirstTry && !terms[first].Weight.IsZero)
            {
                outcome = group == 0 || end - first >= TProblem.EquationOrder ? Outcome.Enough : outcome;
                continue;
            }

            TProblem.Terms(group, p, candidates);
            TProblem.Values(group, arguments, balls);

            // Derivatives in t are compared, so that the length of the interval does not matter.
            double size = double.NegativeInfinity,
                error = size;
            for (int i = first; i < end; i++)
            {
                size = Math.Max(size, balls[i].Middle.Bits - candidates[i].Weight.Bits);
                error = Math.Max(error, balls[i].Error - candidates[i].Weight.Bits);
            }

            bool isAccurate = error <= size - Thresholds.ValueBits,
                isGood = double.IsNegativeInfinity(Math.Max(size, error)) || (isAccurate && Math.Abs(size) < Range);
            if ((group == 0 || end - first >= TProblem.EquationOrder) && outcome != Outcome.Enough)
            {
                outcome =
                    isGood ? Outcome.Enough
                    : isAccurate ? Outcome.OutOfRange
                    : outcome;
            }

            areAll &= isGood;
            for (int i = first; i < end; i++)
            {
                (terms[i], values[i]) = isGood ? (candidates[i], T.From(balls[i].Middle.Widen())) : (candidates[i] with { Weight = 0 }, 0);
            }
        }

        return areAll ? Outcome.All : outcome;
    }

    private static ReadOnlySpan<Ball<TField>> Exactly<T, TField>(ReadOnlySpan<T> p)
        where T : unmanaged, IField<T>, IScalar<T>
        where TField : unmanaged, IField<TField>, IScalar<TField>
    {
        Span<Ball<TField>> balls = Scratch.Take<Ball<TField>>(p.Length).Span;
        for (int i = 0; i < p.Length; i++)
        {
            balls[i] = new(TField.From(p[i].Widen()), double.NegativeInfinity);
        }

        return balls;
    }

    private static void Check<T>(
        string part,
        ReadOnlySpan<Ball<T>> numerator,
        ReadOnlySpan<Ball<T>> denominator,
        bool isSigned,
        double from,
        double to,
        ReadOnlySpan<Ball<T>> waivers
    )
        where T : unmanaged, IField<T>, IScalar<T>
    {
        foreach (Ball<T> waiver in waivers)
        {
            if (waiver.IsNatural)
            {
                return;
            }
        }

        Span<Complex> both = Scratch.Take<Complex>(numerator.Length + denominator.Length).Span;
        for (int i = 0; i < both.Length; i++)
        {
            both[i] = (i < numerator.Length ? numerator[i] : denominator[i - numerator.Length]).Middle.ToComplex();
        }

        // A part that is zero throughout is a constant, whose value decides.
        if (
            both[..numerator.Length].ContainsAnyExcept(Complex.Zero)
            && BranchCut.IsMet(both[..numerator.Length], both[numerator.Length..], isSigned, from, to)
        )
        {
            throw new ExpansionException(
                $"At these parameters '{part}' is not real, or has a branch point, a kink or a jump, inside the interval. Change the parameters or the interval."
            );
        }
    }
}

using System.ComponentModel;
using System.Numerics;
using FourierRec.Formulas;
using FourierRec.Numbers;
using FourierRec.Solving;

namespace FourierRec.Internal;

/// <summary>
/// Evaluates a formula's conditions in ball arithmetic, at rising precision, and keeps those that are accurate. For
/// generated code; outside the compatibility promise.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class FormulaConditions
{
    private const int WantedBits = 70;

    /// <summary>Beyond this power of two, a double-double loses digits or overflows in the solver.</summary>
    private const int Range = 960;

    private enum Outcome
    {
        Inaccurate,
        OutOfRange,
        Enough,
        All,
    }

    /// <summary>Writes the conditions; one that cannot be evaluated becomes 0 = 0.</summary>
    /// <exception cref="ExpansionException">The formula meets a branch cut, or too few conditions are left.</exception>
    public static void Choose<TFormula, T>(ReadOnlySpan<T> p, Span<ConditionTerm<T>> terms, Span<T> values)
        where TFormula : struct, IFormula
        where T : unmanaged, IScalar<T>
    {
        if (p.Length > 0 && double.IsNaN(AnyScalar<T>.Widen(p[0]).Bits))
        {
            values.Fill(double.NaN);
            return;
        }

        // A condition that is only a help is worth one rise in precision; those that are needed are worth three.
        Outcome outcome = Try<TFormula, T, DoubleDouble>(p, terms, values);
        outcome =
            outcome == Outcome.All ? outcome : (Outcome)Math.Max((int)outcome, (int)Try<TFormula, T, BigReal<Limbs4>>(p, terms, values));
        outcome = outcome == Outcome.Inaccurate ? Try<TFormula, T, BigReal<Limbs8>>(p, terms, values) : outcome;
        outcome = outcome == Outcome.Inaccurate ? Try<TFormula, T, BigReal<Limbs20>>(p, terms, values) : outcome;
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

    private static Outcome Try<TFormula, T, TReal>(ReadOnlySpan<T> p, Span<ConditionTerm<T>> terms, Span<T> values)
        where TFormula : struct, IFormula
        where T : unmanaged, IScalar<T>
        where TReal : unmanaged, IField<TReal>, IScalar<TReal> =>
        AnyScalar<T>.IsComplex ? Evaluate<TFormula, T, ComplexOf<TReal>>(p, terms, values) : Evaluate<TFormula, T, TReal>(p, terms, values);

    private static Outcome Evaluate<TFormula, T, TField>(ReadOnlySpan<T> p, Span<ConditionTerm<T>> terms, Span<T> values)
        where TFormula : struct, IFormula
        where T : unmanaged, IScalar<T>
        where TField : unmanaged, IField<TField>, IScalar<TField>
    {
        using Scratch.Scope scope = Scratch.Open();
        Span<Ball<TField>> arguments = Scratch.Take<Ball<TField>>(p.Length).Span,
            balls = Scratch.Take<Ball<TField>>(values.Length).Span;
        Span<ConditionTerm<Ball<TField>>> candidates = Scratch.Take<ConditionTerm<Ball<TField>>>(terms.Length).Span;
        for (int i = 0; i < p.Length; i++)
        {
            arguments[i] = new(TField.From(AnyScalar<T>.Widen(p[i])), double.NegativeInfinity);
        }

        bool isFirstTry = TField.Precision == DoubleDouble.Precision;
        if (isFirstTry)
        {
            TFormula.Cuts<Ball<TField>>(arguments, Check);
        }

        TFormula.Candidates<Ball<TField>>(arguments, candidates, balls);
        (Outcome outcome, bool areAll) = (Outcome.Inaccurate, true);
        for (int first = 0, end = 0; first < balls.Length; first = end)
        {
            // Derivatives in t are compared, so that the length of the interval does not matter.
            double size = double.NegativeInfinity,
                error = size;
            for (; end < balls.Length && (candidates[end].Point.Middle - candidates[first].Point.Middle).IsZero; end++)
            {
                size = Math.Max(size, balls[end].Middle.Bits - candidates[end].Weight.Middle.Bits);
                error = Math.Max(error, balls[end].Error - candidates[end].Weight.Middle.Bits);
            }

            bool isGood = double.IsNegativeInfinity(Math.Max(size, error)) || (error <= size - WantedBits && Math.Abs(size) < Range);
            if ((first == 0 || end - first >= TFormula.EquationOrder) && outcome != Outcome.Enough)
            {
                outcome =
                    isGood ? Outcome.Enough
                    : error <= size - WantedBits ? Outcome.OutOfRange
                    : outcome;
            }

            // What an earlier try got right stays, as the budget for a special function falls with the precision.
            areAll &= isGood;
            for (int i = first; i < end && (isGood || isFirstTry); i++)
            {
                terms[i] = new(
                    i,
                    candidates[i].Order,
                    Narrow<T, TField>(candidates[i].Point),
                    isGood ? Narrow<T, TField>(candidates[i].Weight) : 0
                );
                values[i] = isGood ? Narrow<T, TField>(balls[i]) : 0;
            }
        }

        return areAll ? Outcome.All : outcome;
    }

    private static T Narrow<T, TField>(Ball<TField> value)
        where T : unmanaged, IScalar<T>
        where TField : unmanaged, IField<TField>, IScalar<TField> => AnyScalar<T>.From(value.Middle.Widen());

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
            if (waiver.IsInteger(out int integer) && integer >= 0)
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

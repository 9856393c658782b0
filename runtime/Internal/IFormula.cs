using System.ComponentModel;

namespace FourierRec.Internal;

/// <summary>
/// Refuses a formula in whose <paramref name="part"/> a rational function of t has a zero or a pole between
/// <paramref name="from"/> and <paramref name="to"/>, or, if signed, is negative, unless a waiver is a natural number.
/// For generated code; outside the compatibility promise.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void CutCheck<T>(
    string part,
    ReadOnlySpan<T> numerator,
    ReadOnlySpan<T> denominator,
    bool isSigned,
    double from,
    double to,
    ReadOnlySpan<T> waivers
);

/// <summary>A problem whose conditions are values of its formula. For generated code; outside the compatibility promise.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IFormula : IProblem
{
    /// <inheritdoc/>
    static bool IProblem.ConditionsAgree => true;

    /// <summary>
    /// Derivatives of the formula, one to a condition, grouped by point. The first group fixes the solution, and so does
    /// any that is as long as the equation's order.
    /// </summary>
    static abstract void Candidates<T>(ReadOnlySpan<T> p, Span<ConditionTerm<T>> terms, Span<T> values)
        where T : unmanaged, IScalar<T>;

    /// <summary>Checks the branch cuts whose place depends on the parameters.</summary>
    static abstract void Cuts<T>(ReadOnlySpan<T> p, CutCheck<T> check)
        where T : unmanaged, IScalar<T>;
}

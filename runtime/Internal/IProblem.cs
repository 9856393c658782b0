using System.ComponentModel;

namespace FourierRec.Internal;

/// <summary>
/// A recurrence with the equation and the conditions that single out one of its solutions. For generated code; outside
/// the compatibility promise.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IProblem : IRecurrence, IShape
{
    /// <summary>The hypothesis that the recurrence rests on; never <see cref="Endpoints.Automatic"/>.</summary>
    static abstract Endpoints Endpoints { get; }

    /// <summary>The order of the differential equation.</summary>
    static abstract int EquationOrder { get; }

    /// <summary>The largest degree of the equation's coefficients and right side.</summary>
    static abstract int EquationDegree { get; }

    /// <summary>The number of conditions.</summary>
    static abstract int ConditionCount { get; }

    /// <summary>The number of terms in all the conditions together.</summary>
    static abstract int ConditionTermCount { get; }

    /// <summary>Whether the conditions are known to hold of one function, as a formula's do, so that redundant ones need no close check.</summary>
    static virtual bool ConditionsAgree => false;

    /// <summary>
    /// The equation Σ p_k(t)·y^(k)(t) = q(t), as the user gave it. With w = <see cref="EquationDegree"/> + 1, entry
    /// k·w + j is the coefficient of t^j in p_k, and q follows as k = <see cref="EquationOrder"/> + 1. The caller clears
    /// the span first.
    /// </summary>
    static abstract void Equation<T>(ReadOnlySpan<T> p, Span<T> coefficients)
        where T : unmanaged, IScalar<T>;

    /// <summary>The conditions: the terms of condition i add up to values[i].</summary>
    static abstract void Conditions<T>(ReadOnlySpan<T> p, Span<ConditionTerm<T>> terms, Span<T> values)
        where T : unmanaged, IScalar<T>;
}

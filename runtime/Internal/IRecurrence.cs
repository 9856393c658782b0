using System.ComponentModel;

namespace FourierRec.Internal;

/// <summary>
/// One class's basis and recurrence, as the generator hands them to the solvers. Everything is in the basis's own variable t, and
/// <c>p</c> holds the user's parameters in the order of <see cref="ParameterNames"/>. For generated code; outside the
/// compatibility promise.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IRecurrence
{
    /// <summary>The names of the parameters, for exceptions.</summary>
    static abstract string[] ParameterNames { get; }

    /// <summary>The family of the basis.</summary>
    static abstract Family Family { get; }

    /// <summary>Whether results and <c>coefficient(k)</c> are in the orthonormal basis. Rows never are.</summary>
    static abstract bool Orthonormal { get; }

    /// <summary>The largest shift in the recurrence.</summary>
    static abstract int Order { get; }

    /// <summary>The recurrence's right side is zero from this index on.</summary>
    static abstract int RightSideLength { get; }

    /// <summary>The family's parameters and its place.</summary>
    static abstract Placement<T> Basis<T>(ReadOnlySpan<T> p)
        where T : unmanaged, IScalar<T>;

    /// <summary>
    /// Row <paramref name="n"/> of the recurrence: Σ row[k]·u(n+k) = RightSide(n), in the standard normalisation, with
    /// u(0) = 2 c_0 for Chebyshev T. Writes all <see cref="Order"/> + 1 entries.
    /// </summary>
    static abstract void Row<T>(int n, ReadOnlySpan<T> p, Span<T> row)
        where T : unmanaged, IScalar<T>;

    /// <summary>The right side of row <paramref name="n"/>.</summary>
    static abstract T RightSide<T>(int n, ReadOnlySpan<T> p)
        where T : unmanaged, IScalar<T>;
}

using System.ComponentModel;

namespace FourierRec.Internal;

/// <summary>
/// What the generator proved about a problem's shape, for the fast paths. The defaults leave everything to the general
/// solver. For generated code; outside the compatibility promise.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IShape
{
    /// <summary>The method to try first.</summary>
    static virtual Sweep Sweep => Sweep.None;

    /// <summary>Whether the equation's right side is zero.</summary>
    static virtual bool IsHomogeneous => false;

    /// <summary>Whether the rows hold rounded constants, such as π or exp(a), beside integers and parameters.</summary>
    static virtual bool HasConstants => false;

    /// <summary>The number of relations among the first coefficients that the recurrence leaves out.</summary>
    static virtual int HeadRowCount => 0;

    /// <summary>The head rows involve u(0) to u(HeadRowWidth − 1).</summary>
    static virtual int HeadRowWidth => 0;

    /// <summary>The degree of <see cref="Leading"/>.</summary>
    static virtual int LeadingDegree => 0;

    /// <summary>Whether <see cref="Chain"/> is given. It is where it is short, and right at every index.</summary>
    static virtual bool HasChain => false;

    /// <summary>The three terms of a row for Miller's algorithm, in a form that the JIT keeps in registers.</summary>
    static virtual (T First, T Middle, T Last) Chain<T>(T index, ReadOnlySpan<T> p)
        where T : unmanaged, IScalar<T> => default;

    /// <summary>The head rows one after another, each followed by its right side. The caller clears the span first.</summary>
    static virtual void HeadRows<T>(ReadOnlySpan<T> p, Span<T> coefficients)
        where T : unmanaged, IScalar<T> { }

    /// <summary>The equation's leading coefficient by rising power of t, divided by the factor of any known singular point.</summary>
    static virtual void Leading<T>(ReadOnlySpan<T> p, Span<T> coefficients)
        where T : unmanaged, IScalar<T> { }

    /// <summary>
    /// Where an equation of order 2 has one condition: the indicial polynomial, by rising power, of the one
    /// regular singular point in the interval.
    /// </summary>
    static virtual void Indicial<T>(ReadOnlySpan<T> p, Span<T> coefficients)
        where T : unmanaged, IScalar<T> { }
}

namespace FourierRec.Generator.Formulas;

/// <summary>A generator of the differential ring that a formula lies in.</summary>
/// <param name="number">Later atoms are built from earlier ones.</param>
internal sealed class Atom(int number, AtomKind kind, Element argument)
{
    public int Number => number;

    public AtomKind Kind => kind;

    /// <summary>The base of a power, or the argument of a function.</summary>
    public Element Argument => argument;

    /// <summary>The derivative of the atom for a function, and its logarithmic derivative otherwise.</summary>
    public Element Derivative { get; set; } = Element.Zero;
}

internal enum AtomKind
{
    /// <summary>Stands for its argument, with exponents reduced modulo 1: whole powers are multiplied out.</summary>
    Radical,

    /// <summary>The exponential of its argument, with any constant exponent.</summary>
    Exponential,

    /// <summary>Any other function, with natural exponents.</summary>
    Function,
}

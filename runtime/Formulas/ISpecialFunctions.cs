namespace FourierRec.Formulas;

/// <summary>What <see cref="Internal.Special"/> asks of a ball, whatever its precision. The receiver is the test, or the argument z.</summary>
internal interface ISpecialFunctions<T>
{
    T IfNatural(T then, T otherwise);

    T IfPositive(T then, T otherwise);

    T Clamp(double from, double to);

    T Hypergeometric(ReadOnlySpan<T> a, ReadOnlySpan<T> b, int order);
}

using System.ComponentModel;
using FourierRec.Formulas;
using FourierRec.Numbers;
using Precise = FourierRec.Formulas.Ball<FourierRec.Numbers.ComplexOf<FourierRec.Numbers.BigReal<FourierRec.Numbers.Limbs4>>>;

namespace FourierRec.Internal;

/// <summary>What the forms of the special functions are written in. For generated code; outside the compatibility promise.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Special
{
    /// <summary>Chooses by whether the test is 0, 1, 2, ….</summary>
    public static T IfNatural<T>(T test, T then, T otherwise)
        where T : unmanaged, IScalar<T> =>
        test is ISpecialFunctions<T> ball ? ball.IfNatural(then, otherwise) : Narrow<T>(Widen(test).IfNatural(Widen(then), Widen(otherwise)));

    /// <summary>Chooses by whether the test has a positive real part.</summary>
    public static T IfPositive<T>(T test, T then, T otherwise)
        where T : unmanaged, IScalar<T> =>
        test is ISpecialFunctions<T> ball ? ball.IfPositive(then, otherwise) : Narrow<T>(Widen(test).IfPositive(Widen(then), Widen(otherwise)));

    /// <summary>The Taylor coefficient of the given order of pFq(a; b; ·) at z; NaN where it cannot be computed accurately.</summary>
    public static T Hypergeometric<T>(ReadOnlySpan<T> a, ReadOnlySpan<T> b, T z, int order = 0)
        where T : unmanaged, IScalar<T>
    {
        if (z is ISpecialFunctions<T> ball)
        {
            return ball.Hypergeometric(a, b, order);
        }

        Span<Precise> parameters = stackalloc Precise[a.Length + b.Length];
        for (int i = 0; i < parameters.Length; i++)
        {
            parameters[i] = Widen(i < a.Length ? a[i] : b[i - a.Length]);
        }

        return Narrow<T>(Widen(z).Hypergeometric(parameters[..a.Length], parameters[a.Length..], order));
    }

    private static Precise Widen<T>(T value)
        where T : unmanaged, IScalar<T> =>
        AnyScalar<T>.Widen(value) is var wide && double.IsNaN(wide.Bits) ? Precise.Unknown : new(ComplexOf<BigReal<Limbs4>>.From(wide), double.NegativeInfinity);

    private static T Narrow<T>(Precise value)
        where T : unmanaged, IScalar<T> => value.Error <= value.Middle.Bits - DoubleDouble.Precision ? AnyScalar<T>.From(value.Middle.Widen()) : double.NaN;
}

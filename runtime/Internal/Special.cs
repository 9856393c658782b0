using System.ComponentModel;
using System.Runtime.InteropServices;
using FourierRec.Formulas;
using FourierRec.Numbers;
using Precise = FourierRec.Formulas.Ball<FourierRec.Numbers.ComplexOf<FourierRec.Numbers.BigReal<FourierRec.Numbers.Limbs4>>>;

namespace FourierRec.Internal;

/// <summary>What the forms of the special functions are written in. For generated code; outside the compatibility promise.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Special
{
    private const int MostRemembered = 64;

    [ThreadStatic]
    private static Queue<(Wide[] Key, Precise Value)>? recent;

    /// <summary>Chooses by whether the test is 0, 1, 2, ….</summary>
    public static T IfNatural<T>(T test, T then, T otherwise)
        where T : unmanaged, IScalar<T> =>
        test is ISpecialFunctions<T>
            ? ((ISpecialFunctions<T>)test).IfNatural(then, otherwise)
            : Narrow<T>(Widen(test).IfNatural(Widen(then), Widen(otherwise)));

    /// <summary>Chooses by whether the test has a positive real part.</summary>
    public static T IfPositive<T>(T test, T then, T otherwise)
        where T : unmanaged, IScalar<T> =>
        test is ISpecialFunctions<T>
            ? ((ISpecialFunctions<T>)test).IfPositive(then, otherwise)
            : Narrow<T>(Widen(test).IfPositive(Widen(then), Widen(otherwise)));

    /// <summary>A short binary fraction in the range, near the real part of the value.</summary>
    public static T Clamp<T>(T value, double from, double to)
        where T : unmanaged, IScalar<T> =>
        value is ISpecialFunctions<T> ? ((ISpecialFunctions<T>)value).Clamp(from, to) : Narrow<T>(Widen(value).Clamp(from, to));

    /// <summary>The Taylor coefficient of the given order of pFq(a; b; ·) at z; NaN where it cannot be computed accurately.</summary>
    public static T Hypergeometric<T>(ReadOnlySpan<T> a, ReadOnlySpan<T> b, T z, int order = 0)
        where T : unmanaged, IScalar<T>
    {
        if (z is ISpecialFunctions<T>)
        {
            return ((ISpecialFunctions<T>)z).Hypergeometric(a, b, order);
        }

        Span<Wide> key = stackalloc Wide[a.Length + b.Length + 2];
        (key[0], key[1]) = (new(a.Length, order), AnyScalar<T>.Widen(z));
        for (int i = 2; i < key.Length; i++)
        {
            key[i] = AnyScalar<T>.Widen(i - 2 < a.Length ? a[i - 2] : b[i - 2 - a.Length]);
        }

        return Narrow<T>(Remembered(key, a.Length, order));
    }

    /// <summary>Outside the conditions, the value is a constant of the equation, which every row asks for again.</summary>
    private static Precise Remembered(ReadOnlySpan<Wide> key, int upper, int order)
    {
        recent ??= new();
        foreach ((Wide[] known, Precise value) in recent)
        {
            if (MemoryMarshal.AsBytes(key).SequenceEqual(MemoryMarshal.AsBytes<Wide>(known)))
            {
                return value;
            }
        }

        Wide[] copy = key.ToArray();
        Precise[] numbers = Array.ConvertAll(copy, Widen);
        Precise result = numbers[1].Hypergeometric(numbers.AsSpan(2, upper), numbers.AsSpan(2 + upper), order);
        recent.Enqueue((copy, result));
        if (recent.Count > MostRemembered)
        {
            recent.Dequeue();
        }

        return result;
    }

    private static Precise Widen<T>(T value)
        where T : unmanaged, IScalar<T> =>
        AnyScalar<T>.Widen(value) is var wide && double.IsNaN(wide.Bits)
            ? Precise.Unknown
            : new(ComplexOf<BigReal<Limbs4>>.From(wide), double.NegativeInfinity);

    private static T Narrow<T>(Precise value)
        where T : unmanaged, IScalar<T> =>
        value.Error <= value.Middle.Bits - DoubleDouble.Precision ? AnyScalar<T>.From(value.Middle.Widen()) : double.NaN;
}

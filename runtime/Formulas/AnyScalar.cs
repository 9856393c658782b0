using FourierRec.Internal;
using FourierRec.Numbers;

namespace FourierRec.Formulas;

/// <summary>Conversions for generated code, which knows its numbers only as <see cref="IScalar{T}"/>. SIMD lanes give NaN.</summary>
internal static class AnyScalar<T>
    where T : unmanaged, IScalar<T>
{
    /// <summary>i, or NaN in a real type.</summary>
    private static readonly T I = T.Apply(Elementary.Sqrt, -1);

    public static bool IsComplex => !double.IsNaN(Widen(I).Bits);

    public static Wide Widen(T value) => value is IWidening ? ((IWidening)value).Widen() : double.NaN;

    public static T From(Wide value) => (T)value.Re.Hi + value.Re.Lo + (value.Im.IsZero ? 0 : I * ((T)value.Im.Hi + value.Im.Lo));
}

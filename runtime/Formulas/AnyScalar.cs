using FourierRec.Internal;
using FourierRec.Numbers;

namespace FourierRec.Formulas;

/// <summary>Conversions for generated code, which knows its numbers only as <see cref="IScalar{T}"/>. Other types, such as SIMD lanes, give NaN.</summary>
internal static class AnyScalar<T>
    where T : unmanaged, IScalar<T>
{
    public static bool IsComplex => typeof(T) == typeof(ComplexOf<DoubleDouble>) || typeof(T) == typeof(ComplexOf<Real>);

    public static ComplexOf<DoubleDouble> Widen(T value) =>
        typeof(T) == typeof(DoubleDouble) ? ((DoubleDouble)(object)value).Widen()
        : typeof(T) == typeof(Real) ? ((Real)(object)value).Widen()
        : typeof(T) == typeof(ComplexOf<DoubleDouble>) ? (ComplexOf<DoubleDouble>)(object)value
        : typeof(T) == typeof(ComplexOf<Real>) ? ((ComplexOf<Real>)(object)value).Widen()
        : double.NaN;

    public static T From(ComplexOf<DoubleDouble> value) =>
        typeof(T) == typeof(ComplexOf<DoubleDouble>) ? (T)(object)value
        : typeof(T) == typeof(ComplexOf<Real>) ? (T)(object)ComplexOf<Real>.From(value)
        : value.Im.IsZero ? (T)value.Re.Hi + value.Re.Lo
        : double.NaN;
}

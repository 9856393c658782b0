using System.Runtime.CompilerServices;
using FourierRec.Internal;

namespace FourierRec.Numbers;

/// <summary>The unevaluated sum of two doubles (Dekker): about 31 digits, with the range of a double.</summary>
internal readonly struct DoubleDouble(double hi, double lo) : IField<DoubleDouble>
{
    /// <summary>The nearest double.</summary>
    public double Hi { get; } = hi;

    public double Lo { get; } = lo;

    public static int Precision => 104;

    public static DoubleDouble Pi => new(Math.PI, 1.2246467991473532e-16);

    public bool IsZero => Hi == 0;

    public double Bits => Binary.Bits(Hi);

    public static implicit operator DoubleDouble(double value) => new(value, 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator +(DoubleDouble left, DoubleDouble right)
    {
        DoubleDouble high = TwoSum(left.Hi, right.Hi),
            low = TwoSum(left.Lo, right.Lo);
        high = FastTwoSum(high.Hi, high.Lo + low.Hi);
        return FastTwoSum(high.Hi, high.Lo + low.Lo);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator -(DoubleDouble left, DoubleDouble right) => left + -right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static DoubleDouble operator *(DoubleDouble left, DoubleDouble right)
    {
        double product = left.Hi * right.Hi,
            error = Math.FusedMultiplyAdd(left.Hi, right.Hi, -product);
        return FastTwoSum(product, error + Math.FusedMultiplyAdd(left.Hi, right.Lo, left.Lo * right.Hi));
    }

    public static DoubleDouble operator /(DoubleDouble left, DoubleDouble right)
    {
        double quotient = left.Hi / right.Hi;
        double rest = Math.FusedMultiplyAdd(-quotient, right.Hi, left.Hi) + Math.FusedMultiplyAdd(-quotient, right.Lo, left.Lo);
        return FastTwoSum(quotient, rest / right.Hi);
    }

    public static DoubleDouble operator -(DoubleDouble value) => new(-value.Hi, -value.Lo);

    public static DoubleDouble From(ComplexOf<DoubleDouble> value) => value.Re;

    public static DoubleDouble Pow(DoubleDouble value, DoubleDouble exponent) => RealFunctions<DoubleDouble>.Pow(value, exponent);

    public static DoubleDouble Apply(Elementary kind, DoubleDouble value) => RealFunctions<DoubleDouble>.Apply(kind, value);

    public ComplexOf<DoubleDouble> Widen() => new(this, 0);

    public DoubleDouble Scale(int exponent) => new(Binary.Scale(Hi, exponent), Binary.Scale(Lo, exponent));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble TwoSum(double a, double b)
    {
        double sum = a + b,
            part = sum - a;
        return new(sum, a - (sum - part) + (b - part));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DoubleDouble FastTwoSum(double large, double small)
    {
        double sum = large + small;
        return new(sum, small - (sum - large));
    }
}

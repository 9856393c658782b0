using FourierRec.Internal;

namespace FourierRec.Numbers;

/// <summary>A double, as a scalar.</summary>
internal readonly struct Real(double value) : IField<Real>
{
    public double Value { get; } = value;

    public static int Precision => 53;

    public static Real Pi => Math.PI;

    public bool IsZero => Value == 0;

    public double Bits => Binary.Bits(Value);

    public static implicit operator Real(double value) => new(value);

    public static Real operator +(Real left, Real right) => new(left.Value + right.Value);

    public static Real operator -(Real left, Real right) => new(left.Value - right.Value);

    public static Real operator *(Real left, Real right) => new(left.Value * right.Value);

    public static Real operator /(Real left, Real right) => new(left.Value / right.Value);

    public static Real operator -(Real value) => new(-value.Value);

    public static Real From(ComplexOf<DoubleDouble> value) => value.Re.Hi;

    public static Real Pow(Real value, Real exponent) => Math.Pow(value.Value, exponent.Value);

    public static Real Apply(Elementary kind, Real value) =>
        kind switch
        {
            Elementary.Sqrt => Math.Sqrt(value.Value),
            Elementary.Exp => Math.Exp(value.Value),
            Elementary.Log => Math.Log(value.Value),
            Elementary.Sin => Math.Sin(value.Value),
            Elementary.Cos => Math.Cos(value.Value),
            Elementary.Tan => Math.Tan(value.Value),
            Elementary.Sinh => Math.Sinh(value.Value),
            Elementary.Cosh => Math.Cosh(value.Value),
            Elementary.Tanh => Math.Tanh(value.Value),
            Elementary.Arcsin => Math.Asin(value.Value),
            Elementary.Arccos => Math.Acos(value.Value),
            Elementary.Arctan => Math.Atan(value.Value),
            Elementary.Arcsinh => Math.Asinh(value.Value),
            Elementary.Arccosh => Math.Acosh(value.Value),
            Elementary.Arctanh => Math.Atanh(value.Value),
            _ => DoubleDouble.Apply(kind, value.Value).Hi,
        };

    public ComplexOf<DoubleDouble> Widen() => Value;

    public Real Scale(int exponent) => Binary.Scale(Value, exponent);
}

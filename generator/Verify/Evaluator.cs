using FourierRec.Generator.Model;
using FourierRec.Generator.Parse;
using FourierRec.Generator.Precision;
using Rationals;

namespace FourierRec.Generator.Verify;

/// <summary>Evaluates one expression at index after index. Each costly constant is computed once, gamma at one point between integers.</summary>
internal sealed class Evaluator
{
    public const int Bits = 4 * Reach.Bits;

    private readonly Dictionary<string, Ball> constants = [];

    /// <exception cref="Diagnostics.RefusalException">The expression has no real value.</exception>
    public Ball Of(Expression constant) =>
        RationalConstants.Evaluate(constant) is Rational exact
            ? Ball.FromRational(exact, Bits)
            : constant switch
            {
                Product product => product.Factors.Select(Of).Aggregate((a, b) => a * b),
                Negation negation => -Of(negation.Operand),
                Quotient quotient when Of(quotient.Denominator) is { IsNearZero: false } divisor => Of(quotient.Numerator) / divisor,
                Call { Function: "sqrt", Arguments: [var x] } when Of(x) is { Middle.Sign: > 0, IsNearZero: false } square => square.Sqrt(),
                Call { Function: "factorial", Arguments: [var x] } => Of(new Call("gamma", [new Sum([x, new Number(1)])])),
                Call { Function: "gamma", Arguments: [var x] }
                    when RationalConstants.Evaluate(x) is { Denominator.IsOne: false } point && Rational.Abs(point) < 2 * Reach.Count =>
                    Gamma(point),
                _ => Remembered(constant),
            };

    private Ball Gamma(Rational point)
    {
        int whole = (int)(point.Numerator / point.Denominator);
        Rational fraction = (point - whole).CanonicalForm;
        Ball start = Remembered(new Call("gamma", [new Number(fraction)]));
        return whole >= 0
            ? start * Transcendental.Rising(Ball.FromRational(fraction, Bits), whole)
            : start / Transcendental.Rising(Ball.FromRational(point, Bits), -whole);
    }

    private Ball Remembered(Expression constant)
    {
        string text = ExpressionText.Print(constant);
        return constants.TryGetValue(text, out Ball value) ? value : constants[text] = constant.Enclose(Bits);
    }
}

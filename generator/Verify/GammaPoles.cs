using FourierRec.Generator.Model;
using FourierRec.Generator.Parse;
using FourierRec.Generator.Precision;

namespace FourierRec.Generator.Verify;

/// <summary>Gives a constant the value that tables mean: a quotient with a pole of gamma below the line, and none above, is zero; delta is Kronecker's.</summary>
internal static class GammaPoles
{
    private static readonly Number One = new(1);

    public static Expression Remove(Expression constant) =>
        constant switch
        {
            Quotient quotient when Finite(quotient.Denominator) is { } rest => Zero(
                quotient with
                {
                    Numerator = Remove(quotient.Numerator),
                    Denominator = rest,
                }
            ),
            Power power when RationalConstants.Evaluate(power.Exponent) is { Sign: < 0 } && Finite(power.Base) is { } rest => Zero(
                power with
                {
                    Base = rest,
                }
            ),
            Call { Function: "pochhammer", Arguments: [var x, var k] } call when RationalConstants.Integer(k) < 0 => new Quotient(
                One,
                call with
                {
                    Arguments = [new Sum([x, k]), new Negation(k)],
                }
            ),
            Call { Function: "pochhammer", Arguments: [var x, var k] } when RationalConstants.Integer(k) is null => Remove(
                new Quotient(Gamma(x, k), Gamma(x))
            ),
            Call { Function: "binomial", Arguments: [var x, var k] } when !(RationalConstants.Integer(k) >= 0) => RationalConstants.Integer(
                k
            ) < 0
                ? new Number(0)
                : Remove(new Quotient(Gamma(x, One), new Product([Gamma(k, One), Gamma(x, new Negation(k), One)]))),
            Call { Function: "delta", Arguments: [var x] } when RationalConstants.Evaluate(x) is { } point => new Number(
                point.IsZero ? 1 : 0
            ),
            _ => constant.Map(Remove),
        };

    private static Call Gamma(params Expression[] terms) => new("gamma", [new Sum(terms)]);

    /// <summary>The other factors stay, since they may have no value.</summary>
    private static Product Zero(Expression rest) => new([new Number(0), rest]);

    /// <summary>What is left of a product once its poles are struck out, or null if it has none.</summary>
    private static Expression? Finite(Expression divisor) =>
        divisor switch
        {
            Call { Function: "gamma", Arguments: [var x] } when RationalConstants.Integer(x) <= 0 => One,
            Call { Function: "factorial", Arguments: [var x] } when RationalConstants.Integer(x) < 0 => One,
            Call { Function: "sqrt", Arguments: [var x] } => Finite(x),
            Negation negation => Finite(negation.Operand),
            Power power when RationalConstants.Evaluate(power.Exponent) is { Sign: > 0 } => Finite(power.Base),
            Quotient quotient when Finite(quotient.Numerator) is { } rest => quotient with { Numerator = rest },
            Product product when product.Factors.Select(Finite).ToArray() is var rests && rests.Any(rest => rest is not null) =>
                product with
                {
                    Factors = [.. rests.Select((rest, i) => rest ?? Remove(product.Factors[i]))],
                },
            _ => null,
        };
}

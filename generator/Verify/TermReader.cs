using System.Numerics;
using FourierRec.Generator.Algebra;
using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;
using FourierRec.Generator.Parse;
using FourierRec.Generator.Precision;
using Rationals;

namespace FourierRec.Generator.Verify;

/// <summary>Writes a closed form as a sum of hypergeometric terms, for large n. Powers are pushed down to the factors.</summary>
internal sealed class TermReader(Symbols symbols)
{
    private static readonly Rational Half = new(1, 2);

    private readonly string index = symbols[Symbols.Index].Name;

    public TermBuilder Builder { get; } = new(symbols);

    /// <summary>The terms, or null if the closed form has no value for large n.</summary>
    public List<HypergeometricTerm>? TryRead(Expression form)
    {
        try
        {
            return Read(WithoutDeltas(form), 1);
        }
        catch (DivideByZeroException)
        {
            return null;
        }
    }

    private static List<HypergeometricTerm> Multiply(IEnumerable<List<HypergeometricTerm>> sums) =>
        sums.Aggregate((left, right) => HypergeometricTerm.Collect(left.SelectMany(a => right.Select(b => a * b))));

    private List<HypergeometricTerm> Read(Expression form, Rational exponent) =>
        form switch
        {
            Product product => Multiply(product.Factors.Select(factor => Read(factor, exponent))),
            Quotient quotient => Multiply([Read(quotient.Numerator, exponent), Read(quotient.Denominator, -exponent)]),
            _ when !form.Mentions(index) => [Builder.Constant(form, exponent)],
            Negation negation when exponent.Denominator.IsOne => Multiply([
                Read(new Number(-1), exponent),
                Read(negation.Operand, exponent),
            ]),
            Power power when RationalConstants.Evaluate(power.Exponent) is Rational inner => ReadPower(power.Base, inner, exponent),
            _ when form.IsRationalIn(index) => [Builder.Power(form.ToRationalFunction(symbols), exponent)],
            Sum sum when exponent.Denominator.IsOne && exponent.Sign > 0 && exponent <= Reach.Step => Multiply(
                Enumerable.Repeat(HypergeometricTerm.Collect(sum.Terms.SelectMany(term => Read(term, 1))), (int)exponent.Numerator)
            ),
            Power power when !power.Base.Mentions(index) => [Builder.Exponential(power.Base, Linear(power.Exponent) * exponent)],
            Power { Base: Power inner } power => Read(
                power with
                {
                    Base = inner.Base,
                    Exponent = new Product([inner.Exponent, power.Exponent]) { Place = power.Place },
                },
                exponent
            ),
            Call { Function: "sqrt" } call => Read(call.Arguments[0], (exponent * Half).CanonicalForm),
            Call { Function: "exp" } call =>
            [
                Builder.Exponential(call with { Arguments = [new Number(1)] }, Linear(call.Arguments[0]) * exponent),
            ],
            Call { Function: "gamma" } call => [Builder.Gamma(Argument(call, 0), exponent)],
            Call { Function: "factorial" } call => [Builder.Gamma(Argument(call, 0) + 1, exponent)],
            Call { Function: "pochhammer" } call => [Builder.Rising(Argument(call, 0), Argument(call, 1), exponent)],
            Call { Function: "binomial" } call => [Builder.Binomial(Argument(call, 0), Argument(call, 1), exponent)],
            Call { Function: "sin" or "cos" } call when Turns(call) is { IsConstant: true, Denominator.IsOne: true } turns =>
            [
                Builder.Constant(call.With(index, new Number(0)), exponent)
                    * Builder.Exponential(new Number(-1), turns * exponent * Polynomial.Variable(Symbols.Index)),
            ],
            _ => throw Refuse(form),
        };

    private Expression WithoutDeltas(Expression form)
    {
        if (form is not Call { Function: "delta" } call)
        {
            return form.Map(WithoutDeltas);
        }

        Polynomial argument = Linear(call.Arguments[0]).Numerator;
        Builder.PassRoots(argument.Variables.SequenceEqual([Symbols.Index]) ? argument : throw Refuse(call));
        return new Number(0);
    }

    /// <summary>The root of a square is its base only up to a sign, which must have stopped changing.</summary>
    private List<HypergeometricTerm> ReadPower(Expression form, Rational inner, Rational outer)
    {
        foreach (Expression part in form.Nodes().Where(part => !outer.Denominator.IsOne && part is Sum && part.IsRationalIn(index)))
        {
            RationalFunction value = part.ToRationalFunction(symbols);
            Builder.PassRoots(value.Numerator * value.Denominator);
        }

        return Read(form, (inner * outer).CanonicalForm);
    }

    /// <summary>By how many times pi an angle grows with each step.</summary>
    private RationalFunction Turns(Call call) =>
        Linear(call.Arguments[0]).Derivative(Symbols.Index) / new Name("pi").ToRationalFunction(symbols);

    private RationalFunction Linear(Expression part) =>
        part.IsRationalIn(index)
        && part.ToRationalFunction(symbols) is var value
        && !value.Derivative(Symbols.Index).Contains(Symbols.Index)
            ? value
            : throw Refuse(part);

    private RationalFunction Argument(Call call, int position)
    {
        RationalFunction argument = Linear(call.Arguments[position]);
        return !argument.Derivative(Symbols.Index).TryGetConstant(out Rational slope) ? throw Refuse(call)
            : BigInteger.Abs(slope.Numerator) <= Reach.Shift && slope.Denominator <= Reach.Step ? argument
            : throw ClaimRules.OutOfRange.At(
                call.Place,
                $"The argument of {call.Function} moves too fast or too slowly with {index}. Use a simpler multiple of {index}, or a smaller Step."
            );
    }

    private RefusalException Refuse(Expression part) =>
        ClaimRules.NotHypergeometric.At(
            part.Place,
            $"This is not hypergeometric in {index}. Build the closed form from rational functions of {index}, powers such as a^{index}, and {index}!, gamma, pochhammer and binomial "
                + "of linear arguments; use From and Step for one parity; or state a recurrence with [VerifyRecurrence]."
        );
}

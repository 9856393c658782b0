using System.Numerics;
using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;
using FourierRec.Generator.Parse;
using Rationals;

namespace FourierRec.Generator.Verify;

/// <summary>Brings the factors of a closed form, each to a rational power, into the normal form of <see cref="HypergeometricTerm"/>.</summary>
internal sealed class TermBuilder(Symbols symbols)
{
    private const int N = Symbols.Index;

    /// <summary>The n from which no factor so far changes sign or meets a new pole. Before it, a normal form may not be the value.</summary>
    public long Settled { get; private set; }

    /// <summary>A constant that is not rational becomes a symbol. It is not evaluated, so it may be 1/gamma at a pole.</summary>
    public HypergeometricTerm Constant(Expression constant, Rational exponent) => HypergeometricTerm.Of(Raise(constant, exponent));

    /// <summary>A constant to a power that is linear in n.</summary>
    public HypergeometricTerm Exponential(Expression constant, RationalFunction exponent) =>
        HypergeometricTerm.Of(Raise(constant, exponent.Substitute(N, 0))) with
        {
            Rate = Raise(constant, exponent.Derivative(N)),
        };

    public HypergeometricTerm Power(RationalFunction value, Rational exponent) =>
        Power(value.Numerator, exponent) * Power(value.Denominator, -exponent);

    public HypergeometricTerm Gamma(RationalFunction argument, Rational exponent)
    {
        if (!argument.Contains(N))
        {
            return Constant(new Call("gamma", [argument.Express(symbols)]), exponent);
        }

        Pass(argument);
        if (EndsInPoles(argument))
        {
            return exponent.Sign < 0 ? HypergeometricTerm.Of(0) : throw new DivideByZeroException();
        }

        // The term that matches the denominator's first grows by one when the argument does.
        Term lead = argument.Denominator.Terms[0];
        BigInteger matching = argument
            .Numerator.Terms.Where(term => Monomial.Compare(term.Monomial, lead.Monomial) == 0)
            .Select(term => term.Coefficient)
            .FirstOrDefault();
        BigInteger steps = Floor(new Rational(matching, lead.Coefficient));
        RationalFunction reduced = argument - (Polynomial)steps;
        HypergeometricTerm result = Factor(reduced, isGamma: true, exponent);
        Work.Charge((long)BigInteger.Min(BigInteger.Pow(BigInteger.Abs(steps), 3), long.MaxValue / 4));
        for (int i = 0; i < BigInteger.Abs(steps); i++)
        {
            result *= steps.Sign > 0 ? Power(reduced + i, exponent) : Power(argument + i, -exponent);
        }

        return result;
    }

    /// <summary>From a nonpositive integer, the product is finite although both gamma functions are not.</summary>
    public HypergeometricTerm Rising(RationalFunction start, RationalFunction count, Rational exponent) =>
        EndsInPoles(start) && IsInteger(count)
            ? Exponential(new Number(-1), count * exponent) * Gamma(1 - start, exponent) * Gamma(1 - start - count, -exponent)
            : Gamma(start + count, exponent) * Gamma(start, -exponent);

    public HypergeometricTerm Binomial(RationalFunction top, RationalFunction bottom, Rational exponent) =>
        Rising(top - bottom + 1, bottom, exponent) * Gamma(bottom + 1, -exponent);

    /// <summary>Moves <see cref="Settled"/> to where the coefficients have one sign, and so past every real root.</summary>
    public void PassRoots(Polynomial polynomial)
    {
        long start = 1;
        while (
            start <= Reach.Count
            && polynomial.Variables.All(v => v == N)
            && polynomial.Shift(N, start).Abs().Terms.Any(term => term.Coefficient.Sign < 0)
        )
        {
            start *= 2;
        }

        Settled = Math.Max(Settled, start + 1);
    }

    private static bool IsInteger(RationalFunction linear) => linear.Denominator.IsOne && linear.Numerator.Variables.All(v => v == N);

    private static bool EndsInPoles(RationalFunction linear) => IsInteger(linear) && linear.Numerator.Sign <= 0;

    private static BigInteger Floor(Rational value) =>
        BigInteger.DivRem(value.Numerator, value.Denominator, out BigInteger rest) - (value.Sign < 0 && !rest.IsZero ? 1 : 0);

    private static HypergeometricTerm Factor(RationalFunction argument, bool isGamma, Rational exponent) =>
        new(1, 1, new Dictionary<TermFactor, Rational> { [new(argument, isGamma)] = exponent.CanonicalForm });

    private HypergeometricTerm Power(Polynomial polynomial, Rational exponent)
    {
        if (!polynomial.Contains(N))
        {
            return Constant(((RationalFunction)polynomial).Express(symbols), exponent);
        }

        BigInteger whole = Floor(exponent);
        Rational fraction = (exponent - whole).CanonicalForm;
        Limit.Degree.Check(Math.Abs((double)whole), default);
        HypergeometricTerm result = HypergeometricTerm.Of(((RationalFunction)polynomial).Pow((int)whole));
        Settled = Math.Max(Settled, whole.Sign < 0 ? Zeros.End(polynomial) : 0);
        if (fraction.IsZero)
        {
            return result;
        }

        PassRoots(polynomial);
        Polynomial lead = polynomial.Coefficients(N)[polynomial.Degree(N)];
        return result * Power(lead, fraction) * Factor(new(polynomial, lead), isGamma: false, fraction);
    }

    /// <summary>Moves <see cref="Settled"/> past the root of a linear function, and on to where it has been an integer, if it ever is.</summary>
    private void Pass(RationalFunction linear)
    {
        if (linear.Derivative(N).TryGetConstant(out Rational slope) && linear.Substitute(N, 0).TryGetConstant(out Rational start))
        {
            Settled = (long)
                BigInteger.Max(
                    Settled,
                    BigInteger.Min(BigInteger.Max(0, Floor((-start / slope).CanonicalForm)) + slope.Denominator, int.MaxValue)
                );
        }
    }

    private RationalFunction Raise(Expression constant, RationalFunction exponent)
    {
        var power = new Power(constant, exponent.Express(symbols)) { Place = constant.Place };
        bool isPlain =
            exponent is { IsConstant: true, Denominator.IsOne: true }
            && constant.Nodes().All(node => node is not Call { Function: "gamma" or "factorial" or "pochhammer" or "binomial" });
        return isPlain ? power.ToRationalFunction(symbols)
            : Precision.RationalConstants.Evaluate(power) is Rational exact ? exact
            : Polynomial.Variable(symbols.Intern(ExpressionText.Print(power), GammaPoles.Remove(power)));
    }
}

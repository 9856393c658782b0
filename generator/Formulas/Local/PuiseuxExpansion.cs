using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;
using FourierRec.Generator.Parse;
using Rationals;

namespace FourierRec.Generator.Formulas;

/// <summary>A formula's series in s, on one side of a point: x = point + side·s^Ramification.</summary>
internal sealed class PuiseuxExpansion(ExactValues values, string variable, RationalFunction point, int side)
{
    private const int MostRamification = 24;
    private const int MostTerms = 256;

    private int terms;

    public int Ramification { get; private set; } = 1;

    /// <summary>The series to O(|x − point|^order), or to the higher order where a fractional power could hide beyond it.</summary>
    /// <exception cref="SingularityException">There is no such series.</exception>
    public Laurent Expand(Expression formula, int order, int orderIfRamified)
    {
        for (terms = order; terms <= MostTerms; terms *= 2)
        {
            try
            {
                if (
                    Of(formula) is var series
                    && series.Order >= (Ramification == 1 ? order : Ramification * Math.Max(order, orderIfRamified))
                )
                {
                    return Stripped(series, 0);
                }
            }
            catch (TooFewTermsException)
            {
                // Leading terms cancelled, or the ramification grew: start again with more.
            }
        }

        throw new SingularityException(Behaviour.Unknown);
    }

    private Laurent Of(Expression expression) =>
        !expression.Mentions(variable)
            ? Laurent.Constant(values.Of(expression), terms)
            : expression switch
            {
                Name => new(0, terms + (point.IsZero ? Ramification : 0), k => k == 0 ? point
                    : k == Ramification ? side
                    : 0),
                Sum sum => sum.Terms.Select(Of).Aggregate((a, b) => a + b),
                Product product => product.Factors.Select(Of).Aggregate((a, b) => a * b),
                Negation negation => Of(negation.Operand) * -1,
                Quotient quotient => Of(quotient.Numerator) * Power(Of(quotient.Denominator), -1),
                Power power when power.Exponent.Mentions(variable) => Of(
                    new Call("exp", [new Product([power.Exponent, new Call("log", [power.Base])])])
                ),
                Power power => Power(Of(power.Base), values.Of(power.Exponent)),
                Call { Arguments: [Bracketed a, Bracketed b, var z] } => Hypergeometric(
                    [.. a.Items.Select(values.Of)],
                    [.. b.Items.Select(values.Of)],
                    z
                ),
                Call { Function: "ifnatural" or "ifpositive", Arguments: [var test, var a, var b] } call => Select(
                    call.Function,
                    Finite(test)[0],
                    a,
                    b
                ),
                Call call => Function(call, Catalogue.Find(call)!),
                _ => throw new InvalidOperationException($"A checked formula holds no {expression.GetType().Name} here."),
            };

    private Laurent Function(Call call, CatalogueRow row)
    {
        if (row.Form is not null && !(row.HasElementarySlope(call) && values.Sign(Finite(call.Arguments[0])[0]) is null))
        {
            Laurent form = Of(row.Apply(row.Form, call));
            return row.Equation is null ? form : new(form.Valuation, form.Order, k => values.Abbreviate(form[k]));
        }

        Laurent z = Finite(call.Arguments[0]);
        if (call.Function is "exp" or "sin" or "cos")
        {
            // The k-th derivatives of exp, sin and cos.
            int phase = call.Function == "cos" ? 1 : 0;
            return z.Compose(k =>
                (
                    call.Function == "exp"
                        ? values.Apply("exp", z[0])
                        : values.Apply((k + phase) % 2 == 0 ? "sin" : "cos", z[0]) * ((k + phase) % 4 < 2 ? 1 : -1)
                ) / ExactValues.Rising(1, k)
            );
        }

        Laurent slope = Stripped(Of(row.Apply(row.Slope!, call)) * z.Derivative(), 0);
        return slope.Valuation >= 0 ? slope.From(0).Integral(values.Apply(call.Function, z[0])) : throw Irregular(slope, Behaviour.Branch);
    }

    private Laurent Power(Laurent series, RationalFunction exponent)
    {
        if (exponent.IsZero)
        {
            return Laurent.Constant(1, terms);
        }

        series = Stripped(series, series.Order);
        if (series.Valuation == series.Order)
        {
            throw series.IsZero ? new DivideByZeroException() : new TooFewTermsException();
        }

        if (!(exponent * series.Valuation).TryGetConstant(out Rational valuation) || Rational.Abs(valuation) > MostTerms * MostTerms)
        {
            throw new SingularityException(
                values.Sign(exponent) is null || exponent.Denominator.IsOne && exponent.IsConstant ? Behaviour.Unknown : Behaviour.Branch
            );
        }

        if (!valuation.Denominator.IsOne)
        {
            Ramification =
                Ramification * valuation.Denominator <= MostRamification
                    ? Ramification * (int)valuation.Denominator
                    : throw new SingularityException(Behaviour.Branch);
            throw new TooFewTermsException();
        }

        return series.Pow(exponent, values.Power(series[series.Valuation], exponent), (int)valuation.Numerator);
    }

    private Laurent Hypergeometric(RationalFunction[] a, RationalFunction[] b, Expression argument)
    {
        bool ends = ExactValues.Degree(a) is not null;
        Behaviour singular = ends || a.Concat(b).Any(value => values.Sign(value) is null) ? Behaviour.Unknown : Behaviour.Branch;
        Laurent z = Finite(argument, singular);
        return !ends && a.Length > b.Length && values.Sign(z[0] - (a.Length == b.Length + 1 ? 1 : 0)) == 0
            ? throw new SingularityException(singular)
            : z.Compose(k => values.Hypergeometric(a, b, z[0], k));
    }

    private Laurent Select(string selection, RationalFunction test, Expression first, Expression second)
    {
        if (values.Decide(selection, test) is bool isFirst)
        {
            return Of(isFirst ? first : second);
        }

        (Laurent a, Laurent b) = (Of(first), Of(second));
        return new(Math.Min(a.Valuation, b.Valuation), Math.Min(a.Order, b.Order), k => values.Select(selection, test, a[k], b[k]));
    }

    /// <summary>The series of a function's argument, which must have a value at the point.</summary>
    private Laurent Finite(Expression argument, Behaviour otherwise = Behaviour.Branch) =>
        Stripped(Of(argument), 0) is var series && series is { Valuation: >= 0, Order: > 0 }
            ? series.IsZero
                ? new(terms, terms, _ => 0)
                : series
            : throw Irregular(series, otherwise);

    private static Exception Irregular(Laurent series, Behaviour behaviour) =>
        series.Valuation == series.Order ? new TooFewTermsException() : new SingularityException(behaviour);

    /// <summary>Drops leading terms below s^end that are zero in disguise, such as sqrt(2)^2 − 2.</summary>
    private Laurent Stripped(Laurent series, int end)
    {
        while (series.Valuation < Math.Min(end, series.Order) && values.Sign(series[series.Valuation]) == 0)
        {
            series = series.From(series.Valuation + 1);
        }

        return series;
    }

    private sealed class TooFewTermsException : Exception;
}

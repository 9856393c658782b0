using FourierRec.Generator.Algebra;
using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Parse;

/// <summary>Collects an equation by the derivatives of the unknown, and clears its denominators.</summary>
internal sealed class EquationBinder(string unknown, Symbols symbols)
{
    public static LinearParts Splitter(string unknown) =>
        new(unknown, node => IsUnknown(node, unknown) || (node is Derivative && node.Nodes().Any(part => IsUnknown(part, unknown))));

    public static bool IsUnknown(Expression node, string unknown) => ((node as Name)?.Text ?? (node as Call)?.Function) == unknown;

    public DifferentialEquation Bind(Expression left, Expression? right)
    {
        List<RationalFunction> form = Collect(Splitter(unknown).Of(left, right));
        int order = form.FindLastIndex(coefficient => !coefficient.IsZero) - 1;
        if (order < 0)
        {
            throw SyntaxRules.NoUnknown.At(
                new Place(Field.Equation),
                $"The terms in {unknown} cancel, so the equation says nothing about it. Check the signs."
            );
        }

        Polynomial multiple = form.Aggregate(Polynomial.One, (lcm, coefficient) => Polynomial.Lcm(lcm, coefficient.Denominator));
        List<Polynomial> cleared = form.ConvertAll(coefficient => coefficient.Numerator * (multiple / coefficient.Denominator));
        Limit.Degree.Check(cleared.Max(coefficient => coefficient.Degree(Symbols.Variable)), new Place(Field.Equation));
        return new DifferentialEquation(cleared.GetRange(1, order + 1), -cleared[0]);
    }

    /// <summary>A linear form: the free term, and then the coefficients of y, y′, y″, ….</summary>
    private List<RationalFunction> Collect(List<LinearPart> parts)
    {
        List<List<RationalFunction>> summands = [];
        foreach (LinearPart part in parts)
        {
            RationalFunction weight = part.Weight.ToRationalFunction(symbols);
            List<RationalFunction> form = part.Occurrence switch
            {
                null => [RationalFunction.One],
                Derivative derivative => Differentiate(derivative),
                _ => [RationalFunction.Zero, RationalFunction.One],
            };
            while (summands.Count < form.Count)
            {
                summands.Add([]);
            }

            for (int k = 0; k < form.Count; k++)
            {
                if (!form[k].IsZero)
                {
                    summands[k].Add(weight * form[k]);
                }
            }
        }

        return summands.ConvertAll(terms => terms.Fold(RationalFunction.Zero, (a, b) => a + b));
    }

    private List<RationalFunction> Differentiate(Derivative derivative)
    {
        List<RationalFunction> form = Collect(Splitter(unknown).Of(derivative.Operand));
        Limit.Order.Check(form.Count - 2 + derivative.Order, derivative.Place);
        for (int step = 0; step < derivative.Order; step++)
        {
            Work.Charge(form.Count);
            form.Add(RationalFunction.Zero);
            for (int k = form.Count - 1; k >= 0; k--)
            {
                form[k] = (form[k].IsZero ? form[k] : form[k].Derivative(Symbols.Variable)) + (k > 1 ? form[k - 1] : RationalFunction.Zero);
            }
        }

        return form;
    }
}

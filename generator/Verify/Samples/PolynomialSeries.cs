using FourierRec.Generator.Algebra;
using FourierRec.Generator.Derive;
using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;
using FourierRec.Generator.Parse;

namespace FourierRec.Generator.Verify;

/// <summary>Expands a formula that is a polynomial exactly, with no equation, so that many degrees can be tried.</summary>
internal static class PolynomialSeries
{
    /// <summary>The u(n) up to the degree, or null if the formula is not seen to be a polynomial.</summary>
    public static Expression[]? Of(Expression formula, Problem problem)
    {
        var field = new ConstantField(problem);
        RationalFunction value;
        try
        {
            value = field.Of(Conventions.Apply(formula));
        }
        catch (Exception failure) when (failure is DivideByZeroException or RefusalException)
        {
            return null;
        }

        string variable = problem.Symbols[Symbols.Variable].Name;
        IEnumerable<int> atoms = value.Numerator.Variables.Where(v => v != Symbols.Variable).Concat(value.Denominator.Variables);
        if (atoms.Any(v => field.Write(Polynomial.Variable(v)).Mentions(variable)))
        {
            return null;
        }

        Basis basis = problem.Basis;
        PolynomialFamily family = Families.Get(basis with { Parameters = [.. basis.Parameters.Select(field.Import)] });
        value = value.Substitute(Symbols.Variable, field.Import(basis.X(Polynomial.Variable(Symbols.Variable))));
        var series = new FiniteSeries(family);
        return
        [
            .. series
                .Multiply(value.Numerator, series.One)
                .Select((c, n) => (n == 0 ? c * family.PrintedFirstWeight / family.FirstWeight : c) / value.Denominator)
                .Select(u => field.Write(field.Reduce(u))),
        ];
    }
}

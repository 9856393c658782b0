using System.Numerics;
using FourierRec.Bases;
using FourierRec.Numbers;
using FourierRec.Solving.Analysis;

namespace FourierRec.Solving;

/// <summary>A problem at given parameters, with all that is worked out once for it.</summary>
internal readonly struct Setting
{
    public readonly Shape Shape;
    public readonly PolynomialBasis Basis;

    public Setting(Problem problem, Block<Complex> p, bool isComplex)
    {
        (Problem, IsComplex, Basis) = (problem, isComplex, problem.Basis(p));
        Inputs = Inputs.Of(problem, p, isComplex);
        Formulas<Wide> formulas = problem.In<Wide>();
        Equation<Wide> equation = formulas.Equation(Inputs.Parameters);
        if (
            double.IsNaN(equation.Entries.Span.LargestBits())
            || (!isComplex && double.IsNaN(problem.In<Real>().Equation(Inputs.ParametersAs<Real>()).Entries.Span.LargestBits()))
        )
        {
            throw Refusals.EquationNotFinite();
        }

        Shape = new(equation, Basis);
        if (Shape.Equation[Shape.Equation.Order].LargestBits() < Limits.UnderflowBits + Real.Precision)
        {
            throw Refusals.EquationUnderflows();
        }

        RecurrenceOffset = FindOffset(formulas);
        Band = Math.Max(Math.Max(Shape.Band, 1), problem.Order - (RecurrenceOffset ?? problem.Order));
    }

    public Problem Problem { get; }

    public bool IsComplex { get; }

    public Inputs Inputs { get; }

    /// <summary>The first shift that the derived recurrence involves, or null if it degenerates at these parameters.</summary>
    public int? RecurrenceOffset { get; }

    /// <summary>No relation has more than Band + 1 entries.</summary>
    public int Band { get; }

    private int? FindOffset(Formulas<Wide> formulas)
    {
        Block<Wide> nearby = Scratch.Copy<Wide>(Inputs.Parameters.Span),
            row = Scratch.Take<Wide>(Problem.Order + 1);
        for (int i = 0; i < nearby.Length; i++)
        {
            nearby[i] += (nearby[i] * 0.5 + 1) * (Noise.At(i) / 1024);
        }

        if (Shape.Rise(formulas.Equation(nearby)) != Shape.Below)
        {
            return null;
        }

        // Any index will do that is not a root of the first entry; two cannot both be, except by design.
        int offset = int.MaxValue;
        foreach (int n in (ReadOnlySpan<int>)[1009, 7919])
        {
            formulas.Row(n, Inputs.Parameters, row.Span);
            offset = Math.Min(offset, Polynomials.Valuation(row.Span));
        }

        return offset <= Problem.Order ? offset : null;
    }
}

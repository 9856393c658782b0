using FourierRec.Generator.Model;

namespace FourierRec.Generator.Verify;

/// <summary>The claim that c_n is the value, at n = From, From + Step, ….</summary>
internal sealed record ClosedForm(Expression Value, int From, int Step)
{
    /// <summary>The index n of the claim's step number k + <paramref name="steps"/>, where k is written as the problem's index.</summary>
    public Expression Index(Problem problem, int steps = 0) =>
        new Sum([new Product([new Number(Step), new Name(problem.Symbols[Symbols.Index].Name)]), new Number(From + (Step * steps))]);

    /// <summary>What the claim makes of u there, for n &gt; 0.</summary>
    public Expression Sequence(Problem problem, int steps = 0) => new Product(
        [Value.With(problem.Symbols[Symbols.Index].Name, Index(problem, steps)), Normalisation.Factor(problem, Index(problem, steps))]);
}

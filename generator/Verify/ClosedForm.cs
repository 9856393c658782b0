using FourierRec.Generator.Model;

namespace FourierRec.Generator.Verify;

/// <summary>The claim that c_n is the value, at n = From, From + Step, ….</summary>
internal sealed record ClosedForm(Expression Value, int From, int Step)
{
    public int Residue => From % Step;

    /// <summary>An index of the claim that is positive and at least Residue + Step·k.</summary>
    public long Past(long k) => Math.Max(From, Residue + (Step * (k + 1)));

    /// <summary>n = Residue + Step·(k + <paramref name="steps"/>), where k is written as the problem's index.</summary>
    public Expression Index(Problem problem, int steps = 0) =>
        new Sum([new Product([new Number(Step), new Name(problem.Symbols[Symbols.Index].Name)]), new Number(Residue + (Step * steps))]);

    /// <summary>What the claim makes of u there, for n &gt; 0.</summary>
    public Expression Sequence(Problem problem, int steps = 0) =>
        new Product([
            Value.With(problem.Symbols[Symbols.Index].Name, Index(problem, steps)),
            Normalisation.Factor(problem, Index(problem, steps)),
        ]);
}

using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Verify;

/// <summary>The claim that c_n is the value, at n = From, From + Step, ….</summary>
internal sealed record ClosedForm(Expression Value, int From, int Step)
{
    public int Residue => From % Step;

    /// <summary>An index of the claim that is positive and at least Residue + Step·k.</summary>
    public long Past(long k) => Math.Max(From, Residue + (Step * (k + 1)));

    /// <summary>The same claim, on each of so many residue classes of its indices.</summary>
    public IEnumerable<ClosedForm> Classes(int count) =>
        Enumerable.Range(0, count).Select(r => this with { From = From + (r * Step), Step = count * Step });

    /// <summary>n = Residue + Step·k + <paramref name="shift"/>, where k is written as the problem's index.</summary>
    public Expression Index(Problem problem, int shift = 0) =>
        new Sum([new Product([new Number(Step), new Name(problem.Symbols[Symbols.Index].Name)]), new Number(Residue + shift)]);

    /// <summary>What the claim makes of u there, for n &gt; 0.</summary>
    public Expression Sequence(Problem problem, int shift = 0) =>
        new Product([
            Value.With(problem.Symbols[Symbols.Index].Name, Index(problem, shift)),
            Normalisation.Factor(problem, Index(problem, shift)),
        ]);

    /// <summary>What the claim makes of c_n.</summary>
    public Expression At(int n, Problem problem) =>
        Conventions.Absorb(Conventions.Apply(Value.With(problem.Symbols[Symbols.Index].Name, new Number(n))));

    /// <summary>What the claim makes of u(n), exactly.</summary>
    public RationalFunction At(int n, Problem problem, ConstantField field) =>
        field.Of(new Product([At(n, problem), Normalisation.Factor(problem, n)]));
}

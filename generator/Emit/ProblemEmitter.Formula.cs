using FourierRec.Generator.Formulas;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Emit;

// The formula itself, which the runtime holds its answers against.
internal sealed partial class ProblemEmitter
{
    private void WriteFormula(int termCount)
    {
        if (Problem.Cuts is null)
        {
            return;
        }

        code.Gap();
        Flag("IsFormula", true);
        Flag("IsSingular", Problem.Ends.Any(end => end is Behaviour.Branch or Behaviour.Pole));
        Flag("MayWind", Cuts.MayWind(Problem));
        Flag("HasCuts", Problem.Cuts.Count > 0);
        Option("int SummandCount", termCount);
        Method("The formula.", "T Formula<T>(T t, ReadOnlySpan<T> p)", scope =>
        {
            Code x = PolynomialCode.Write(Problem.Basis.Origin, scope) + (PolynomialCode.Write(Problem.Basis.Scale, scope) * new Code("t"));
            scope.Declare(Problem.Symbols[Symbols.Variable].Name, x);
            return [$"return {ExpressionCode.Write(Problem.Formula!, scope)};"];
        });
        if (Problem.Cuts.Count > 0)
        {
            Method(
                "The branch cuts that the parameters could bring into the interval.",
                "void Cuts<T>(ReadOnlySpan<T> p, CutCheck<T> check)",
                scope => FormulaCode.Cuts(Problem, scope)
            );
        }

        if (termCount > 0)
        {
            code.Gap();
            using (code.Block("public static void AddTerms<TSum>(ref TSum sum) where TSum : struct, ISum"))
            {
                code.Lines(Enumerable.Range(1, termCount).Select(i => $"sum.Add<Term{i}>();"));
            }
        }
    }
}

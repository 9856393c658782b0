using FourierRec.Internal;
using FourierRec.Numbers;

namespace FourierRec.Solving;

/// <summary>The formulas of an <see cref="IProblem"/> at one scalar type.</summary>
internal abstract class Formulas<T>
    where T : unmanaged, IField<T>, IScalar<T>
{
    public static Formulas<T> Of<TProblem>()
        where TProblem : struct, IProblem => Generated<TProblem>.Instance;

    public abstract Placement<T> Basis(Block<T> p);

    public abstract void Row(int n, Block<T> p, Span<T> row);

    public abstract Equation<T> Equation(Block<T> p);

    public abstract void Conditions(Block<T> p, Span<ConditionTerm<T>> terms, Span<T> values);

    private sealed class Generated<TProblem> : Formulas<T>
        where TProblem : struct, IProblem
    {
        public static readonly Generated<TProblem> Instance = new();

        public override Placement<T> Basis(Block<T> p) => TProblem.Basis<T>(p.Span);

        public override void Row(int n, Block<T> p, Span<T> row) => TProblem.Row(n, p.Span, row);

        public override Equation<T> Equation(Block<T> p)
        {
            Equation<T> equation = new(TProblem.EquationOrder, TProblem.EquationDegree + 1);
            TProblem.Equation(p.Span, equation.Entries.Span);
            return equation;
        }

        public override void Conditions(Block<T> p, Span<ConditionTerm<T>> terms, Span<T> values) =>
            TProblem.Conditions(p.Span, terms, values);
    }
}

using System.Numerics;
using FourierRec.Bases;
using FourierRec.Internal;
using FourierRec.Numbers;

namespace FourierRec.Solving;

/// <summary>A generated <see cref="IProblem"/> as an object, so that the solver is compiled once for each scalar and not again for each class.</summary>
internal abstract record Problem(
    Endpoints Endpoints,
    int Order,
    int RightSideLength,
    int EquationOrder,
    int EquationDegree,
    int ConditionCount,
    int TermCount,
    bool ConditionsAgree
)
{
    public static Problem Of<TProblem>()
        where TProblem : struct, IProblem => Generated<TProblem>.Instance;

    public abstract PolynomialBasis Basis(Block<Complex> p);

    public abstract Formulas<T> In<T>()
        where T : unmanaged, IField<T>, IScalar<T>;

    private sealed record Generated<TProblem>()
        : Problem(
            TProblem.Endpoints,
            TProblem.Order,
            TProblem.RightSideLength,
            TProblem.EquationOrder,
            TProblem.EquationDegree,
            TProblem.ConditionCount,
            TProblem.ConditionTermCount,
            TProblem.ConditionsAgree
        )
        where TProblem : struct, IProblem
    {
        public static readonly Generated<TProblem> Instance = new();

        public override PolynomialBasis Basis(Block<Complex> p) => Arguments.Basis<TProblem>(p);

        public override Formulas<T> In<T>() => Formulas<T>.Of<TProblem>();
    }
}

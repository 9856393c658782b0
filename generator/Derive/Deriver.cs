using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Derive;

/// <summary>From a problem to its recurrence.</summary>
internal static class Deriver
{
    /// <exception cref="Diagnostics.RefusalException">The options do not fit the family.</exception>
    public static Derivation Derive(Problem problem)
    {
        PolynomialFamily family = Families.Get(problem.Basis);
        SingularEnds? ends = SingularEnds.Of(problem.Endpoints, family);
        OptionCheck.Run(problem, family, ends);
        DifferentialEquation equation = ChangeOfVariable.Apply(problem.Equation, problem.Basis);
        (DifferentialEquation evaluated, Fraction fraction) = Evaluate(equation);
        bool isDifferentiated = false;
        if (
            problem.Minimize
            && Evaluate(equation.Differentiate()) is var other
            && other.Fraction.Numerator.Order < fraction.Numerator.Order
        )
        {
            (evaluated, fraction, isDifferentiated) = (other.Equation, other.Fraction, true);
        }

        fraction = fraction.Primitive();
        return new(equation, fraction, RecurrenceBuilder.Build(fraction, evaluated.RightSide, family), isDifferentiated, evaluated);

        (DifferentialEquation Equation, Fraction Fraction) Evaluate(DifferentialEquation given)
        {
            DifferentialEquation prepared = ends?.Prepare(given) ?? given;
            return (
                prepared,
                ends?.Evaluate(prepared, family)
                    ?? problem.Scheme switch
                    {
                        SchemeKind.LeftHorner => LeftHorner.Evaluate(prepared.Coefficients, family),
                        SchemeKind.RightHorner => RightHorner.Evaluate(prepared.Coefficients, family),
                        _ => MainAlgorithm.Evaluate(prepared.Coefficients, family),
                    }
            );
        }
    }
}

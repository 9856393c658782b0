using System.Globalization;
using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;
using FourierRec.Generator.Parse;

namespace FourierRec.Generator.Formulas;

/// <summary>The paper's FunctiontoRec, up to the recurrence: gives a formula's problem its equation, its hypothesis at the ends and its conditions.</summary>
internal static class FormulaBinder
{
    /// <param name="equation">An equation to use in place of the least homogeneous one.</param>
    public static Problem Complete(Problem problem, EndpointKind declared, DifferentialEquation? equation = null)
    {
        var ring = new DifferentialRing(problem.Symbols);
        Expression formula = problem.Formula!;
        CheckFunctions(formula, ring);
        Element element;
        try
        {
            element = ring.Of(formula);
            problem = problem with { Equation = equation ?? Annihilator.Of(element) };
        }
        catch (ModuleTooLargeException)
        {
            throw FormulaRules.TooLarge.At(
                formula.Place,
                $"The formula and its derivatives span more than {Element.MostWords.ToString(CultureInfo.InvariantCulture)} independent functions. "
                    + "Expand its terms in classes of their own, and add the coefficients."
            );
        }

        var domain = new Domain(problem.Basis);
        Behaviour[] ends =
        [
            .. from end in domain.Ends
            let point = domain.X(end.T)
            select Germ.At(problem, new ExactValues(), point, domain.Side(point), 1).Behaviour,
        ];
        problem = problem with { Ends = ends, Endpoints = declared == EndpointKind.Automatic ? Hypothesis(ends) : problem.Endpoints };

        if (problem.Conditions.Count > 0)
        {
            return problem;
        }

        try
        {
            var conditions = new DerivedConditions(problem, ring, domain);
            return domain.IsLocal && conditions.AtOrigin() is { } local
                ? problem with
                {
                    Conditions = local,
                    Cuts = [],
                }
                : problem with
                {
                    Cuts = new Cuts(problem, ring, domain).Check(element),
                    Conditions = conditions.OnInterval(),
                    Poles = Poles.Of(formula, ring),
                };
        }
        catch (RefusalException refusal)
        {
            return problem with { NoNumbers = refusal.Finding };
        }
    }

    private static EndpointKind Hypothesis(Behaviour[] ends) =>
        Array.ConvertAll(ends, end => end is Behaviour.Branch or Behaviour.Pole or Behaviour.PoleForMost) switch
        {
            [true] or [true, true] => EndpointKind.Singular,
            [true, false] => EndpointKind.SingularLeft,
            [false, true] => EndpointKind.SingularRight,
            _ => EndpointKind.Regular,
        };

    private static void CheckFunctions(Expression formula, DifferentialRing ring)
    {
        foreach (Call call in formula.Nodes().OfType<Call>().Where(call => !ring.IsConstant(call)))
        {
            if (Catalogue.Find(call) is not CatalogueRow row)
            {
                throw FormulaRules.UnknownFunction.At(
                    call.Place,
                    $"No linear differential equation is known for '{ExpressionText.Print(call)}'. A formula can apply these to the variable: "
                        + $"{string.Join(", ", Catalogue.Rows.Select(known => known.Name))}."
                );
            }

            if (
                call.Arguments.Take(call.Arguments.Count - 1).FirstOrDefault(argument => !ring.IsConstant(argument)) is Expression parameter
            )
            {
                throw FormulaRules.VariableParameter.At(
                    parameter.Place,
                    $"Only the last argument of {call.Function} may depend on the variable. Check the order: {call.Function}({row.Signature})."
                );
            }
        }
    }
}

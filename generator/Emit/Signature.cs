using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;
using FourierRec.Generator.Parse;

namespace FourierRec.Generator.Emit;

/// <summary>Which of the user's parameters each generated member takes, and under what names.</summary>
internal sealed class Signature
{
    public Signature(Problem problem)
    {
        IEnumerable<string> InPolynomial(Polynomial polynomial) =>
            polynomial
                .Variables.Where(number => number > Symbols.Variable)
                .SelectMany(number => problem.Symbols[number].Definition?.Names() ?? [problem.Symbols[number].Name]);
        IEnumerable<string> InFunction(RationalFunction function) =>
            InPolynomial(function.Numerator).Concat(InPolynomial(function.Denominator));

        ConditionTerm[] terms = [.. problem.Conditions.SelectMany(condition => condition.Terms)];
        HashSet<string> inBasis = [.. problem.Basis.Parameters.Concat([problem.Basis.Origin, problem.Basis.Scale]).SelectMany(InFunction)];
        HashSet<string> inEquation = [.. problem.Equation.Coefficients.Append(problem.Equation.RightSide).SelectMany(InPolynomial)];

        // A formula's own points are real whatever its parameters.
        HashSet<string> inPoints = [.. terms.SelectMany(term => term.Point is { } point && problem.Cuts is null ? InFunction(point) : [])];
        HashSet<string> inConditions =
        [
            .. inPoints,
            .. terms.SelectMany(term => term.Weight.Names()),
            .. problem.Conditions.SelectMany(condition => condition.Value.Names()),
            .. problem.Formula?.Names() ?? [],
        ];

        All = problem.Parameters;
        OfBasis = [.. All.Where(inBasis.Contains)];
        OfRecurrence = [.. All.Where(name => inBasis.Contains(name) || inEquation.Contains(name) || !inConditions.Contains(name))];
        MayBeComplex = [.. All.Where(name => !inBasis.Contains(name) && !inPoints.Contains(name))];
    }

    public IReadOnlyList<string> All { get; }

    public IReadOnlyList<string> OfBasis { get; }

    public IReadOnlyList<string> OfRecurrence { get; }

    public IReadOnlyList<string> MayBeComplex { get; }

    /// <summary>The name of a generated argument, which gives way to the user's.</summary>
    public string Own(string name) => All.Contains(name) ? Own(name + "_") : name;

    /// <summary>The span that the solver takes: every parameter in order, with 0 for those that the member lacks.</summary>
    public string Values(IReadOnlyList<string> present) =>
        "[" + string.Join(", ", All.Select(name => present.Contains(name) ? Escape.Identifier(name) : "0")) + "]";
}

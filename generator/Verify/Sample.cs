using FourierRec.Generator.Algebra;
using FourierRec.Generator.Derive;
using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;
using FourierRec.Generator.Parse;
using Rationals;

namespace FourierRec.Generator.Verify;

/// <summary>A problem with a value for each parameter, bound and derived anew.</summary>
internal sealed class Sample
{
    private readonly Dictionary<string, Expression> values;
    private readonly string index;
    private readonly Lazy<Facts> facts;

    public Sample(Declaration declaration, Facts general, IReadOnlyList<Rational> numbers, bool isInteger)
    {
        IReadOnlyList<string> names = general.Problem.Parameters;
        values = Enumerable.Range(0, names.Count).ToDictionary(i => names[i], i => (Expression)new Number(numbers[i]));
        index = general.Symbols[Symbols.Index].Name;
        IsInteger = isInteger;
        SolverBudget = declaration.WorkBudget * Work.DefaultBudget / (names.Count == 0 ? 2 : 6);
        Preamble =
            names.Count == 0 ? "" : $"with {string.Join(", ", names.Select(name => $"{name} = {ExpressionText.Print(values[name])}"))}, ";
        facts = new(() =>
        {
            Problem? problem = names.Count == 0 ? null : Binder.Bind(declaration, values);
            return problem is null ? general : new Facts(problem, Deriver.Derive(problem));
        });
    }

    public static Trial Spent { get; } =
        new(Standing.Spent, "it needs more work than the budget allows; raise WorkBudget, or give some parameters numerical values");

    /// <exception cref="RefusalException">The values are outside the problem's domain.</exception>
    public Facts Facts => facts.Value;

    public Evaluator Evaluator { get; } = new();

    /// <summary>Whether some values were chosen to be integers.</summary>
    public bool IsInteger { get; }

    /// <summary>Names the values at the start of a clause.</summary>
    public string Preamble { get; }

    /// <summary>A share of the claim's budget, so that one hard sample leaves enough for the others.</summary>
    public long SolverBudget { get; }

    public static Trial Refused(RefusalException refusal) =>
        new(Standing.Unusable, $"there are no coefficients to compare it with (\"{refusal.Message}\")");

    /// <summary>With the values put in. The index may have another letter here, since the parameters no longer take any.</summary>
    public Expression Specialise(Expression expression) =>
        expression.Substitute(new Dictionary<string, Expression>(values) { [index] = new Name(Facts.Symbols[Symbols.Index].Name) });
}

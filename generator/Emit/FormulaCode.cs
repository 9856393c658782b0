using System.Globalization;
using System.Numerics;
using FourierRec.Generator.Model;
using FourierRec.Generator.Parse;
using FourierRec.Generator.Precision;

namespace FourierRec.Generator.Emit;

/// <summary>What the conditions that come from a formula need beyond a user's own.</summary>
internal static class FormulaCode
{
    private const int SmallDegree = 4;

    /// <summary>Whether the conditions must be weighed at run time. Values at one point that are small polynomials in the parameters need not.</summary>
    public static bool NeedsChoice(Problem problem) =>
        problem.Cuts is { } cuts
        && (
            cuts.Count > 0
            || problem.Conditions.Select(condition => condition.Terms[0].Point).Distinct().Count() > 1
            || problem
                .Conditions.SelectMany(condition => condition.Value.Nodes())
                .Any(node =>
                    node switch
                    {
                        Power power => RationalConstants.Integer(power.Exponent) is not (>= 0 and <= SmallDegree),
                        Number number => !NumberCode.IsExact(number.Value.Numerator),
                        Quotient quotient => quotient.Denominator is not Number,
                        _ => node is Call,
                    }
                )
        );

    public static IEnumerable<string> Cuts(Problem problem, Scope scope) =>
        from cut in problem.Cuts!
        select $"check({Escape.Literal(cut.Part)}, numerator: {List(cut.Numerator, scope)}, denominator: {List(cut.Denominator, scope)}, "
            + $"isSigned: {(cut.IsSigned ? "true" : "false")}, from: {Literal(cut.From)}, to: {Literal(cut.To)}, waivers: {List(cut.Waivers, scope)});";

    /// <summary>A call to the catalogue or to what its forms are written in; null for any other.</summary>
    public static Code? Special(Call call, Scope scope) =>
        call switch
        {
            { Function: "ifnatural" or "ifpositive" or "clamp" } => new Code(
                $"Special.{call.Function switch { "ifnatural" => "IfNatural", "ifpositive" => "IfPositive", _ => "Clamp" }}<T>({string.Join(", ", call.Arguments.Select(part => ExpressionCode.Write(part, scope)))})"
            ),
            { Arguments: [Bracketed a, Bracketed b, ..] } => new Code(
                $"Special.Hypergeometric<T>({List(a.Items, scope)}, {List(b.Items, scope)}, {string.Join(", ", call.Arguments.Skip(2).Select(part => ExpressionCode.Write(part, scope)))})"
            ),
            _ => Formulas.Catalogue.Unfold(call) is Expression form ? ExpressionCode.Write(form, scope) : null,
        };

    /// <summary>An integer with all its digits, in halves. A ball takes a literal to be exact, at any precision.</summary>
    public static Code Exact(BigInteger value)
    {
        if (NumberCode.IsExact(value))
        {
            return NumberCode.Write(value);
        }

        int half = Integers.Digits(value) / 2;
        return (Exact(value >> half) * NumberCode.Write(2).Pow(half)) + Exact(value - ((value >> half) << half));
    }

    private static string List(IEnumerable<Expression> items, Scope scope) =>
        $"[{string.Join(", ", items.Select(item => ExpressionCode.Write(item, scope)))}]";

    private static string Literal(double value) => value.ToString(CultureInfo.InvariantCulture);
}

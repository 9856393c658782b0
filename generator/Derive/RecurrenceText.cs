using System.Text;
using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Derive;

/// <summary>A recurrence as text, highest shift first.</summary>
internal static class RecurrenceText
{
    /// <summary>In the syntax that the parser reads.</summary>
    public static string Plain(Recurrence recurrence, Symbols symbols) =>
        Write(recurrence, symbols, PolynomialText.Plain, index => $"u({index})", index => $"delta({index})");

    public static string Latex(Recurrence recurrence, Symbols symbols) =>
        Write(recurrence, symbols, PolynomialLatex.Instance, index => $"u_{{{index}}}", index => $"\\delta_{{{index}}}");

    private static string Write(
        Recurrence recurrence,
        Symbols symbols,
        PolynomialText style,
        Func<string, string> unknown,
        Func<string, string> delta
    )
    {
        // The denominators of the right side are those of the family's coefficients, which do not vanish in its domain.
        Polynomial denominator = recurrence.RightSide.Aggregate(Polynomial.One, (lcm, value) => Polynomial.Lcm(lcm, value.Denominator));
        Factored scale = Factored.Of(denominator);
        return Sum(recurrence.Terms.Select((term, k) => (term.Times(scale), unknown(Index(k)))).Reverse())
            + " = "
            + Sum(recurrence.RightSide.Select((value, k) => (Factored.Of((value * denominator).Numerator), delta(Index(-k)))));

        string Index(int shift) => style.Print(Polynomial.Variable(Symbols.Index) + shift, symbols);

        string Sum(IEnumerable<(Factored Weight, string Name)> terms)
        {
            var text = new StringBuilder();
            foreach ((Factored weight, string name) in terms.Where(term => !term.Weight.IsZero))
            {
                text.Append(
                    text.Length == 0 ? (weight.Constant.Sign < 0 ? "-" : "")
                    : weight.Constant.Sign < 0 ? " - "
                    : " + "
                );
                text.Append(
                    style.Product(
                        weight.Constant,
                        weight.Factors.Select(factor => style.Power(style.Operand(factor.Factor, symbols), factor.Power)).Append(name)
                    )
                );
            }

            return text.Length == 0 ? "0" : text.ToString();
        }
    }
}

using System.Globalization;
using System.Numerics;
using FourierRec.Generator.Tables;
using Rationals;

namespace FourierRec.Generator.Emit;

/// <summary>The nested class of a <c>[CoefficientTable]</c>. Its data are constant spans, which the compiler places in the image.</summary>
internal static class TableEmitter
{
    private const string ReadOnlySpan = "global::System.ReadOnlySpan";
    private const int LineWidth = 110;

    public static void Write(CodeWriter code, Table table)
    {
        string name = table.Declaration.Name;
        string arguments = string.IsNullOrWhiteSpace(table.Declaration.Arguments)
            ? ""
            : $", for {Escape.Xml(table.Declaration.Arguments!)}";
        code.Line(
            $"/// <summary>The series up to degree {NumberCode.Text(table.Coefficients.Length - 1)}, computed by the build{arguments}.</summary>"
        );

        // Any name in lower case may become a keyword, and the compiler warns of it.
        using IDisposable block = code.Block(
            $"public static class {(name.All(c => c is >= 'a' and <= 'z') ? "@" + name : Escape.Identifier(name))}"
        );
        code.Line("/// <summary>The coefficients c_0, c_1, … of the infinite series, each rounded to the nearest double.</summary>");
        Data(code, "public", "double", "Coefficients", table.Coefficients.Select(Literal));
        if (table.Fractions is { } fractions)
        {
            WriteFractions(code, fractions);
        }

        code.Line(
            table.IsErrorANorm
                ? "/// <summary>The norm, under the family's weight, of the terms that were left out.</summary>"
                : "/// <summary>The sum of the largest absolute values, on the basis's interval, of the terms that were left out.</summary>"
        );
        code.Line($"public static double TruncationError => {Literal(table.TruncationError)};");
        code.Gap();
        code.Line("/// <summary>The value of the truncated series, by Clenshaw's recurrence.</summary>");
        code.Line("/// <param name=\"x\">The point, in the equation's variable.</param>");
        var clenshaw = new ClenshawCode(table);
        using (code.Block("public static double Evaluate(double x)"))
        {
            clenshaw.WriteBody(code);
        }

        code.Gap();
        WriteSpanOverload(code);
        clenshaw.WriteHelpers(code);
    }

    /// <summary>Seventeen digits, which every runtime prints alike and the compiler reads back exactly.</summary>
    public static string Literal(double value)
    {
        string text =
            double.IsPositiveInfinity(value) ? "double.PositiveInfinity"
            : value == 0 ? "0"
            : value.ToString("G17", CultureInfo.InvariantCulture);
        return text.All(c => c == '-' || char.IsDigit(c)) ? text + ".0" : text;
    }

    public static void Data(CodeWriter code, string access, string type, string name, IEnumerable<string> items)
    {
        code.Lines([$"{access} static {ReadOnlySpan}<{type}> {name} => new {type}[]", "{", .. Wrap(items), "};"]);
        code.Gap();
    }

    private static void WriteFractions(CodeWriter code, Rational[] fractions)
    {
        bool fits = fractions.All(c => BigInteger.Abs(c.Numerator) <= long.MaxValue && c.Denominator <= long.MaxValue);
        Write("Numerators", "The exact coefficients' numerators, in lowest terms.", c => c.Numerator);
        Write("Denominators", "The exact coefficients' denominators, which are positive.", c => c.Denominator);

        void Write(string name, string summary, Func<Rational, BigInteger> part)
        {
            IEnumerable<string> digits = fractions.Select(c => part(c).ToString(CultureInfo.InvariantCulture));
            code.Line($"/// <summary>{summary}{(fits ? "" : " Some exceed 64 bits, so each read makes a new array.")}</summary>");
            if (fits)
            {
                Data(code, "public", "long", name, digits);
                return;
            }

            code.Line($"public static global::System.Numerics.BigInteger[] {name} => global::System.Array.ConvertAll(");
            code.Line("    new string[]");
            code.Line("    {");
            code.Lines(Wrap(digits.Select(text => $"\"{text}\"")).Select(line => "    " + line));
            code.Line("    },");
            code.Line(
                "    static digits => global::System.Numerics.BigInteger.Parse(digits, global::System.Globalization.CultureInfo.InvariantCulture));"
            );
            code.Gap();
        }
    }

    private static void WriteSpanOverload(CodeWriter code)
    {
        code.Line("/// <summary>The values of the truncated series at many points.</summary>");
        code.Line("/// <param name=\"x\">The points.</param>");
        code.Line("/// <param name=\"y\">Receives the values. It may be <paramref name=\"x\"/> itself.</param>");
        code.Line(
            "/// <exception cref=\"global::System.ArgumentException\"><paramref name=\"y\"/> is shorter than <paramref name=\"x\"/>.</exception>"
        );
        using IDisposable method = code.Block($"public static void Evaluate({ReadOnlySpan}<double> x, global::System.Span<double> y)");
        using (code.Block("if (y.Length < x.Length)"))
        {
            code.Line("throw new global::System.ArgumentException(\"There must be room for a value at every point.\", nameof(y));");
        }

        code.Gap();
        using (code.Block("for (int i = 0; i < x.Length; i++)"))
        {
            code.Line("y[i] = Evaluate(x[i]);");
        }
    }

    private static IEnumerable<string> Wrap(IEnumerable<string> items)
    {
        string line = "   ";
        foreach (string item in items)
        {
            if (line.Length > 3 && line.Length + item.Length > LineWidth)
            {
                yield return line;
                line = "   ";
            }

            line += $" {item},";
        }

        yield return line;
    }
}

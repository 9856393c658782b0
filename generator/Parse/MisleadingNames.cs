using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Parse;

/// <summary>Refuses the names that would become parameters although they were most likely meant as something else.</summary>
internal static class MisleadingNames
{
    private static readonly string[] Infinities = ["inf", "infty", "infinity", "oo"];
    private static readonly string[] DerivativeSuffixes = ["00", "000", "0000", "pp", "ppp", "prime", "dot", "ddot"];

    /// <summary>In xy' + y = 0, the name that carries the prime is not the unknown.</summary>
    public static void CheckUnknown(Name unknown, List<Name> others, string variable, Scope scope)
    {
        foreach (string last in others.Select(name => name.Text).Where(name => name != variable).Prepend("y"))
        {
            if (Stem(unknown.Text, last) is { } stem && !scope.Declares(unknown.Text) && (EndsInVariable(stem, variable) || (IsSymbol(stem) && scope.Declared is null)))
            {
                throw Joined(unknown, stem, last, "rename it");
            }
        }
    }

    /// <param name="parameters">Each undeclared parameter at its first place.</param>
    /// <param name="elsewhere">The names that the basis or the conditions use, which are surely parameters.</param>
    /// <param name="statement">The equation or formula.</param>
    /// <param name="declaration">Its source.</param>
    public static void Check(List<Name> parameters, HashSet<string> elsewhere, Statement statement, Declaration declaration)
    {
        (string y, string x) = statement.Roles;
        HashSet<string> names = [.. parameters.Select(name => name.Text)];
        bool hasVariable = statement.Nodes.Exists(node => node is Name name && name.Text == x);
        bool omitsTimes = !declaration.Text.Contains('*') || (declaration.IsFormula && !hasVariable);
        HashSet<string> free = declaration.IsFormula ? [] :
            [.. EquationBinder.Splitter(y).Of(statement.Left, statement.Right).Where(part => part.Occurrence is null).SelectMany(part => part.Weight.Names())];
        foreach (Name name in parameters)
        {
            string text = name.Text;
            if (Infinities.Contains(text, StringComparer.OrdinalIgnoreCase))
            {
                throw Refusal(name, "looks like infinity, but points and values must be finite", "Use Laguerre or Hermite for an infinite range, with conditions at finite points");
            }

            if (names.Prepend(x).Prepend(y).FirstOrDefault(other => other != text && Spelled(other) == Spelled(text)) is { } twin)
            {
                throw Refusal(name, $"and '{twin}' look like two spellings of one name", "Use one spelling");
            }

            if (name.Place.Field != Field.Equation)
            {
                continue;
            }

            if (!declaration.IsFormula && LooksLikeDerivative(text, x, y, isFree: free.Contains(text)))
            {
                throw Refusal(name, "looks like part of a derivative", $"Write {y}' and {y}'', or d{y}/d{x}");
            }

            if (Stem(text, y) is { } factor && !declaration.IsFormula && (EndsInVariable(factor, x) || (IsSymbol(factor) && free.Contains(text) && !elsewhere.Contains(text))))
            {
                throw Joined(name, factor, y);
            }

            if (Stem(text, x) is { } stem && (stem == y || (!elsewhere.Contains(text) && (names.Contains(stem) || (omitsTimes && IsSymbol(stem))))))
            {
                throw Joined(name, stem, x);
            }

            if (KnownFunctions.ElementaryNames.FirstOrDefault(function => text == x + function || (text == function + x && x == "x")) is { } joined)
            {
                throw Refusal(name, $"joins {x} and {joined}", $"Write {x}*{joined}(…) or {joined}({x})");
            }

            if (Stem(text, text.Substring(text.Length - 1)) == x && text[text.Length - 1] is >= '2' and <= '9' && !elsewhere.Contains(text) && !names.Contains(x + "1"))
            {
                throw Refusal(name, "looks like a power that lost its '^' in copying", $"Write {x}^{text[text.Length - 1]}");
            }

            if (text == "D" && !declaration.IsFormula && !statement.Nodes.Exists(node => node is Derivative))
            {
                throw Refusal(name, "looks like the operator of differentiation", $"Write {y}' and {y}''");
            }
        }
    }

    /// <summary>dx, dy, D2y, y_xx, and the y00 that is copied from a PDF for y″.</summary>
    private static bool LooksLikeDerivative(string name, string x, string y, bool isFree) =>
        name == "d" + x
        || (name.StartsWith("d" + x, StringComparison.Ordinal) && name.Skip(x.Length + 1).All(char.IsDigit) && name != "d" + x + "0")
        || (isFree && Stem(name, y) is ['d' or 'D'] or ['d' or 'D', (>= '0' and <= '9') or 'd'])
        || (name.StartsWith(y, StringComparison.Ordinal) && name.Substring(y.Length).TrimStart('_') is { Length: > 0 } suffix
            && (DerivativeSuffixes.Contains(suffix) || (name != y + x && suffix.Replace(x, "").Length == 0)));

    /// <summary>What stands before <paramref name="last"/>, unless the name is a Greek letter's, as mu and eta are.</summary>
    private static string? Stem(string name, string last) =>
        name.Length > last.Length && name.EndsWith(last, StringComparison.Ordinal) && !Greek.IsName(name) ? name.Substring(0, name.Length - last.Length) : null;

    /// <summary>One letter, perhaps numbered, as print would set beside another.</summary>
    private static bool IsSymbol(string stem) => WithoutDigits(stem) is var letter && (letter.Length == 1 || Greek.IsName(letter)) && !stem.EndsWith("_", StringComparison.Ordinal) && letter != "_";

    private static bool EndsInVariable(string stem, string variable) =>
        WithoutDigits(stem) == variable || (variable == "x" && Stem(WithoutDigits(stem), variable) is { } rest && IsSymbol(rest));

    private static string WithoutDigits(string name) => name.TrimEnd("0123456789".ToCharArray());

    /// <summary>The name without the differences that are not seen in print, or are lost in typing.</summary>
    private static string Spelled(string name) =>
        string.Concat(name.Select((c, i) => c switch { '_' when i + 1 < name.Length && char.IsDigit(name[i + 1]) => "", 'х' => "x", 'у' => "y", 'а' => "a", 'с' => "c", _ => Greek.NameOf(c) ?? c.ToString() }));

    private static RefusalException Joined(Name name, string first, string second, string otherwise = "list it in Parameters") =>
        Refusal(name, $"joins {first} and {second} into one name", $"Write {first}*{second} for the product", otherwise);

    private static RefusalException Refusal(Name name, string fault, string fix, string otherwise = "list it in Parameters") =>
        SyntaxRules.MisleadingName.At(name.Place, $"'{name.Text}' {fault}. {fix}; or, if it is a name of its own, {otherwise}.");
}

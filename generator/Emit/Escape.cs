using System.Globalization;
using System.Text;

namespace FourierRec.Generator.Emit;

/// <summary>Puts users' text into generated code so that it stays text.</summary>
internal static class Escape
{
    private const int LongestComment = 800;

    private static readonly HashSet<string> Keywords =
    [
        .. """
            abstract as await base bool break byte case catch char checked class const continue decimal default delegate do double else
            enum event explicit extern false field finally fixed float for foreach from goto if implicit in int interface internal is lock
            long namespace new null object operator out override params private protected public readonly ref return sbyte scoped
            sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong unchecked unsafe ushort
            using virtual void volatile when while with __arglist __makeref __reftype __refvalue
            """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
    ];

    public static string Identifier(string name) => Keywords.Contains(name) ? "@" + name : name;

    /// <summary>A string literal, quotes included.</summary>
    public static string Literal(string text)
    {
        var literal = new StringBuilder(text.Length + 2).Append('"');
        foreach (char c in text)
        {
            _ =
                c is '"' or '\\' ? literal.Append('\\').Append(c)
                : IsVisible(c) ? literal.Append(c)
                : literal.Append("\\u").Append(((int)c).ToString("X4", CultureInfo.InvariantCulture));
        }

        return literal.Append('"').ToString();
    }

    /// <summary>Text for one line of a comment, cut short where nobody would read on.</summary>
    public static string Comment(string text)
    {
        var line = new StringBuilder();
        for (int i = 0; i < text.Length; i++)
        {
            if (line.Length >= LongestComment)
            {
                return line + " …";
            }

            if (char.IsSurrogatePair(text, i))
            {
                line.Append(text, i++, 2);
            }
            else if (text[i] != ' ' && IsVisible(text[i]))
            {
                line.Append(text[i]);
            }
            else if (line.Length > 0 && line[line.Length - 1] != ' ')
            {
                line.Append(' ');
            }
        }

        return line.ToString().TrimEnd();
    }

    /// <summary>The same, for a documentation comment.</summary>
    public static string Xml(string text) => Comment(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");

    private static bool IsVisible(char c) =>
        c is >= ' ' and <= '~'
        || (
            c < '\uFFFE'
            && char.GetUnicodeCategory(c)
                is not (
                    UnicodeCategory.Control
                    or UnicodeCategory.Format
                    or UnicodeCategory.Surrogate
                    or UnicodeCategory.SpaceSeparator
                    or UnicodeCategory.LineSeparator
                    or UnicodeCategory.ParagraphSeparator
                )
        );
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace FourierRec.Generator.Read;

/// <summary>Finds the characters of a string's value in its source, through escapes, indentation and concatenation.</summary>
internal static class StringLiteral
{
    /// <summary>The span of each character of the value, or null if the string is not made of literals alone.</summary>
    public static List<TextSpan>? Characters(SyntaxNode node)
    {
        List<TextSpan> spans = [];
        int length = 0;
        foreach (SyntaxNode part in node.DescendantNodesAndSelf())
        {
            if (part is LiteralExpressionSyntax literal && literal.IsKind(SyntaxKind.StringLiteralExpression))
            {
                SyntaxToken token = literal.Token;
                spans.AddRange(Characters(token).Select(span => new TextSpan(token.SpanStart + span.Start, span.Length)));
                length += token.ValueText.Length;
            }
            else if (!part.IsKind(SyntaxKind.AddExpression) && !part.IsKind(SyntaxKind.ParenthesizedExpression))
            {
                return null;
            }
        }

        return spans.Count == length ? spans : null;
    }

    private static IEnumerable<TextSpan> Characters(SyntaxToken token) =>
        token.Kind() switch
        {
            SyntaxKind.SingleLineRawStringLiteralToken => Plain((token.Text.Length - token.ValueText.Length) / 2, token.ValueText.Length),
            SyntaxKind.MultiLineRawStringLiteralToken => Indented(token.Text).Take(token.ValueText.Length),
            _ => Escaped(token.Text),
        };

    private static IEnumerable<TextSpan> Plain(int start, int length) => Enumerable.Range(start, length).Select(i => new TextSpan(i, 1));

    private static IEnumerable<TextSpan> Indented(string text)
    {
        TextLineCollection lines = SourceText.From(text).Lines;
        int indentation = lines[lines.Count - 1].ToString().IndexOf('"');
        for (int i = 1; i < lines.Count - 1; i++)
        {
            int start = Math.Min(lines[i].Start + indentation, lines[i].End);
            foreach (TextSpan span in Plain(start, lines[i].EndIncludingLineBreak - start))
            {
                yield return span;
            }
        }
    }

    private static IEnumerable<TextSpan> Escaped(string text)
    {
        bool isVerbatim = text[0] == '@';
        for (int i = isVerbatim ? 2 : 1; i < text.Length - 1; )
        {
            int length =
                isVerbatim ? (text[i] == '"' ? 2 : 1)
                : text[i] == '\\' ? EscapeLength(text, i)
                : 1;
            yield return new TextSpan(i, length);

            // \U names a whole code point, which may take two chars.
            if (length == 10 && string.CompareOrdinal(text, i + 2, "0000", 0, 4) != 0)
            {
                yield return new TextSpan(i, length);
            }

            i += length;
        }
    }

    private static int EscapeLength(string text, int start) =>
        text[start + 1] switch
        {
            'u' => 6,
            'U' => 10,
            'x' => 2 + text.Substring(start + 2, Math.Min(4, text.Length - start - 2)).TakeWhile(Uri.IsHexDigit).Count(),
            _ => 2,
        };
}

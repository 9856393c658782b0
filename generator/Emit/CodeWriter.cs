using System.Text;

namespace FourierRec.Generator.Emit;

/// <summary>Indented text, with the same line ends on every machine.</summary>
internal sealed class CodeWriter
{
    private readonly StringBuilder text = new();
    private int depth;
    private bool atStartOfBlock = true;

    public void Line(string line)
    {
        text.Append(' ', 4 * depth).Append(line).Append('\n');
        atStartOfBlock = false;
    }

    public void Lines(IEnumerable<string> lines)
    {
        foreach (string line in lines)
        {
            Line(line);
        }
    }

    /// <summary>One blank line, unless a block has just opened or there is one already.</summary>
    public void Gap()
    {
        if (!atStartOfBlock)
        {
            text.Append('\n');
        }

        atStartOfBlock = true;
    }

    /// <summary>Writes the header and an opening brace; disposing of the result closes it.</summary>
    public IDisposable Block(string header)
    {
        Line(header);
        Line("{");
        depth++;
        atStartOfBlock = true;
        return new Closer(this);
    }

    public override string ToString() => text.ToString();

    private sealed class Closer(CodeWriter writer) : IDisposable
    {
        public void Dispose()
        {
            writer.depth--;
            writer.Line("}");
        }
    }
}

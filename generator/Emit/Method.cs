namespace FourierRec.Generator.Emit;

/// <summary>A public method of the user's type.</summary>
/// <param name="Head">The return type and the name.</param>
/// <param name="Statements">The body. The last one gives the result, if there is one.</param>
internal sealed record Method(string Summary, string Head, IReadOnlyList<Argument> Arguments, IReadOnlyList<string> Statements)
{
    /// <summary>Further lines of documentation.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    public bool IsStatic { get; init; } = true;

    /// <param name="preamble">The remarks and attributes that the type's members share.</param>
    public void Write(CodeWriter code, IEnumerable<string> preamble)
    {
        code.Gap();
        code.Line($"/// <summary>{Summary}</summary>");
        code.Lines(Arguments.Select(argument => $"/// <param name=\"{argument.Name}\">{argument.Meaning}</param>"));
        code.Lines(Tags);
        code.Lines(preamble);
        string header = $"public {(IsStatic ? "static " : "")}{Head}({string.Join(", ", Arguments)})";
        if (Statements.Count == 1)
        {
            code.Line(header + " =>");
            code.Line($"    {Statements[0]};");
            return;
        }

        using (code.Block(header))
        {
            code.Lines(Statements.Take(Statements.Count - 1).Select(statement => statement + ";"));
            code.Line($"{(Head.StartsWith("void ", StringComparison.Ordinal) ? "" : "return ")}{Statements[Statements.Count - 1]};");
        }
    }
}

internal sealed record Argument(string Type, string Name, string Meaning, string? Default = null)
{
    /// <summary>One of the user's parameters.</summary>
    public static Argument Parameter(string name, string type = "double") => new(type, name, $"The value of {name}.");

    public override string ToString() => $"{Type} {Escape.Identifier(Name)}{(Default is null ? "" : " = " + Default)}";
}

using FourierRec.Generator.Model;

namespace FourierRec.Generator.Emit;

/// <summary>The locals of one generated method: each parameter and constant is declared once, and only if it is used.</summary>
/// <param name="isRepeated">Whether the method is called many times with the same parameters.</param>
internal sealed class Scope(Problem problem, PackedPolynomials packed, bool isRepeated)
{
    // These locals are private, so here it is the user's name that gives way.
    private static readonly HashSet<string> Reserved =
    [
        "T",
        "p",
        "index",
        "row",
        "coefficients",
        "terms",
        "values",
        "Elementary",
        "Arithmetic",
        "Memo",
        "Packed",
        "Special",
        "check",
        "_",
    ];

    private readonly Dictionary<string, Code> locals = [];
    private readonly HashSet<string> taken = [.. Reserved];
    private readonly List<string> declarations = [];

    public bool HasDerivedConditions => problem.Cuts is not null;

    public PackedPolynomials Packed => packed;

    public IReadOnlyList<string> Declarations => declarations;

    /// <summary>The index, a parameter or a constant, by its number in the polynomials.</summary>
    public Code Symbol(int number)
    {
        Symbol symbol = problem.Symbols[number];
        return number == Symbols.Index ? Local(symbol.Name, symbol.Name, () => "index")
            : symbol.Definition is null or Model.Name ? Name(symbol.Name)
            : Local(symbol.Name, "constant", () => ExpressionCode.Write(symbol.Definition, this).ToString());
    }

    public Code Name(string name) =>
        name == "pi" ? new("T.Pi") : Local(name, name, () => $"p[{problem.Parameters.TakeWhile(other => other != name).Count()}]");

    /// <summary>How to call one of the scalar type's functions.</summary>
    public string Function(string name) => isRepeated ? $"Memo.{name}<T>" : "T." + name;

    /// <summary>A formula's conditions use the same values of functions many times, so there each gets a local.</summary>
    public Code Costly(Code value) => HasDerivedConditions ? Local(value.ToString(), "value", value.ToString) : value;

    private Code Local(string key, string name, Func<string> initializer)
    {
        if (!locals.TryGetValue(key, out Code local))
        {
            string value = initializer();
            string free = name;
            for (int suffix = 1; !taken.Add(free); suffix++)
            {
                free = name + NumberCode.Text(suffix);
            }

            locals[key] = local = new(Escape.Identifier(free));
            declarations.Add($"T {local} = {value};");
        }

        return local;
    }
}

using FourierRec.Generator.Tables;
using static FourierRec.Generator.Emit.TableEmitter;

namespace FourierRec.Generator.Emit;

/// <summary>
/// The body of a table's <c>Evaluate</c>: b_k = c_k + (A_k·s + B_k)·b_(k+1) − C_(k+1)·b_(k+2), with no operation on a zero or a one.
/// </summary>
internal sealed class ClenshawCode(Table table)
{
    /// <summary>Beyond this, straight-line code costs more in the JIT and the cache than it saves.</summary>
    private const int LongestStraightLine = 128;

    /// <summary>The first steps of Chebyshev's recurrence differ from the rest, so they stay out of the loop.</summary>
    private const int FirstInLoop = 2;

    private const string Zero = "0.0";
    private const string One = "1.0";

    private readonly ClenshawPlan plan = table.Plan;
    private readonly List<(string Name, double[] Values)> columns = [];

    private string Argument => plan.Stride == 1 ? "t" : "s";

    public void WriteBody(CodeWriter code)
    {
        int last = plan.Steps.Length - 1;
        if (last > 0)
        {
            code.Line($"double t = {Place()};");
        }

        if (plan.Stride == 2)
        {
            code.Line($"double s = t * t; // The series is {(plan.First == 0 ? "even" : "odd")}, so each step takes two degrees.");
        }

        (string next, string afterNext) = last > LongestStraightLine ? WriteLoop(code) : (Zero, Zero);
        for (int k = last > LongestStraightLine ? FirstInLoop - 1 : last; k >= 0; k--)
        {
            string coefficient = Literal(table.Coefficients[plan.First + (plan.Stride * k)]);
            string value = Step(
                coefficient,
                Literal(plan.Steps[k].A),
                Literal(plan.Steps[k].B),
                k == last ? Zero : Literal(-plan.Steps[k + 1].C),
                next,
                afterNext
            );
            (next, afterNext) = ("b" + NumberCode.Text(plan.First + (plan.Stride * k)), next);
            code.Line($"double {next} = {value};");
        }

        code.Line($"return {Times(plan.First == 0 ? Literal(plan.Factor) : Times(Literal(plan.Factor), "t"), next)};");
    }

    public void WriteHelpers(CodeWriter code)
    {
        code.Gap();
        foreach ((string name, double[] values) in columns)
        {
            Data(code, "private", "double", name, values.Select(Literal));
        }

        code.Line(
            "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]"
        );
        code.Line("private static double Fma(double a, double b, double c) => global::System.Math.FusedMultiplyAdd(a, b, c);");
    }

    private static string Times(string x, string y) =>
        x == One ? y
        : x == "-" + One ? "-" + y
        : $"{x} * {y}";

    /// <summary>x·y + z, where y is a name.</summary>
    private static string MultiplyAdd(string x, string y, string z) =>
        x == Zero || y == Zero ? z
        : z == Zero ? Times(x.Contains(" + ") || x.Contains(" - ") ? $"({x})" : x, y)
        : x is One or "-" + One ? $"{z} {(x == One ? '+' : '-')} {y}"
        : $"Fma({x}, {y}, {z})";

    private static string Minus(string x, double y) => y == 0 ? x : $"{x} {(y < 0 ? '+' : '-')} {Literal(Math.Abs(y))}";

    private string Step(string coefficient, string a, string b, string minusC, string next, string afterNext) =>
        MultiplyAdd(MultiplyAdd(a, Argument, b), next, MultiplyAdd(minusC, afterNext, coefficient));

    private string Place()
    {
        string shifted = Minus(Minus("x", plan.Origin), plan.OriginRest);
        return plan.Scale == 1 ? shifted : $"{(shifted == "x" ? shifted : $"({shifted})")} / {Literal(plan.Scale)}";
    }

    private (string Next, string AfterNext) WriteLoop(CodeWriter code)
    {
        string index =
            plan.Stride == 1 ? "k"
            : plan.First == 0 ? "2 * k"
            : "2 * k + 1";
        string minusC = Column("StepC", k => -plan.Steps[Math.Min(k + 1, plan.Steps.Length - 1)].C);
        code.Line("double next = 0, afterNext = 0;");
        using (code.Block($"for (int k = {NumberCode.Text(plan.Steps.Length - 1)}; k >= {NumberCode.Text(FirstInLoop)}; k--)"))
        {
            string value = Step(
                $"Coefficients[{index}]",
                Column("StepA", k => plan.Steps[k].A),
                Column("StepB", k => plan.Steps[k].B),
                minusC,
                "next",
                "afterNext"
            );
            code.Line($"(next, afterNext) = ({value}, next);");
        }

        code.Gap();
        return ("next", "afterNext");
    }

    /// <summary>A literal if the loop would read the same value at every step, else an entry of a new span.</summary>
    private string Column(string name, Func<int, double> entry)
    {
        double[] values = [.. Enumerable.Range(0, plan.Steps.Length).Select(entry)];
        if (values.Skip(FirstInLoop).All(value => value == values[FirstInLoop]))
        {
            return Literal(values[FirstInLoop]);
        }

        columns.Add((name, values));
        return name + "[k]";
    }
}

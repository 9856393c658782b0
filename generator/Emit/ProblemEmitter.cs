using FourierRec.Generator.Algebra;
using FourierRec.Generator.Derive;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Emit;

/// <summary>The file-local struct through which the solvers see a problem. Its formulas are generic in the number type.</summary>
internal sealed partial class ProblemEmitter
{
    private readonly PackedPolynomials packed = new();
    private readonly CodeWriter code;
    private readonly Subject subject;
    private readonly Shape? shape;

    private ProblemEmitter(CodeWriter code, Subject subject, Shape? shape)
    {
        this.code = code;
        this.subject = subject;
        this.shape = shape;
    }

    private Problem Problem => subject.Problem;

    public static void Write(CodeWriter code, Subject subject)
    {
        using (code.Block("namespace FourierRec.Generated"))
        {
            code.Lines(["using global::System;", "using global::FourierRec.Internal;"]);
            code.Gap();
            code.Line("// The problem in the basis's own variable t. T is real, complex, of higher precision or a SIMD vector.");
            bool isSolved = subject.HasNumericalMembers && subject.Problem.NoNumbers is null;
            using (
                code.Block(
                    $"file readonly struct Problem : {(!isSolved ? "IRecurrence" : FormulaCode.NeedsChoice(subject.Problem) ? "IFormula" : "IProblem")}"
                )
            )
            {
                var emitter = new ProblemEmitter(
                    code,
                    subject,
                    isSolved && !FormulaCode.NeedsChoice(subject.Problem) ? Shape.Of(subject.Problem, subject.Derivation) : null
                );
                emitter.WriteRecurrence();
                if (isSolved)
                {
                    emitter.WriteEquation();
                    emitter.WriteConditions();
                }

                if (emitter.shape is { } shape)
                {
                    emitter.WriteShape(shape);
                }

                emitter.packed.Write(code);
            }
        }
    }

    private void WriteRecurrence()
    {
        var rows = new RowCode(subject.Derivation.Recurrence);
        Property("string[] ParameterNames", $"[{string.Join(", ", Problem.Parameters.Select(Escape.Literal))}]");
        Property("Family Family", $"Family.{Problem.Basis.Family}");
        Property("bool Orthonormal", Problem.Basis.Orthonormal ? "true" : "false");
        Property("int Order", subject.Derivation.Recurrence.Order);
        Property("int RightSideLength", rows.RightSideLength);
        Method(
            "The family's parameters, and x = Origin + Scale·t.",
            "Placement<T> Basis<T>(ReadOnlySpan<T> p)",
            Placement,
            inline: shape is not null
        );
        Method(
            subject.RecurrenceText,
            "void Row<T>(int index, ReadOnlySpan<T> p, Span<T> row)",
            rows.Row,
            inline: shape is not null,
            isRepeated: true
        );
        Method("The right sides of the rows.", "T RightSide<T>(int index, ReadOnlySpan<T> p)", rows.RightSide);
    }

    private IEnumerable<string> Placement(Scope scope)
    {
        Basis basis = Problem.Basis;
        Code Parameter(int i) => i < basis.Parameters.Count ? PolynomialCode.Write(basis.Parameters[i], scope) : Code.Zero;
        yield return $"return new(First: {Parameter(0)}, Second: {Parameter(1)}, "
            + $"Origin: {PolynomialCode.Write(basis.Origin, scope)}, Scale: {PolynomialCode.Write(basis.Scale, scope)});";
    }

    private void WriteEquation()
    {
        DifferentialEquation equation = subject.Derivation.Equation;
        Polynomial[] parts = [.. equation.Coefficients, equation.RightSide];
        int width = parts.Max(part => part.Degree(Symbols.Variable)) + 1,
            shift = PolynomialCode.ShiftFor(parts.Max(PolynomialCode.Bits));
        code.Gap();
        Property("Endpoints Endpoints", $"Endpoints.{Problem.Endpoints}");
        Property("int EquationOrder", equation.Order);
        Property("int EquationDegree", width - 1);
        Method(
            "The differential equation, term by term.",
            "void Equation<T>(ReadOnlySpan<T> p, Span<T> coefficients)",
            scope =>
                from k in Enumerable.Range(0, parts.Length)
                let coefficients = parts[k].Coefficients(Symbols.Variable)
                from j in Enumerable.Range(0, coefficients.Length)
                where !coefficients[j].IsZero
                select $"coefficients[{(k * width) + j}] = {PolynomialCode.Write(coefficients[j], scope, shift)}; // t^{j} {(k > equation.Order ? "on the right" : $"y^({k})")}",
            inline: shape is { IsThreeTerm: true } && equation.Order == 1
        );
    }

    private void WriteConditions()
    {
        code.Gap();
        Property("int ConditionCount", Problem.Conditions.Count);
        Property("int ConditionTermCount", Problem.Conditions.Sum(condition => condition.Terms.Count));
        const string Arguments = "<T>(ReadOnlySpan<T> p, Span<ConditionTerm<T>> terms, Span<T> values)";
        if (!FormulaCode.NeedsChoice(Problem))
        {
            Method("The terms of condition i add up to values[i].", "void Conditions" + Arguments, Conditions, inline: shape is not null);
            return;
        }

        Method("The candidates that are accurate at these parameters.", "void Conditions" + Arguments, _ =>
            ["FormulaConditions.Choose<Problem, T>(p, terms, values);"]
        );
        Method("Values and derivatives of the formula.", "void Candidates" + Arguments, Conditions);
        Method(
            "The branch cuts that the parameters could bring into the interval.",
            "void Cuts<T>(ReadOnlySpan<T> p, CutCheck<T> check)",
            scope => FormulaCode.Cuts(Problem, scope)
        );
    }

    private IEnumerable<string> Conditions(Scope scope)
    {
        Basis basis = Problem.Basis;
        int count = 0;
        for (int i = 0; i < Problem.Conditions.Count; i++)
        {
            foreach (ConditionTerm term in Problem.Conditions[i].Terms)
            {
                // The point is placed exactly, so that an end of the interval is ±1 whatever the rounding of its value.
                Code weight = ExpressionCode.Write(term.Weight, scope);
                string rest = term.Point is { } point
                    ? $"Point: {PolynomialCode.Write((point - basis.Origin) / basis.Scale, scope)}, "
                        + $"Weight: {(term.Order == 0 ? weight : weight / PolynomialCode.Write(basis.Scale, scope).Pow(term.Order))}"
                    : $"Point: 0, Weight: {weight}, IsCoefficient: true";
                yield return $"terms[{count++}] = new(Condition: {i}, Order: {term.Order}, {rest});";
            }

            yield return $"values[{i}] = {ExpressionCode.Write(Problem.Conditions[i].Value, scope)};";
        }
    }

    private void Property(string head, object value) => code.Line($"public static {head} => {value};");

    private void Method(string comment, string head, Func<Scope, IEnumerable<string>> body, bool inline = false, bool isRepeated = false)
    {
        var scope = new Scope(Problem, packed, isRepeated);
        string[] statements = [.. body(scope)];
        code.Gap();
        code.Line("// " + Escape.Comment(comment));
        code.Lines(inline ? [Inline] : []);
        using (code.Block($"public static {head} where T : unmanaged, IScalar<T>"))
        {
            code.Lines([.. scope.Declarations, .. statements]);
        }
    }
}

using FourierRec.Generator.Algebra;
using FourierRec.Generator.Derive;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Emit;

// The members that tell the runtime which sweep fits. They are constants, so the JIT keeps only that one.
internal sealed partial class ProblemEmitter
{
    private const string Inline =
        "[global::System.Runtime.CompilerServices.MethodImpl(global::System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]";

    private void WriteShape(Shape shape)
    {
        code.Gap();
        Property("Sweep Sweep", shape.IsThreeTerm ? "Sweep.Miller" : "Sweep.Banded");
        Property("bool IsHomogeneous", subject.Derivation.Equation.RightSide.IsZero ? "true" : "false");
        Recurrence recurrence = subject.Derivation.Recurrence;
        if (
            recurrence
                .Terms.SelectMany(term => term.Factors)
                .SelectMany(factor => factor.Factor.Variables)
                .Any(number => number > Symbols.Variable && Problem.Symbols[number].Definition is not null)
        )
        {
            Property("bool HasConstants", "true");
        }
        else if (shape.IsThreeTerm && Problem.Basis.Parameters.Count == 0 && recurrence.FirstRows.Count == 0)
        {
            int shift = PolynomialCode.ShiftFor(recurrence.Terms.Max(PolynomialCode.Bits));
            Property("bool HasChain", "true");
            Method(
                "The terms of a row that are not zero.",
                "(T First, T Middle, T Last) Chain<T>(T index, ReadOnlySpan<T> p)",
                scope =>
                    [
                        $"return ({string.Join(", ", recurrence.Terms.Where(term => !term.IsZero).Select(term => PolynomialCode.Write(term, scope, shift)))});",
                    ],
                inline: true
            );
            code.Gap();
        }

        Property("int LeadingDegree", shape.Leading.Degree(Symbols.Variable));
        Coefficients("Its roots are singular points.", "Leading", [shape.Leading.Coefficients(Symbols.Variable)]);
        if (shape.Singularity is { } singularity)
        {
            Coefficients(
                "Its roots are the exponents at the singular point in the interval.",
                "Indicial",
                [singularity.Indicial.Coefficients(Symbols.Index)]
            );
        }

        if (shape.Heads.Count > 0)
        {
            int width = shape.Heads.Max(head => head.Coefficients.Count);
            code.Gap();
            Property("int HeadRowCount", shape.Heads.Count);
            Property("int HeadRowWidth", width);
            Coefficients(
                "The relations among the first coefficients that the recurrence leaves out, each followed by its right side.",
                "HeadRows",
                [
                    .. shape.Heads.Select(
                        Polynomial[] (head) =>
                            [.. head.Coefficients, .. Enumerable.Repeat(Polynomial.Zero, width - head.Coefficients.Count), head.RightSide]
                    ),
                ]
            );
        }
    }

    /// <summary>A method that writes rows of equal length, each in a scale of its own, into a cleared span.</summary>
    private void Coefficients(string comment, string name, Polynomial[][] rows) =>
        Method(
            comment,
            $"void {name}<T>(ReadOnlySpan<T> p, Span<T> coefficients)",
            scope =>
                from i in Enumerable.Range(0, rows.Length)
                let shift = PolynomialCode.ShiftFor(rows[i].Max(PolynomialCode.Bits))
                from j in Enumerable.Range(0, rows[i].Length)
                where !rows[i][j].IsZero
                select $"coefficients[{(i * rows[i].Length) + j}] = {PolynomialCode.Write(rows[i][j], scope, shift)};",
            inline: true
        );
}

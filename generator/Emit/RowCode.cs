using FourierRec.Generator.Algebra;
using FourierRec.Generator.Derive;

namespace FourierRec.Generator.Emit;

/// <summary>The statements that compute a row of the recurrence and its right side, in one common scale.</summary>
internal sealed class RowCode(Recurrence recurrence)
{
    private readonly int shift = PolynomialCode.ShiftFor(recurrence.Terms.Max(PolynomialCode.Bits));

    private readonly RationalFunction[] rightSides =
    [
        .. recurrence.FirstRows.Select(row => (RationalFunction)row.RightSide),
        .. recurrence.RightSide.Skip(recurrence.FirstRows.Count),
    ];

    public int RightSideLength => Array.FindLastIndex(rightSides, value => !value.IsZero) + 1;

    public IEnumerable<string> Row(Scope scope)
    {
        if (recurrence.FirstRows.Count > 0)
        {
            yield return "// At the first indices the general row can vanish for special parameters of the family. These are its limits.";
        }

        for (int n = 0; n < recurrence.FirstRows.Count; n++)
        {
            IReadOnlyList<Polynomial> entries = recurrence.FirstRows[n].Coefficients;
            yield return $"if (index == {n})";
            yield return "{";
            for (int k = 0; k <= recurrence.Order; k++)
            {
                yield return $"    row[{k}] = {(k < entries.Count ? PolynomialCode.Write(entries[k], scope, shift) : Code.Zero)};";
            }

            yield return "    return;";
            yield return "}";
        }

        for (int k = 0; k <= recurrence.Order; k++)
        {
            yield return $"row[{k}] = {PolynomialCode.Write(recurrence.Terms[k], scope, shift)};";
        }
    }

    public IEnumerable<string> RightSide(Scope scope) =>
        [
            .. from n in Enumerable.Range(0, rightSides.Length)
            where !rightSides[n].IsZero
            select $"if (index == {n}) return {PolynomialCode.Write(rightSides[n], scope, shift)};",
            "return 0;",
        ];
}

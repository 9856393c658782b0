using FourierRec.Generator.Algebra;
using FourierRec.Generator.Precision;

namespace FourierRec.Generator.Verify;

/// <summary>The first values of the sequences Particular + span(Directions), as balls, so that a difference that shows is a real one.</summary>
/// <param name="ExcludesZero">Whether the zero sequence, should it be in the set, does not count as a solution.</param>
internal sealed record SolutionSet(Ball[] Particular, IReadOnlyList<Ball[]> Directions, bool ExcludesZero)
{
    public bool IsEmpty => ExcludesZero && Directions.Count == 0 && Particular.All(value => value.IsNearZero);

    /// <summary>Keeps the solutions that satisfy one row after another, until none is left.</summary>
    public Fit Impose(IEnumerable<ClaimRow> rows)
    {
        SolutionSet left = this;
        foreach (ClaimRow row in rows)
        {
            Ball excess = row.Apply(left.Particular) - row.RightSide;
            (Ball[] Vector, Ball Slope)[] directions = [.. left.Directions.Select(vector => (vector, row.Apply(vector)))];
            int pivot = Array.FindIndex(directions, direction => !direction.Slope.IsNearZero);
            if (pivot >= 0)
            {
                Ball[] Cancel(Ball[] vector, Ball residual)
                {
                    Ball ratio = residual / directions[pivot].Slope;
                    return [.. vector.Zip(directions[pivot].Vector, (value, step) => value - (ratio * step))];
                }

                left = left with
                {
                    Particular = Cancel(left.Particular, excess),
                    Directions = [.. directions.Where((_, i) => i != pivot).Select(direction => Cancel(direction.Vector, direction.Slope))],
                };
            }

            if (pivot >= 0 ? left.IsEmpty : !excess.IsNearZero)
            {
                return new Fit(row.Index, pivot >= 0 ? null : row.Apply(left.Particular), IsUniversal: false);
            }
        }

        return new Fit(null, null, IsUniversal: left.Directions.Count == Directions.Count);
    }
}

/// <summary>A claim at one value of its index: Σ Weight·u(Column) = RightSide.</summary>
internal sealed record ClaimRow(int Index, IReadOnlyList<(int Column, Ball Weight)> Terms, Ball RightSide)
{
    public Ball Apply(Ball[] u)
    {
        Work.Charge(Terms.Count);
        return Terms.Select(term => term.Weight * u[term.Column]).Aggregate((sum, term) => sum + term);
    }
}

/// <summary>How a set of solutions meets a claim.</summary>
/// <param name="Failure">The first index at which no solution is left.</param>
/// <param name="LeftSide">What the solutions that were left make of the row's left side, if they agree.</param>
/// <param name="IsUniversal">Whether every solution satisfies the claim.</param>
internal sealed record Fit(int? Failure, Ball? LeftSide, bool IsUniversal)
{
    public bool Fails => Failure is not null;
}

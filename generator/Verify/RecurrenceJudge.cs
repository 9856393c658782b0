using FourierRec.Generator.Algebra;
using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;
using FourierRec.Generator.Precision;
using static System.FormattableString;

namespace FourierRec.Generator.Verify;

/// <summary>Judges a claimed recurrence: by an exact proof, or failing that, by a search for a counterexample.</summary>
internal sealed class RecurrenceJudge(Expression text, Facts facts, Sampler sampler)
{
    /// <summary>Rows tried beyond those that the orders and degrees call for.</summary>
    private const int Margin = 8;

    private readonly RecurrenceClaim claim = RecurrenceReader.Read(text, facts.Symbols);
    private readonly string index = facts.Symbols[Symbols.Index].Name;

    public Trial Judge()
    {
        if (claim.Terms.All(term => term.IsZero) && claim.RightSide.IsZero && claim.Deltas.Values.All(delta => delta.IsZero))
        {
            return new(Standing.Undecided, "its terms cancel, so that it says nothing of u");
        }

        if ((ObstacleAtSample() ?? RecurrenceProof.Obstacle(claim, facts)) is { } obstacle)
        {
            return new Jury(sampler, sample => Try(sample, obstacle)).Decide();
        }

        return claim.Poles.Count == 0
            ? new(Standing.Holds, "it follows from the derived recurrence")
            : new(
                Standing.Undecided,
                Invariant(
                    $"it divides by zero at {index} = {claim.Poles[0]}, though it holds at every other {index}; multiply it out, or shift {index}"
                )
            );
    }

    /// <summary>A false claim can cost much more with symbolic parameters than with numbers.</summary>
    private string? ObstacleAtSample()
    {
        // With numbers, a formula or Minimize can arrive at another recurrence, from which a multiple of this one need not follow.
        Problem problem = facts.Problem;
        if (
            problem.Parameters.Count == 0
            || ((problem.Formula is not null || problem.Minimize) && facts.Divide(claim.Operator).Remainder.IsZero)
        )
        {
            return null;
        }

        Sample sample = sampler.Generic[0];
        try
        {
            return RecurrenceProof.Obstacle(Read(sample), sample.Facts);
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    private RecurrenceClaim Read(Sample sample) => RecurrenceReader.Read(sample.Specialise(text), sample.Facts.Symbols);

    private Trial Try(Sample sample, string obstacle)
    {
        (RecurrenceClaim special, Facts known) = (Read(sample), sample.Facts);
        int rowCount =
            (2 * known.Operator.Order) + special.Terms.Append(special.RightSide).Max(term => term.Degree(Symbols.Index)) + Margin;
        long start = Math.Max(special.Settled, known.Settled < Reach.Count ? known.Settled : 0);
        int bits = (4 * Reach.Bits) + (2 * Solutions.Digits([.. special.Terms, .. special.Deltas.Values, special.RightSide]));
        var solutions = new Solutions(sample, start + (special.Stride * rowCount) + special.Order, bits);
        Ball Value(RationalFunction constant) => constant.Express(known.Symbols).Enclose(bits);
        ClaimRow[] rows =
        [
            .. special
                .Before(solutions.Count - special.Order)
                .Select(n => new ClaimRow(
                    n,
                    [.. special.At(n).Where(term => term.Column != Elimination.Constant).Select(term => (term.Column, Value(term.Value)))],
                    Value(special.RightSideAt(n))
                )),
        ];

        string Failure(Fit fit) =>
            Invariant($"it fails at {index} = {fit.Failure}")
            + (solutions.HasConditions ? "" : ", where no nonzero solution is left that satisfies it");
        return solutions.Contradict(rows)
            ? new(Standing.Contradicts, () => Failure(solutions.FirstFailure(rows)))
            : solutions.Functions?.Impose(rows) switch
            {
                { IsUniversal: true } => new(
                    Standing.Undecided,
                    Invariant($"it holds numerically up to {index} = {rows.Select(row => row.Index).LastOrDefault()}, but {obstacle}")
                ),
                { Fails: false } => new(
                    Standing.Undecided,
                    "only some solutions of the equation satisfy it; Conditions would say which one is meant"
                ),
                { } fit when solutions.AreFunctionsComplete => new(Standing.Fails, Failure(fit)),
                _ when solutions.HasConditions || solutions.Sequences is null => solutions.Refusal,
                _ => new(Standing.Unusable, $"{obstacle}, but a solution that is singular somewhere may satisfy it"),
            };
    }
}

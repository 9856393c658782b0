using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;
using FourierRec.Generator.Precision;
using static System.FormattableString;

namespace FourierRec.Generator.Verify;

/// <summary>Compares the first values of a closed form with a problem's, and checks that its series has a sum, at one sample.</summary>
internal sealed class ClosedFormTrial
{
    /// <summary>Values compared beyond those that the proof needs.</summary>
    private const int Margin = 8;

    private readonly ClosedForm form;
    private readonly Sample sample;
    private readonly Problem problem;
    private readonly string index;
    private readonly long needed;
    private readonly Solutions solutions;
    private readonly List<HypergeometricTerm> orthonormal;
    private readonly List<ClaimRow> rows = [];

    /// <param name="settled">The index from which the closed form follows the recurrence, if it does, for generic parameters.</param>
    public ClosedFormTrial(ClosedForm general, Sample sample, long settled)
    {
        this.sample = sample;
        form = general with { Value = sample.Specialise(general.Value) };
        problem = sample.Facts.Problem;
        index = problem.Symbols[Symbols.Index].Name;
        var reader = new TermReader(problem.Symbols);

        // Without a value for large n there are no terms, and the rows will meet such an n.
        orthonormal = reader.TryRead(new Product([form.Sequence(problem), Normalisation.Size(problem, form.Index(problem))])) ?? [];
        Settled = Math.Max(Math.Max(settled, sample.Facts.Settled), form.Past(reader.Builder.Settled));
        needed = Settled + (form.Step * (sample.Facts.Operator.Order + Margin));
        solutions = new Solutions(sample, needed <= Reach.Count ? needed : form.From + (form.Step * 2 * Margin), Evaluator.Bits);
    }

    /// <summary>The index past which as many values are compared as the recurrence has terms.</summary>
    public long Settled { get; }

    private bool IsZero => rows.TrueForAll(row => row.RightSide.IsNearZero);

    public Trial Run()
    {
        if (Tabulate() is { } undefined)
        {
            return undefined;
        }

        Growth? growth = Growth.Of(orthonormal, problem.Symbols);
        bool? converges = growth is null
            ? true
            : growth.IsOfFunction(new PreciseBasis(problem.Basis, new Numbers(problem.Symbols, Reach.Bits)));
        Fit? exact = solutions.Sequences?.Impose(rows);
        if (converges == false && exact is { Fails: false })
        {
            return new(
                Standing.Outside,
                "it satisfies the recurrence, but grows too fast to be the coefficients of any function",
                growth!.Dominant
            );
        }

        // Where the exact relations leave no choice, the solver has nothing to add.
        if (
            converges == true
            && exact is { Fails: false }
            && (solutions.HasConditions ? sample.Facts.AreConditionsExact && exact.IsUniversal : AreMultiples(solutions.Sequences!))
        )
        {
            return Agreement();
        }

        if (solutions.Contradict(rows))
        {
            return new(Standing.Fails, () => Difference(solutions.FirstFailure(rows)));
        }

        Fit? fit = solutions.Functions?.Impose(rows);
        if (fit is { Fails: false })
        {
            return solutions.HasConditions || AreMultiples(solutions.Functions!) ? Agreement() : OnlySome();
        }

        return fit is not null && solutions.AreFunctionsComplete ? new(Standing.Fails, Difference(fit))
            : solutions.HasConditions || exact is null ? solutions.Refusal
            : converges == true && !exact.Fails ? OnlySome()
            : new(
                Standing.Unusable,
                "it may be the coefficients of a solution that is singular somewhere, which the derived recurrence does not settle"
            );
    }

    private static Trial OnlySome() =>
        new(Standing.Undecided, "only some solutions of the equation have these coefficients; Conditions would say which one is meant");

    /// <summary>Fills the rows, and reports the first index at which there is no value.</summary>
    private Trial? Tabulate()
    {
        int? undefined = null;
        for (
            int n = form.From;
            n < solutions.Count && (undefined is null || (rows.Count == 0 && n < form.From + (Margin * form.Step)));
            n += form.Step
        )
        {
            try
            {
                Expression value = GammaPoles.Remove(form.Value.With(index, new Number(n)));
                Expression weight = new Quotient(new Number(1), Normalisation.Factor(problem, n));
                rows.Add(new ClaimRow(n, [(n, sample.Evaluator.Of(weight))], sample.Evaluator.Of(value)));
            }
            catch (RefusalException)
            {
                undefined ??= n;
            }
        }

        string detail = Invariant($"it has no real value at {index} = {undefined}; From and Step can leave that index out");
        return undefined is null ? null
            : rows.Count == 0 ? new(Standing.Unusable, "it has no real value")
            : new(Standing.Outside, detail, undefined);
    }

    /// <summary>Whether on the claim's indices every solution is a multiple of the closed form.</summary>
    private bool AreMultiples(SolutionSet set)
    {
        ClaimRow? unit = rows.Find(row => !row.RightSide.IsNearZero);
        return set.Impose(
            unit is null
                ? rows
                : rows.Select(row => new ClaimRow(
                    row.Index,
                    [(row.Index, row.Terms[0].Weight * unit.RightSide), (unit.Index, -unit.Terms[0].Weight * row.RightSide)],
                    0
                ))
        ).IsUniversal;
    }

    private Trial Agreement()
    {
        string detail = Invariant($"it agrees with the coefficients up to {index} = {rows[rows.Count - 1].Index}");
        return needed > Reach.Count ? new(Standing.Undecided, Invariant($"{detail}, but the proof needs more than the first {Reach.Count}"))
            : sample.IsInteger && IsZero ? new(Standing.Unusable, $"{detail}, but a higher degree may have more that are not zero")
            : problem.Formula is not null && !solutions.HasConditions
                ? new(Standing.Undecided, $"{detail} to within a constant factor, which cannot be checked without Conditions")
            : new(Standing.Holds, detail);
    }

    private string Difference(Fit fit)
    {
        ClaimRow row = rows.Find(row => row.Index == fit.Failure)!;
        string whose =
            solutions.HasConditions ? "the coefficient is"
            : row == rows[0] ? "every solution has"
            : "a solution that agrees with it so far has";
        (string claimed, string actual) = DecimalText.Apart(row.RightSide, fit.LeftSide ?? 0);
        return fit.LeftSide is null
            ? Invariant($"it fails at {index} = {row.Index}, where no nonzero solution is left that agrees with it")
            : Invariant($"it fails at {index} = {row.Index}, where it gives {claimed} but {whose} {actual}");
    }
}

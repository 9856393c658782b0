namespace FourierRec.Generator.Verify;

internal enum Generality
{
    None,

    /// <summary>As an identity in the parameters, which natural degrees may be exceptions to.</summary>
    GenericValues,

    AllValues,
}

/// <summary>Weighs the trials of a claim: first for all real values of the parameters, and then for natural degrees.</summary>
/// <param name="proof">How far the claim is proved already, wherever its function exists and is smooth.</param>
internal sealed class Jury(Sampler sampler, Func<Sample, Trial> attempt, Generality proof)
{
    /// <summary>Fewer natural degrees could agree by accident.</summary>
    private const int LeastDegrees = 3;

    /// <summary>A proof of a constant is still tried at this many samples, which have both signs and both sides of 1.</summary>
    private const int Witnesses = 4;

    /// <param name="compared">Says what the samples have to show, as the start of a clause.</param>
    public Verdict Decide(Func<string> compared)
    {
        Survey generic = Run([]);
        if (generic.Agreements.Count > 0 || generic.Doubt is not null)
        {
            return ForAllValues(generic, compared);
        }

        // Where all its orders are natural, a formula is cheapest to expand, and a failure there is one on every reading.
        string[][] readings = [.. sampler.Degrees()];
        Survey? whole = readings.Length == 0 ? null : Run(readings[readings.Length - 1]);
        if (
            whole is not null
            && readings[readings.Length - 1].Length == sampler.Orders.Length
            && whole.Failure() is { Standing: Standing.Fails } counterexample
        )
        {
            return new(VerdictKind.False, counterexample.Detail);
        }

        List<Survey> surveys = [];
        foreach (string[] degrees in readings)
        {
            Survey natural = degrees == readings[readings.Length - 1] ? whole! : Run(degrees);
            if (natural.Agreements.Count >= LeastDegrees && (natural.Doubt ?? natural.Gap ?? natural.Failure()) is null)
            {
                Trial otherwise = generic.First(Standing.Fails) ?? generic.Trials.First();
                string basis = proof == Generality.AllValues ? "" : $" {Capital(compared())}{Places(natural)}.";
                return new(VerdictKind.Natural, $"natural {string.Join(" and ", degrees)} only: {otherwise.Detail}.{basis}")
                {
                    Degrees = degrees,
                };
            }

            surveys.Insert(0, natural);
        }

        if (whole?.Failure()?.Standing != Standing.Fails && surveys.Select(Obstacle).FirstOrDefault(trial => trial is not null) is { } open)
        {
            return new(VerdictKind.Undecided, open.Detail);
        }

        return
            surveys.Append(generic).Select(survey => survey.Failure()).FirstOrDefault(trial => trial?.Standing == Standing.Fails)
                is { } failure
            ? new(VerdictKind.False, failure.Detail)
            : WithoutComparison(generic, compared);
    }

    /// <summary>What keeps a reading in natural degrees from being either established or ruled out.</summary>
    private static Trial? Obstacle(Survey survey) =>
        survey.Failure()?.Standing == Standing.Fails
            ? null
            : survey.Doubt ?? survey.First(Standing.Unsettled) ?? (survey.Agreements.Count > 0 ? survey.Failure() ?? survey.Gap : null);

    private static string Capital(string clause) => char.ToUpperInvariant(clause[0]) + clause.Substring(1);

    private static string Places(Survey survey) =>
        survey.Agreements[0].Name.Length == 0
            ? $" ({survey.First(Standing.Holds)!.Detail})"
            : ", at " + string.Join("; ", survey.Agreements.Select(sample => sample.Name));

    private Verdict ForAllValues(Survey generic, Func<string> compared)
    {
        // A power of a negative number has a value only at natural degrees, so other samples cannot have seen it.
        Trial? failure = generic.Failure();
        if (failure is null && generic.Doubt is null && proof == Generality.None && sampler.Orders.Length > 0)
        {
            failure = new Survey(sampler.Candidates(sampler.Orders), AtPolynomial, quota: null, isLast: true).Failure();
        }

        if (failure is not null)
        {
            Trial support = generic.Doubt ?? generic.First(Standing.Holds)!;
            return new(VerdictKind.Undecided, $"it depends on the parameters: {support.Detail}; but {failure.Detail}");
        }

        return (generic.Doubt ?? generic.Gap) is { } doubt ? new(VerdictKind.Undecided, doubt.Detail)
            : proof != Generality.None ? new(VerdictKind.Proved, "")
            : new(VerdictKind.Sampled, compared() + Places(generic));

        Trial AtPolynomial(Sample sample) => sample.Series is null ? new(Standing.Unusable, "it is not a polynomial") : attempt(sample);
    }

    /// <summary>No sample had both a function and a convergent series. That counts against a claim only if no other values could help.</summary>
    private static Verdict WithoutComparison(Survey generic, Func<string> compared)
    {
        List<Trial> outside = [.. generic.Trials.Where(trial => trial.Standing is Standing.Diverges or Standing.Undefined)];
        bool isEverywhere =
            outside.Count >= Math.Min(2, generic.Trials.Count())
            && outside.TrueForAll(trial => trial.Cause is not null && Equals(trial.Cause, outside[0].Cause));
        if (isEverywhere && outside[0].Standing == Standing.Undefined)
        {
            return new(VerdictKind.False, outside[0].Detail);
        }

        generic.PursueDivergent();
        if (generic.Failure() is { Standing: Standing.Fails } failure)
        {
            return new(isEverywhere && generic.Agreements.Count == 0 ? VerdictKind.False : VerdictKind.Undecided, failure.Detail);
        }

        Trial reason = generic.Failure() ?? generic.Doubt ?? generic.First(Standing.Unsettled) ?? generic.Trials.First();
        return isEverywhere && generic.Agreements.Count > 0 && generic.Failure() is null
            ? new(VerdictKind.Sampled, compared() + Places(generic))
            : new(VerdictKind.Undecided, reason.Detail);
    }

    private Survey Run(string[] naturals)
    {
        // Tables often leave out the degree 0 without saying so.
        Trial Attempt(Sample sample) =>
            attempt(sample) is var trial && sample.HasZero && trial.Standing is Standing.Fails or Standing.Contradicts
                ? new(Standing.Undecided, trial.Detail)
                : trial;
        bool isProved = proof >= (naturals.Length == 0 ? Generality.GenericValues : Generality.AllValues);
        bool isLast = naturals.Length == (sampler.Degrees().LastOrDefault()?.Length ?? 0);
        int quota = proof == Generality.AllValues && naturals.Length == 0 ? 1 : Witnesses;
        return new(sampler.Candidates(naturals), Attempt, isProved && !sampler.MayBreak ? quota : null, isLast, isProved);
    }
}

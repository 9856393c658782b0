using FourierRec.Generator.Algebra;
using FourierRec.Generator.Diagnostics;

namespace FourierRec.Generator.Verify;

/// <summary>Tries a claim at one set of parameter values after another, and weighs the results.</summary>
internal sealed class Jury(Sampler sampler, Func<Sample, Trial> attempt)
{
    /// <summary>How many samples must agree with a constant that depends on the parameters.</summary>
    private const int Quorum = 2;

    /// <returns>A trial that holds, fails or is undecided.</returns>
    public Trial Decide()
    {
        List<Trial> generic = [];
        foreach (Sample sample in sampler.Generic)
        {
            generic.Add(Try(sample));
            if (
                generic[generic.Count - 1].Standing is Standing.Contradicts or Standing.Undecided
                || (generic.Count(Holds) == Quorum && !generic.Any(Fails))
                || generic.Count(trial => trial.Standing == Standing.Spent) == Quorum
            )
            {
                break;
            }
        }

        Trial? failure = generic.Find(Fails),
            support = generic.Find(trial => trial.Standing == Standing.Undecided) ?? generic.Find(Holds);
        if (support is not null)
        {
            return failure is null ? support : Split(support, failure);
        }

        if (failure?.Standing == Standing.Contradicts)
        {
            return failure;
        }

        // A polynomial of symbolic degree has an expansion, or has this one, only where the degree is an integer.
        List<Trial[]> integers = [.. sampler.Integers.Select(series => series.Select(Try).ToArray())];
        support = integers
            .Find(series => series.All(trial => trial.Standing is Standing.Holds or Standing.Undecided))
            ?.OrderBy(Holds)
            .First();
        if (failure is not null)
        {
            return support is not null && Holds(support) ? Split(support, failure) : failure;
        }

        return integers.SelectMany(series => series).FirstOrDefault(Fails)
            ?? support
            ?? NowhereInside(generic)
            ?? generic[0] with
            {
                Standing = Standing.Undecided,
            };
    }

    /// <summary>A closed form that is outside its domain for the same reason at each sample has no domain.</summary>
    private static Trial? NowhereInside(List<Trial> trials)
    {
        List<Trial> outside = trials.FindAll(trial => trial.Standing == Standing.Outside);
        return outside.Count >= Math.Min(Quorum, trials.Count) && outside.TrueForAll(trial => Equals(trial.Cause, outside[0].Cause))
            ? outside[0] with
            {
                Standing = Standing.Fails,
            }
            : null;
    }

    private static bool Holds(Trial trial) => trial.Standing == Standing.Holds;

    private static bool Fails(Trial trial) => trial.Standing is Standing.Fails or Standing.Contradicts;

    private static Trial Split(Trial support, Trial failure) =>
        new(Standing.Undecided, $"it depends on the parameters: {support.Describe()}; but {failure.Describe()}");

    private Trial Try(Sample sample)
    {
        Trial trial;
        try
        {
            trial = attempt(sample);
        }
        catch (RefusalException refusal)
        {
            trial = Sample.Refused(refusal);
        }
        catch (WorkExceededException)
        {
            trial = Sample.Spent;
        }

        return trial with
        {
            Describe = () => sample.Preamble + trial.Describe(),
        };
    }
}

using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;
using FourierRec.Generator.Precision;

namespace FourierRec.Generator.Verify;

/// <summary>
/// Judges a closed form. If it satisfies the recurrence that u has on its indices, for large n, then it is u as soon as
/// finitely many values agree; <see cref="ClosedFormTrial"/> compares those.
/// </summary>
internal sealed class ClosedFormJudge(ClosedForm form, Facts facts, Sampler sampler)
{
    private readonly TermReader reader = new(facts.Symbols);

    public Trial Judge()
    {
        // A malformed claim is refused before any costly algebra, and most false ones are refuted before it.
        bool hasValues = reader.TryRead(form.Sequence(facts.Problem)) is not null;
        var tail = new Lazy<(List<Polynomial> Residuals, long Settled)>(Tail);
        return new Jury(sampler, sample =>
        {
            var first = new ClosedFormTrial(form, sample, form.Past(reader.Builder.Settled));
            Trial trial = first.Run();
            if (trial.Standing == Standing.Holds && hasValues && tail.Value.Settled > first.Settled)
            {
                trial = new ClosedFormTrial(form, sample, tail.Value.Settled).Run();
            }

            return
                trial.Standing != Standing.Holds || (hasValues && tail.Value.Residuals.TrueForAll(residual => Vanishes(residual, sample)))
                ? trial
                : new(Standing.Undecided, $"{trial.Describe()}, but it was not shown to satisfy the derived recurrence");
        }).Decide();
    }

    /// <summary>The constants that vanish if the closed form satisfies the recurrence, and the index from which that then determines it.</summary>
    private (List<Polynomial> Residuals, long Settled) Tail()
    {
        Annihilator annihilator = Annihilator.Of(ShiftOperator.One, form.Step, facts);
        Polynomial n = (form.Step * Polynomial.Variable(Symbols.Index)) + form.Residue;
        List<HypergeometricTerm> sum = HypergeometricTerm.Collect(
            annihilator.Terms.SelectMany(
                (weight, i) =>
                    reader
                        .TryRead(form.Sequence(facts.Problem, i))!
                        .Select(term => term * HypergeometricTerm.Of(weight.Substitute(Symbols.Index, n)))
            )
        );
        return (
            [.. sum.SelectMany(term => term.Coefficient.Numerator.Coefficients(Symbols.Index)).Where(residual => !residual.IsZero)],
            annihilator.Settled
        );
    }

    /// <summary>The algebra does not know that sqrt(2)² is 2, so an identity between constants is checked at high precision.</summary>
    private bool Vanishes(Polynomial residual, Sample sample)
    {
        Polynomial core = residual / residual.CommonTerm();
        return core.Variables.Any(v => facts.Symbols[v].Definition is not null)
            && Constants.Evaluate(GammaPoles.Remove(sample.Specialise(((RationalFunction)core).Express(facts.Symbols))), Reach.Bits).IsZero;
    }
}

using FourierRec.Generator.Algebra;
using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;
using FourierRec.Generator.Precision;

namespace FourierRec.Generator.Verify;

/// <summary>
/// Judges a closed form. If it satisfies the recurrence that u has on its indices, for large n, then it is u as soon as
/// finitely many values agree; <see cref="ClosedFormTrial"/> compares those.
/// </summary>
internal sealed class ClosedFormJudge(ClosedForm form, Facts facts, Sampler sampler)
{
    public Trial Judge()
    {
        var reader = new TermReader(facts.Symbols);
        List<Polynomial>? residuals = null;
        Annihilator? annihilator = null;
        try
        {
            List<HypergeometricTerm> Shifted(int steps) => reader.Read(form.Sequence(facts.Problem, steps));

            // A malformed claim is refused before any costly algebra.
            Shifted(0);
            annihilator = Annihilator.Of(ShiftOperator.One, form.Step, facts);
            Polynomial n = (form.Step * Polynomial.Variable(Symbols.Index)) + form.Residue;
            residuals = HypergeometricTerm.Collect(annihilator.Terms.SelectMany((weight, i) =>
                Shifted(i).Select(term => term * HypergeometricTerm.Of(weight.Substitute(Symbols.Index, n)))))
                .SelectMany(term => term.Coefficient.Numerator.Coefficients(Symbols.Index)).Where(residual => !residual.IsZero).ToList();
        }
        catch (DivideByZeroException)
        {
            // It has no value for large n, which the samples will show.
        }

        long settled = Math.Max(annihilator?.Settled ?? 0, form.Past(reader.Builder.Settled));
        return new Jury(sampler, sample => new ClosedFormTrial(form, sample, settled).Run() switch
        {
            { Standing: Standing.Holds } trial when residuals?.TrueForAll(residual => Vanishes(residual, sample)) != true =>
                new(Standing.Undecided, $"{trial.Describe()}, but it was not shown to satisfy the derived recurrence"),
            var trial => trial,
        }).Decide();
    }

    /// <summary>The algebra does not know that sqrt(2)² is 2, so an identity between constants is checked at high precision.</summary>
    private bool Vanishes(Polynomial residual, Sample sample)
    {
        Polynomial core = residual / residual.CommonTerm();
        return core.Variables.Any(v => facts.Symbols[v].Definition is not null)
            && Constants.Evaluate(GammaPoles.Remove(sample.Specialise(((RationalFunction)core).Express(facts.Symbols))), Reach.Bits).IsZero;
    }
}

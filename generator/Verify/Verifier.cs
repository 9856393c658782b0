using FourierRec.Generator.Algebra;
using FourierRec.Generator.Derive;
using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;
using FourierRec.Generator.Parse;
using static System.FormattableString;

namespace FourierRec.Generator.Verify;

/// <summary>Proves or refutes <c>[VerifyRecurrence]</c> and <c>[VerifyCoefficients]</c>.</summary>
internal static class Verifier
{
    /// <summary>The verdict on one claim; null if it is proved.</summary>
    /// <exception cref="RefusalException">The claim is malformed.</exception>
    public static Finding? Judge(Declaration declaration, Problem problem, Derivation derivation, int item)
    {
        ClaimDeclaration claim = declaration.Claims[item];
        var place = new Place(Field.Claim, item);
        Check(claim.From, 0, Reach.Start, "From", place with { Field = Field.ClaimFrom });
        Check(claim.Step, 1, Reach.Step, "Step", place with { Field = Field.ClaimStep });
        Expression written = Parse(claim, place);
        string letter = ClaimNames.Index(written, problem),
            index = problem.Symbols[Symbols.Index].Name;
        (Standing Standing, string Detail) verdict;
        try
        {
            Trial trial = Try(claim, written.With(letter, new Name(index)), declaration, new Facts(problem, derivation));
            verdict = (trial.Standing, trial.Describe());
        }
        catch (WorkExceededException)
        {
            verdict = (Standing.Undecided, Sample.Spent.Describe());
        }

        string subject = claim.IsClosedForm ? "This closed form" : "This recurrence";
        return verdict.Standing switch
        {
            Standing.Holds => null,
            Standing.Undecided => new Finding(ClaimRules.Unproved, place, $"{subject} is not proved: {verdict.Detail}."),
            _ => new Finding(
                claim.IsClosedForm ? ClaimRules.RefutedClosedForm : ClaimRules.RefutedRecurrence,
                place,
                $"{subject} is false: {verdict.Detail}. The coefficients satisfy {RecurrenceText.Plain(derivation.Recurrence, problem.Symbols)}"
            ),
        };
    }

    private static Trial Try(ClaimDeclaration claim, Expression text, Declaration declaration, Facts facts)
    {
        // The rest of the budget is kept for the message.
        using Work share = Work.Begin(Work.DefaultBudget / 4 * 3 * declaration.WorkBudget);
        var sampler = new Sampler(declaration, facts);
        return claim.IsClosedForm
            ? new ClosedFormJudge(new ClosedForm(text, claim.From, claim.Step), facts, sampler).Judge()
            : new RecurrenceJudge(text, facts, sampler).Judge();
    }

    private static void Check(int value, int least, int most, string option, Place place)
    {
        if (value < least || value > most)
        {
            throw ClaimRules.OutOfRange.At(place, Invariant($"{option} is {value}. Give it a value from {least} to {most}."));
        }
    }

    /// <summary>A closed form, or what a recurrence says is zero.</summary>
    private static Expression Parse(ClaimDeclaration claim, Place place)
    {
        (Expression left, Expression? right) = Parser.ParseEquation(claim.Text, place);
        if (!claim.IsClosedForm)
        {
            return right is null ? left : new Sum([left, new Negation(right) { Place = right.Place }]) { Place = place };
        }

        return right is null && !left.Nodes().Any(node => node is Call { Function: RecurrenceReader.Sequence })
            ? left
            : throw ClaimRules.NotHypergeometric.At(
                place,
                "A closed form is the value of the coefficient alone, such as \"a^n/n!\". Remove the left side, or state a recurrence with [VerifyRecurrence]."
            );
    }
}

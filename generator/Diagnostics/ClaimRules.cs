namespace FourierRec.Generator.Diagnostics;

/// <summary>The verdicts on <c>[VerifyRecurrence]</c> and <c>[VerifyCoefficients]</c>, and the claims that cannot be judged.</summary>
internal static class ClaimRules
{
    public static readonly Rule RefutedRecurrence = new(500, "The recurrence is false");

    public static readonly Rule RefutedClosedForm = new(501, "The closed form is false");

    public static readonly Rule Unproved = new(502, "The claim is neither proved nor refuted", Severity.Warning);

    public static readonly Rule NotRecurrence = new(503, "The claim is not a linear recurrence");

    public static readonly Rule NotHypergeometric = new(504, "The closed form has no known recurrence");

    public static readonly Rule UnknownName = new(505, "The claim has a name that the problem does not have");

    public static readonly Rule OutOfRange = new(506, "An index of the claim is out of range");

    public static readonly Rule Sampled = new(507, "A part of the claim was only compared numerically", Severity.Info);

    public static readonly Rule NaturalDegrees = new(508, "The claim holds for natural degrees only", Severity.Info);

    public static readonly Rule NoClosedForm = new(509, "No closed form was found", Severity.Info);
}

namespace FourierRec.Generator.Verify;

/// <summary>What was established of a claim.</summary>
/// <param name="Detail">A clause for the message.</param>
internal sealed record Verdict(VerdictKind Kind, string Detail)
{
    /// <summary>For <see cref="VerdictKind.Natural"/>: the parameters that must be natural numbers.</summary>
    public IReadOnlyList<string> Degrees { get; init; } = [];
}

internal enum VerdictKind
{
    /// <summary>Exactly, for all parameters at which the claim has a value and its series converges.</summary>
    Proved,

    /// <summary>The recurrence is proved, and the rest was compared at samples.</summary>
    Sampled,

    /// <summary>As one of those two, but only where some parameters are natural numbers.</summary>
    Natural,

    Undecided,

    False,
}

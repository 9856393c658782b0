namespace FourierRec.Generator.Verify;

/// <summary>What one set of parameter values says of a claim.</summary>
/// <param name="Describe">Makes a clause for the message. Few trials are reported, and the first failing index can be costly.</param>
/// <param name="Cause">For a claim outside its domain: equal at two samples if the parameters have no part in it.</param>
internal sealed record Trial(Standing Standing, Func<string> Describe, object? Cause = null)
{
    public Trial(Standing standing, string detail, object? cause = null)
        : this(standing, () => detail, cause) { }
}

internal enum Standing
{
    Holds,

    /// <summary>The claim is false at these values, though it might be true in another region of the parameters.</summary>
    Fails,

    /// <summary>No sequence satisfies both the claim and the exact relations, so no region can help.</summary>
    Contradicts,

    /// <summary>The closed form has no value, or no sum, at these values.</summary>
    Outside,

    /// <summary>The claim is not false, and other values would not prove it.</summary>
    Undecided,

    /// <summary>These values say nothing.</summary>
    Unusable,

    /// <summary>Nor do these, and finding that out was costly.</summary>
    Spent,
}

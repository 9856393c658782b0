namespace FourierRec;

/// <summary>A closed form for c_n that the build proves (no diagnostic), refutes (an error) or cannot decide (a warning).</summary>
/// <remarks>An informational diagnostic says that a part was only compared at samples, or that it holds for natural degrees only.</remarks>
/// <param name="closedForm">A formula in the index: <c>"(a/2)^n/n!"</c> or <c>"2*BesselI(n, z)"</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class VerifyCoefficientsAttribute(string closedForm) : Attribute
{
    /// <summary>The claim, as written.</summary>
    public string ClosedForm { get; } = closedForm;

    /// <summary>The first index that the claim covers.</summary>
    public int From { get; set; }

    /// <summary>The distance between the indices that the claim covers.</summary>
    public int Step { get; set; } = 1;
}

namespace FourierRec;

/// <summary>A recurrence that the build proves (no diagnostic), refutes (an error) or cannot decide (a warning).</summary>
/// <remarks>An informational diagnostic says that a part was only compared at samples, or that it holds for natural degrees only.</remarks>
/// <param name="text">The claim: <c>"a*u(n-1) - a*u(n+1) = 2*n*u(n)"</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class VerifyRecurrenceAttribute(string text) : Attribute
{
    /// <summary>The claim, as written.</summary>
    public string Text { get; } = text;
}

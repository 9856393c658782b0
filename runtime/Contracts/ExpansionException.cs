namespace FourierRec;

/// <summary>The problem has no solution in the basis, has several, or is too sensitive to rounding. The message names the cause.</summary>
public sealed class ExpansionException : Exception
{
    /// <summary>Creates the exception with a default message.</summary>
    public ExpansionException() { }

    /// <summary>Creates the exception with a message that names the cause.</summary>
    public ExpansionException(string message)
        : base(message) { }

    /// <summary>Creates the exception with a message and the failure behind it.</summary>
    public ExpansionException(string message, Exception innerException)
        : base(message, innerException) { }
}

namespace FourierRec;

/// <summary>How the solution may behave at the ends of the interval. This chooses the derivation, and so the recurrence.</summary>
public enum Endpoints
{
    /// <summary><see cref="Regular"/> for an equation; a formula chooses by its exponents at the ends.</summary>
    Automatic,

    /// <summary>The solution and its derivatives, up to the order of the equation, all have coefficients in the basis.</summary>
    Regular,

    /// <summary>Only σ^k times the k-th derivative need have coefficients, where σ is 1 − t², or t for Laguerre.</summary>
    Singular,

    /// <summary>Only (1 + t)^k times the k-th derivative need have coefficients. For the families on an interval.</summary>
    SingularLeft,

    /// <summary>Only (1 − t)^k times the k-th derivative need have coefficients. For the families on an interval.</summary>
    SingularRight,
}

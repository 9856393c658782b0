namespace FourierRec;

/// <summary>A family of polynomials ψ_n(t), normalised as in the DLMF, §18.3.</summary>
public enum Family
{
    /// <summary>Chebyshev polynomials of the first kind, T_n, on an interval.</summary>
    ChebyshevT,

    /// <summary>Chebyshev polynomials of the second kind, U_n, on an interval.</summary>
    ChebyshevU,

    /// <summary>Legendre polynomials P_n on an interval.</summary>
    Legendre,

    /// <summary>Gegenbauer polynomials C_n^(λ) on an interval. One parameter: λ > −1/2, λ ≠ 0.</summary>
    Gegenbauer,

    /// <summary>Jacobi polynomials P_n^(α,β) on an interval. Two parameters: α > −1 and β > −1.</summary>
    Jacobi,

    /// <summary>Laguerre polynomials L_n^(α) on a half-line. One parameter: α > −1.</summary>
    Laguerre,

    /// <summary>Hermite polynomials H_n, with weight exp(−t²).</summary>
    Hermite,

    /// <summary>Hermite polynomials He_n, with weight exp(−t²/2).</summary>
    HermiteE,

    /// <summary>Bessel polynomials y_n(t; a) of the DLMF, §18.34. One parameter: a, which is not 0, −1, −2, ….</summary>
    Bessel,

    /// <summary>The powers t^n.</summary>
    Taylor,
}

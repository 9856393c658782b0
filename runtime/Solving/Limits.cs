namespace FourierRec.Solving;

/// <summary>The bounds that keep a hopeless problem quick to refuse. They count work, not time, so results do not depend on the machine.</summary>
internal static class Limits
{
    /// <summary>The most terms that a series may need before it converges. The count asked of <c>Coefficients</c> is not limited.</summary>
    public const int Length = 1 << 21;

    /// <summary>
    /// A solution of rate r needs at least √r terms, so one beyond 2^this is far past <see cref="Length"/>. It must not reach the
    /// sweep, whose multipliers could underflow and make the series seem to end.
    /// </summary>
    public const int RateBits = 64;

    /// <summary>Below 2^this, a double-double has fewer digits than a double.</summary>
    public const int UnderflowBits = -1020;

    /// <summary>The work of one pass over those terms, in units of roughly a nanosecond.</summary>
    public const double Work = 4e8;

    /// <summary>Binary exponents stop here, far outside a double's range and far inside an int's.</summary>
    public const int Exponent = 1 << 29;

    /// <summary>An answer that rounding could move by more than this part of its size is refused.</summary>
    public const double Sensitivity = 1e-8;
}

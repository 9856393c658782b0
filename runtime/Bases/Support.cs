namespace FourierRec.Bases;

/// <summary>Where a family's weight lives.</summary>
internal enum Support
{
    /// <summary>There is no positive weight; sizes are measured on |t| ≤ 1.</summary>
    None,

    /// <summary>−1 ≤ t ≤ 1.</summary>
    Interval,

    /// <summary>t ≥ 0.</summary>
    HalfLine,

    /// <summary>All real t.</summary>
    Line,
}

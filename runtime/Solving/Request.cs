namespace FourierRec.Solving;

/// <summary>What a caller wants of the solver.</summary>
/// <param name="Count">The coefficients wanted in the end.</param>
/// <param name="Enough">So many will do for now, if the series has converged by then.</param>
/// <param name="WantsEstimate">Whether the sensitivity is reported, so that a rough bound will not do.</param>
internal readonly record struct Request(int Count, int Enough, bool WantsEstimate)
{
    /// <summary>How many coefficients to compute, for a series that converges at <paramref name="support"/>.</summary>
    public int Cover(int support) => Count / 4 <= Math.Max(Enough, support) ? Count : Math.Max(Enough, support);
}

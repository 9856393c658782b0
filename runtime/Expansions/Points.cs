namespace FourierRec.Expansions;

/// <summary>The checks on the spans of a call that evaluates at many points.</summary>
internal static class Points
{
    public static void Validate<T>(ReadOnlySpan<double> x, Span<T> y)
        where T : unmanaged
    {
        if (y.Length < x.Length)
        {
            throw new ArgumentException($"There are {x.Length} points but room for only {y.Length} values.", nameof(y));
        }

        if (x.Overlaps(MemoryMarshal.Cast<T, double>(y[..x.Length]), out int offset) && (offset != 0 || typeof(T) != typeof(double)))
        {
            throw new ArgumentException("The values may replace the points one for one, but must not otherwise overlap them.", nameof(y));
        }
    }
}

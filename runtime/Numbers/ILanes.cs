namespace FourierRec.Numbers;

/// <summary>Several numbers that are computed with at once, so that one loop serves every vector width.</summary>
internal interface ILanes<T> : IScalar<T>
    where T : unmanaged, ILanes<T>, IScalar<T>
{
    static abstract int Count { get; }

    /// <summary>How many doubles one lane takes.</summary>
    static virtual int Parts => 1;

    /// <summary>How many problems the lanes hold; the other lanes are their shadows.</summary>
    static virtual int Sets => 1;

    /// <summary>The real part of lane 0.</summary>
    double First { get; }

    /// <summary>a·b + c, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>a·b − <paramref name="product"/> without rounding, where that is the rounded a·b.</summary>
    static virtual T ProductError(T a, T b, T product) => double.NaN;

    /// <summary>The product with a real factor.</summary>
    static virtual T Times(T value, T factor) => value * factor;

    /// <summary>The magnitude; for a complex number, the sum of its parts' magnitudes.</summary>
    static abstract T Abs(T value);

    /// <summary>The larger; <paramref name="right"/> if either is NaN.</summary>
    static virtual T Max(T left, T right) => double.NaN;

    /// <summary>The power of two that brings the real part's magnitude into [2, 4): infinite for 0, and 0 for what is not finite.</summary>
    static virtual T Normaliser(T value) => double.NaN;

    /// <summary>Bit i tells whether left ≤ right in lane i, which NaN never is.</summary>
    static abstract ulong AtMost(T left, T right);
}

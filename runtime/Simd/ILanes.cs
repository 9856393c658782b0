using FourierRec.Internal;

namespace FourierRec.Simd;

/// <summary>Several doubles that are computed with at once, so that one loop serves every vector width.</summary>
internal interface ILanes<T> : IScalar<T>
    where T : unmanaged, ILanes<T>, IScalar<T>
{
    static abstract int Count { get; }

    /// <summary>Lane 0.</summary>
    double First { get; }

    /// <summary>a·b + c, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    static abstract T Abs(T value);

    /// <summary>The larger; either one, if one is NaN.</summary>
    static abstract T Max(T left, T right);

    /// <summary>The power of two that brings the magnitude into [2, 4): infinite for 0, and 0 for what is not finite.</summary>
    static abstract T Normaliser(T value);

    /// <summary>Bit i tells whether left ≤ right in lane i, which NaN never is.</summary>
    static abstract ulong AtMost(T left, T right);

    static abstract T Load(ReadOnlySpan<double> source);

    void Store(Span<double> destination);

    /// <summary>Stores lane i at i·<paramref name="stride"/>, unchecked.</summary>
    void Scatter(ref double destination, nint stride);
}

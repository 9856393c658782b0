using System.Runtime.CompilerServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>The tests that a fast path's result must pass. Each gives the mask of the lanes that pass, and NaN never does.</summary>
internal static class Certainty
{
    /// <summary>What is left out of a series must be this small, relative to what is kept.</summary>
    public const double Negligible = 1.0 / (1L << 54);

    /// <summary><see cref="Loss"/> at index 0.</summary>
    public const double LeastLoss = 256;

    /// <summary>A basis of solutions that loses more than this factor does not show that the solution is unique.</summary>
    public const double MostLossOfRank = 1 << 24;

    /// <summary>
    /// The factor by which rounding may be amplified in a coefficient of some index: a few hundred, plus what rounding x
    /// does to a function of that degree. The general solver may do better on the rest, in higher precision.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Loss<T>(T index)
        where T : unmanaged, ILanes<T>, IScalar<T> => T.MultiplyAdd(index, 24, LeastLoss);

    /// <summary>Whether a size is far enough from both ends of the range for the other tests to mean something.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong InRange<T>(T size)
        where T : unmanaged, ILanes<T>, IScalar<T> => T.AtMost(1e-130, size) & T.AtMost(size, 1e200);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Finite<T>(T value)
        where T : unmanaged, ILanes<T>, IScalar<T> => T.AtMost(T.Abs(value), double.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Zero<T>(T value)
        where T : unmanaged, ILanes<T>, IScalar<T> => T.AtMost(T.Abs(value), 0);
}

using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>
/// A layout of lanes in which each problem has shadows: copies whose inputs and intermediate results are disturbed by
/// some tens to thousands of roundings. How far they drift measures conditioning and stability together, at no cost in
/// instructions. Lane i belongs to problem i mod <see cref="Sets"/>, and the first lane of each is left undisturbed.
/// </summary>
internal interface IShadows<T>
    where T : unmanaged, ILanes<T>, IScalar<T>
{
    static abstract int Sets { get; }

    /// <summary>The relative size of each lane's disturbances.</summary>
    static abstract T Amplitude { get; }

    /// <summary>The undisturbed value of each lane's problem.</summary>
    static abstract T Nominal(T value);

    /// <summary>Disturbs the shadows, in a way that varies with the seed and with an offset of at most 16.</summary>
    static abstract T Disturb(T value, int seed, int offset = 0);

    /// <summary>Writes the undisturbed value of problem i at i·<paramref name="stride"/>.</summary>
    static abstract void Store(T value, ref double destination, int stride);
}

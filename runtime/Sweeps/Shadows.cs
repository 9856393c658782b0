using System.Runtime.CompilerServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>One problem and three shadows, in four lanes.</summary>
internal readonly struct ThreeShadows<T> : IShadows<T>
    where T : unmanaged, ILanes<T>, IScalar<T>
{
    public static int Sets => 1;

    public static T Amplitude
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => T.Load(Noise.Amplitudes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Nominal(T value) => value.First;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe T Disturb(T value, int seed, int offset) => value * Unsafe.ReadUnaligned<T>(Noise.Factors(seed, offset));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(T value, ref double destination, int stride) => destination = value.First;
}

/// <summary>A vector of problems, and a vector of their shadows.</summary>
internal readonly struct OneShadow<T> : IShadows<Twice<T>>
    where T : unmanaged, ILanes<T>, IScalar<T>
{
    public static int Sets => T.Count;

    public static Twice<T> Amplitude
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(0, Noise.Amplitudes[2]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> Nominal(Twice<T> value) => new(value.Low, value.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe Twice<T> Disturb(Twice<T> value, int seed, int offset) =>
        new(value.Low, value.High * Noise.Factors(seed, offset)[2]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Twice<T> value, ref double destination, int stride) => value.Low.Scatter(ref destination, stride);
}

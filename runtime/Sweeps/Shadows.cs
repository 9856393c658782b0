using System.Runtime.CompilerServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>One problem and three shadows, in four lanes.</summary>
internal readonly struct ThreeShadows<T> : IShadows<T>
    where T : unmanaged, ILanes<T>, IScalar<T>
{
    public static int Sets => 1;

    public static T Amplitude => T.Load(Noise.Amplitudes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Nominal(T value) => value.First;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Disturb(T value, int seed) => value * Unsafe.As<double, T>(ref Noise.Factors(seed));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(T value, Span<double> destination, int stride) => destination[0] = value.First;
}

/// <summary>A vector of problems, and a vector of their shadows.</summary>
internal readonly struct OneShadow<T> : IShadows<Twice<T>>
    where T : unmanaged, ILanes<T>, IScalar<T>
{
    public static int Sets => T.Count;

    public static Twice<T> Amplitude => new(0, Noise.Amplitudes[2]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> Nominal(Twice<T> value) => new(value.Low, value.Low);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Twice<T> Disturb(Twice<T> value, int seed) => new(value.Low, value.High * Unsafe.Add(ref Noise.Factors(seed), 2));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store(Twice<T> value, Span<double> destination, int stride)
    {
        T nominal = value.Low;
        for (int set = 0; set < T.Count; set++)
        {
            destination[set * stride] = Lanes.At(ref nominal, set);
        }
    }
}

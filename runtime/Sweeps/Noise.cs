using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FourierRec.Sweeps;

/// <summary>The fixed pseudo-random factors that disturb shadows, so that a call always has the same outcome.</summary>
internal static unsafe class Noise
{
    private const int Period = 256,
        MostOffset = 16;

    private static readonly double* Table = Build();

    /// <summary>
    /// The small amplitude still sees rounding in the generated formulas; the large one is never rounded away.
    /// </summary>
    public static ReadOnlySpan<double> Amplitudes => [0, 1.0 / (1L << 48), 1.0 / (1L << 45), 1.0 / (1L << 41)];

    /// <summary>The first of four factors, one for each amplitude.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double* Factors(int seed, int offset) => (double*)((byte*)Table + (nuint)(byte)seed * 32) + 4 * offset;

    /// <summary>Native memory has a fixed address, which the JIT builds into the loops.</summary>
    private static double* Build()
    {
        const int Length = 4 * (Period + MostOffset);
        var table = (double*)NativeMemory.AlignedAlloc(Length * sizeof(double), 64);
        ulong state = 1;
        for (int i = 0; i < Length; i++)
        {
            state = state * 6364136223846793005 + 1442695040888963407;
            double uniform = (long)state / (double)long.MaxValue;
            table[i] = 1 + Amplitudes[i % 4] * (uniform + Math.Sign(uniform)) / 2;
        }

        return table;
    }
}

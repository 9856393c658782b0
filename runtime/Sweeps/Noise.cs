using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FourierRec.Sweeps;

/// <summary>The fixed pseudo-random factors that disturb shadows, so that a call always has the same outcome.</summary>
internal static class Noise
{
    private const int Period = 256;

    private static readonly double[] Table = Build();

    /// <summary>
    /// The small amplitude still sees rounding in the generated formulas; the large one is never rounded away.
    /// </summary>
    public static ReadOnlySpan<double> Amplitudes => [0, 1.0 / (1L << 48), 1.0 / (1L << 45), 1.0 / (1L << 41)];

    /// <summary>The first of four factors, one for each amplitude.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double Factors(int seed) => ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Table), (uint)(4 * (seed & (Period - 1))));

    private static double[] Build()
    {
        var table = new double[4 * Period];
        ulong state = 1;
        for (int i = 0; i < table.Length; i++)
        {
            state = state * 6364136223846793005 + 1442695040888963407;
            double uniform = (long)state / (double)long.MaxValue;
            table[i] = 1 + Amplitudes[i % 4] * (uniform + Math.Sign(uniform)) / 2;
        }

        return table;
    }
}

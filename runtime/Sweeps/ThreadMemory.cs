using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FourierRec.Sweeps;

/// <summary>
/// What a thread keeps between sweeps: scratch space, and the tables of basis values that it used last. Like the
/// twiddle factors of an FFT, these depend on the basis and a point, and never on an equation.
/// </summary>
internal sealed class ThreadMemory
{
    /// <summary>This many tables may be in use at once.</summary>
    public const int TableCount = 10;

    [ThreadStatic]
    private static ThreadMemory? current;

    private readonly (BasisValues Key, double[] Values, int Length, long LastUse)[] tables = new (BasisValues, double[], int, long)[
        TableCount
    ];
    private readonly double[] row = GC.AllocateUninitializedArray<double>(5 * 16 + 8, pinned: true);
    private long clock;

    public static ThreadMemory Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => current ??= new();
    }

    public double[] Scratch { get; } = GC.AllocateUninitializedArray<double>(4096, pinned: true);

    /// <summary>The first element at a multiple of 64 bytes. A vector that is stored across two pages is slow to read back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe ref T Aligned<T>(double[] array) =>
        ref Unsafe.As<double, T>(
            ref Unsafe.AddByteOffset(
                ref MemoryMarshal.GetArrayDataReference(array),
                -(nint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(array)) & 56
            )
        );

    /// <summary>Room for a row of the recurrence: 16 entries of four lanes, or 5 of sixteen.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Row<T>() => ref Aligned<T>(row);

    /// <summary>The first <paramref name="length"/> values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Table(scoped in BasisValues key, int length)
    {
        foreach (ref var table in tables.AsSpan())
        {
            if (table.Key.Matches(key) && table.Length >= length)
            {
                table.LastUse = ++clock;
                return table.Values.AsSpan(0, length);
            }
        }

        return Compute(key, length);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ReadOnlySpan<double> Compute(BasisValues key, int length)
    {
        int slot = 0;
        for (int i = 1; i < TableCount && !tables[slot].Key.Matches(key); i++)
        {
            slot = tables[i].Key.Matches(key) || tables[i].LastUse < tables[slot].LastUse ? i : slot;
        }

        // The slack serves the next call, whose length is often a little different.
        int padded = length + length / 8 + 8;
        if (tables[slot].Values is null)
        {
            // All slots at once, or a loop over a parameter of the basis would allocate until it had gone round them.
            foreach (ref var table in tables.AsSpan())
            {
                table.Values = new double[512];
            }
        }

        double[] values = tables[slot].Values.Length >= padded ? tables[slot].Values : new double[padded + padded / 2];
        key.Fill(values.AsSpan(0, padded));
        tables[slot] = (key, values, padded, ++clock);
        return values.AsSpan(0, length);
    }
}

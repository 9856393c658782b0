using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FourierRec.Sweeps;

/// <summary>Aligned scratch memory for one sweep: the thread's own for a short one, and pooled for a long one.</summary>
internal readonly ref struct Workspace<T>
    where T : unmanaged
{
    private readonly double[]? rented;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public unsafe Workspace(ThreadMemory memory, int length)
    {
        int doubles = length * (sizeof(T) / sizeof(double)) + 8;
        double[] array = doubles <= memory.Scratch.Length ? memory.Scratch : rented = ArrayPool<double>.Shared.Rent(doubles);

        // Should the array move, only speed is lost.
        int padding = (int)(-(nint)Unsafe.AsPointer(ref array[0]) & 63) / sizeof(double);
        Span = MemoryMarshal.CreateSpan(ref Unsafe.As<double, T>(ref array[padding]), length);
    }

    public Span<T> Span { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dispose()
    {
        if (rented is not null)
        {
            ArrayPool<double>.Shared.Return(rented);
        }
    }
}

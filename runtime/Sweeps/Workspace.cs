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
        Span = MemoryMarshal.CreateSpan(ref ThreadMemory.Aligned<T>(array), length);
    }

    public Span<T> Span { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Release()
    {
        if (rented is not null)
        {
            ArrayPool<double>.Shared.Return(rented);
        }
    }
}

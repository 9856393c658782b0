using System.Runtime.CompilerServices;

namespace FourierRec.Sweeps;

/// <summary>Room on the stack for a row, a set of parameters or of conditions. The generator offers a sweep only where they fit.</summary>
[InlineArray(Length)]
internal struct Slots<T>
{
    public const int Length = 16;

    private T first;
}

/// <summary>A row of order 4 or less, small enough for the JIT to keep in registers.</summary>
[InlineArray(5)]
internal struct FiveSlots<T>
{
    private T first;
}

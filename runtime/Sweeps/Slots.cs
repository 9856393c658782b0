using System.Runtime.CompilerServices;

namespace FourierRec.Sweeps;

/// <summary>Room on the stack for a set of parameters, of conditions or of coefficients. The generator offers a sweep only where they fit.</summary>
[InlineArray(Length)]
internal struct Slots<T>
{
    public const int Length = 16;

    private T first;
}

using System.ComponentModel;
using System.Runtime.InteropServices;

namespace FourierRec.Internal;

/// <summary>
/// Functions that remember their last few values on each thread. Every row of a recurrence needs the same constants, such
/// as cosh(h), and in higher precision one of those costs a hundred rows. For generated code; outside the compatibility promise.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Memo
{
    /// <inheritdoc cref="IScalar{T}.Apply"/>
    public static T Apply<T>(Elementary kind, T value)
        where T : unmanaged, IScalar<T> => Recent<T>.Get(kind, value, default);

    /// <inheritdoc cref="IScalar{T}.Pow"/>
    public static T Pow<T>(T value, T exponent)
        where T : unmanaged, IScalar<T> => Recent<T>.Get(null, value, exponent);

    private static class Recent<T>
        where T : unmanaged, IScalar<T>
    {
        private const int Capacity = 16;

        [ThreadStatic]
        private static (bool IsSet, Elementary? Kind, T Value, T Exponent, T Result)[]? entries;

        [ThreadStatic]
        private static int oldest;

        /// <summary>The function's value, or the power where there is no <paramref name="kind"/>.</summary>
        public static T Get(Elementary? kind, T value, T exponent)
        {
            entries ??= new (bool, Elementary?, T, T, T)[Capacity];
            foreach (ref var entry in entries.AsSpan())
            {
                if (entry.IsSet && entry.Kind == kind && SameBits(in entry.Value, in value) && SameBits(in entry.Exponent, in exponent))
                {
                    return entry.Result;
                }
            }

            T result = kind is { } function ? T.Apply(function, value) : T.Pow(value, exponent);
            entries[oldest] = (true, kind, value, exponent, result);
            oldest = (oldest + 1) % Capacity;
            return result;
        }

        private static bool SameBits(ref readonly T a, ref readonly T b) =>
            MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in a)).SequenceEqual(MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in b)));
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FourierRec.Internal;
using FourierRec.Numbers;

namespace FourierRec.Simd;

/// <summary>What is done one lane at a time.</summary>
internal static class Lanes
{
    /// <summary>The mask with every lane set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong All<T>()
        where T : unmanaged, ILanes<T>, IScalar<T> => ulong.MaxValue >> (64 - T.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double At<T>(ref T value, int lane)
        where T : unmanaged, ILanes<T>, IScalar<T> => ref Unsafe.Add(ref Unsafe.As<T, double>(ref value), lane);

    public static T Pow<T>(T value, T exponent)
        where T : unmanaged, ILanes<T>, IScalar<T>
    {
        for (int i = 0; i < T.Count; i++)
        {
            At(ref value, i) = Math.Pow(At(ref value, i), At(ref exponent, i));
        }

        return value;
    }

    public static T Apply<T>(Elementary kind, T value)
        where T : unmanaged, ILanes<T>, IScalar<T>
    {
        if (T.AtMost(T.Abs(value - value.First), 0) == All<T>())
        {
            return Real.Apply(kind, value.First).Value;
        }

        for (int i = 0; i < T.Count; i++)
        {
            At(ref value, i) = Real.Apply(kind, At(ref value, i)).Value;
        }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scatter(Vector256<double> value, ref double destination, nint stride)
    {
        Scatter(value.GetLower(), ref destination, stride);
        Scatter(value.GetUpper(), ref Unsafe.Add(ref destination, 2 * stride), stride);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scatter(Vector128<double> value, ref double destination, nint stride)
    {
        destination = value[0];
        Unsafe.Add(ref destination, stride) = value[1];
    }
}

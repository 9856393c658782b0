namespace FourierRec.Expansions;

/// <summary>One way to write a step of Clenshaw's recurrence. After the step for c_0, b is the sum.</summary>
internal interface IClenshawForm
{
    static abstract void Advance<T>(in Step<double> step, T c, T t, ref T b, ref T other)
        where T : unmanaged, ILanes<T>, IScalar<T>;
}

/// <summary>b_n = c_n + (A_n·t + B_n)·b_(n+1) − C_(n+1)·b_(n+2), from steps that hold A_n, B_n and −C_(n+1).</summary>
internal readonly struct ThreeTermForm : IClenshawForm
{
    [MethodImpl(Jit.Inline)]
    public static void Advance<T>(in Step<double> step, T c, T t, ref T b, ref T other)
        where T : unmanaged, ILanes<T>, IScalar<T> =>
        (b, other) = (T.MultiplyAdd(T.MultiplyAdd(step.A, t, step.B), b, T.MultiplyAdd(step.C, other, c)), b);
}

/// <summary>
/// Reinsch's modification, for any family. Near an end, the three-term form amplifies rounding by up to n². This one
/// takes t as the distance from the end and carries d_n = b_n − e_n·b_(n+1), from steps that hold A_n,
/// q_n = ψ_(n+1)/ψ_n at the end, and e_n = C_n/q_(n−1).
/// </summary>
internal readonly struct ReinschForm : IClenshawForm
{
    [MethodImpl(Jit.Inline)]
    public static void Advance<T>(in Step<double> step, T c, T t, ref T b, ref T other)
        where T : unmanaged, ILanes<T>, IScalar<T>
    {
        other = T.MultiplyAdd(t * step.A, b, T.MultiplyAdd(step.B, other, c));
        b = T.MultiplyAdd(step.C, b, other);
    }
}

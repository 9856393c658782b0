using FourierRec.Bases;
using FourierRec.Internal;
using FourierRec.Numbers;
using FourierRec.Solving.Analysis;

namespace FourierRec.Solving.Linear;

/// <summary>
/// Weights that fall from 1 to 0 like erfc over a sum's last terms. Away from a singular end the terms of a slowly decaying
/// series oscillate, and such a sum then converges exponentially in the taper's length (Boyd's erfc filter).
/// </summary>
internal static class Taper
{
    /// <summary>Where a taper that ends at <paramref name="length"/> must start, for a sum at <paramref name="t"/> to have so many bits.</summary>
    public static int Start(in Setting setting, double t, int length, int bits)
    {
        double phase = 4 * Foldings(bits),
            frequency = Math.PI;
        if (setting.Basis.Support == Support.HalfLine && t > 0)
        {
            // Laguerre polynomials oscillate like cos(2√(n·t)).
            return (int)Math.Pow(Math.Max(Math.Sqrt(length) - phase / (2 * Math.Sqrt(t)), 0), 2);
        }

        foreach (SingularPoint end in setting.Shape.Singularities)
        {
            if (setting.Basis.Support == Support.Interval && SolutionClass.IsEnd(setting.Basis, end.Point) && end.Point.Rough() != t)
            {
                frequency = Math.Min(frequency, Math.Acos(Math.Clamp(t * end.Point.Rough(), -1, 1)));
            }
        }

        return (int)Math.Max(length - phase / frequency, 0);
    }

    /// <summary>The shortest taper: that for a sum at an end.</summary>
    public static int Shortest(int bits) => (int)(4 * Foldings(bits) / Math.PI) + 1;

    /// <summary>Tapers the terms from <paramref name="start"/> on, by the running sums of a Gaussian in n, or in √n on the half-line.</summary>
    public static void Apply<T>(Span<T> terms, int start, bool inRoot, int bits)
        where T : unmanaged, IField<T>, IScalar<T>
    {
        using Scratch.Scope scope = Scratch.Open();
        Span<T> sums = Scratch.Take<T>(terms.Length - start).Span;
        T low = Position<T>(start, inRoot),
            high = Position<T>(terms.Length, inRoot),
            total = 0;
        for (int n = terms.Length - 1; n >= start; n--)
        {
            T z = (2 * Position<T>(n, inRoot) - low - high) / (high - low);
            sums[n - start] = total += T.Apply(Elementary.Exp, -Foldings(bits) * z * z);
        }

        for (int n = start; n < terms.Length; n++)
        {
            terms[n] *= sums[n - start] / total;
        }
    }

    private static double Foldings(int bits) => (bits + 8) * Math.Log(2);

    private static T Position<T>(double n, bool inRoot)
        where T : unmanaged, IField<T>, IScalar<T> => inRoot ? T.Apply(Elementary.Sqrt, n) : n;
}

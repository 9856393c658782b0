using FourierRec.Internal;

namespace FourierRec.Numbers;

/// <summary>Γ at any precision, real or complex, by the series of the lower incomplete gamma function (DLMF 8.7.1), which needs no table.</summary>
internal static class GammaFunction
{
    private const double LargestArgument = 1e5;

    public static T Of<T>(T z)
        where T : unmanaged, IField<T>, IScalar<T>
    {
        double height = Math.Abs(z.ToComplex().Imaginary);
        if (!(z.ToComplex().Magnitude < LargestArgument) || (z.IsInteger(out int integer) && integer <= 0))
        {
            return double.NaN;
        }

        // Γ(z) = Γ(z − 1)·(z − 1) brings the real part to [1, 2), and gives factorials exactly.
        T factor = 1;
        for (; z.Rough() >= 2; z -= 1)
        {
            factor *= z - 1;
        }

        for (; z.Rough() < 1; z += 1)
        {
            factor /= z;
        }

        if ((z - 1).IsZero)
        {
            return factor;
        }

        // Off the real axis the sum cancels by exp(π·height/2), so it is formed with more bits.
        if (height > 4 && T.Precision < BigReal<Limbs20>.Precision)
        {
            return height > 470 ? double.NaN : factor * T.From(Of(ComplexOf<BigReal<Limbs20>>.From(z.Widen())).Widen());
        }

        double cut = Math.Ceiling(0.7 * T.Precision + 8);
        T term = T.Apply(Elementary.Exp, -cut) * T.Pow(cut, z) / z,
            sum = term;
        for (double k = 1; k < cut || term.Bits > sum.Bits - T.Precision; k++)
        {
            term = term * cut / (z + k);
            sum += term;
        }

        return factor * sum;
    }
}

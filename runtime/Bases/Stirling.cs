namespace FourierRec.Bases;

/// <summary>Stirling's series for log Γ, which keeps the norms of a basis in range.</summary>
internal static class Stirling
{
    /// <summary>From here on, <see cref="Remainder"/> is good to double precision.</summary>
    public const double Threshold = 10;

    /// <summary>log Γ(x) − (x − 1/2)·log x + x − log √(2π).</summary>
    public static double Remainder(double x)
    {
        double w = 1 / (x * x);
        return (1.0 / 12 + w * (-1.0 / 360 + w * (1.0 / 1260 + w * (-1.0 / 1680 + w * (1.0 / 1188 + w * (-691.0 / 360360 + w / 156))))))
            / x;
    }

    /// <summary>log Γ(x), for x > 0.</summary>
    public static double LogGamma(double x)
    {
        double product = 1;
        for (; x < Threshold; x++)
        {
            product *= x;
        }

        // Near the zeros of log Γ, a sum of logarithms would cancel.
        return x < 100
            ? Math.Log(Math.Pow(x, x - 0.5) * Math.Exp(-x) * Math.Sqrt(2 * Math.PI) / product) + Remainder(x)
            : (x - 0.5) * Math.Log(x) - x + Math.Log(2 * Math.PI) / 2 + Remainder(x);
    }
}

namespace FourierRec.Examples;

/// <summary>What not to do: run a Chebyshev recurrence forward from correct first coefficients.</summary>
internal static class Forward
{
    public delegate void Row(int n, Span<double> row);

    public static double[] From(double[] correct, int order, Row getRow)
    {
        double[] u = [.. correct],
            row = new double[order + 1];
        u[0] *= 2;
        for (int n = 0; n + order < u.Length; n++)
        {
            getRow(n, row);
            u[n + order] = -Enumerable.Range(0, order).Sum(k => row[k] * u[n + k]) / row[order];
        }

        u[0] /= 2;
        return u;
    }
}

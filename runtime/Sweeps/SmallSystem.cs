using System.Runtime.CompilerServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>Gaussian elimination with scaled partial pivoting, where the first lane chooses the pivots for its shadows.</summary>
internal static class SmallSystem
{
    /// <summary>Solves in place. Each row has <paramref name="size"/> entries, then right sides up to <paramref name="width"/>.</summary>
    [MethodImpl(Jit.Kernel)]
    public static void Solve<T>(Span<T> matrix, int size, int width)
        where T : unmanaged, ILanes<T>, IScalar<T>
    {
        for (int column = 0; column < size; column++)
        {
            int best = column;
            double bestShare = 0;
            for (int i = column; i < size && column < size - 1; i++)
            {
                double total = 0;
                for (int j = column; j < size; j++)
                {
                    total += Math.Abs(matrix[i * width + j].First);
                }

                double share = Math.Abs(matrix[i * width + column].First) / total;
                (best, bestShare) = share > bestShare ? (i, share) : (best, bestShare);
            }

            Span<T> pivot = matrix.Slice(column * width, width),
                chosen = matrix.Slice(best * width, width);
            T inverse = (T)1 / chosen[column];
            for (int j = column; j < width; j++)
            {
                (chosen[j], pivot[j]) = (pivot[j], chosen[j] * inverse);
            }

            for (int i = 0; i < size; i++)
            {
                T factor = -matrix[i * width + column];
                for (int j = column + 1; j < width && i != column; j++)
                {
                    matrix[i * width + j] = T.MultiplyAdd(factor, pivot[j], matrix[i * width + j]);
                }
            }
        }
    }
}

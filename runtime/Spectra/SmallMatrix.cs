namespace FourierRec.Spectra;

/// <summary>A small complex matrix and its eigenvalues, by the shifted QR algorithm, and eigenvectors, by inverse iteration.</summary>
internal sealed class SmallMatrix(int size)
{
    private readonly Complex[] entries = new Complex[size * size];
    private Complex[]? work;

    public int Size => size;

    public ref Complex this[int row, int column] => ref entries[row * size + column];

    /// <summary>About the largest entry.</summary>
    public double Norm => entries.Max(Length);

    /// <summary>The sum of the magnitudes of the parts, which is cheaper than the modulus and as good for comparing sizes.</summary>
    [MethodImpl(Jit.Inline)]
    public static double Length(Complex value) => Math.Abs(value.Real) + Math.Abs(value.Imaginary);

    /// <summary>The eigenvalues in no order; NaN if the iteration fails.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe Complex[] Eigenvalues()
    {
        var values = new Complex[size];
        double unit = Binary.Scale(1, Binary.Normaliser(Binary.Bits(Norm)));
        fixed (Complex* h = Copy(unit))
        {
            for (int column = 0; column + 2 < size; column++)
            {
                for (int row = size - 1; row > column + 1; row--)
                {
                    if (h[row * size + column] != 0)
                    {
                        Rotate(h, row - 1, h[(row - 1) * size + column], h[row * size + column], column, size - 1, 0, size - 1);
                    }
                }
            }

            for (int last = size - 1, sweeps = 0; last >= 0; )
            {
                int first = last;
                while (
                    first > 0
                    && Length(h[first * size + first - 1])
                        > Thresholds.Roundoff
                            * (Length(h[first * size + first]) + Length(h[(first - 1) * (size + 1)]) + Thresholds.Roundoff)
                )
                {
                    first--;
                }

                if (first == last || sweeps > 100)
                {
                    values[last] = first == last ? h[last * (size + 1)] / unit : double.NaN;
                    (last, sweeps) = (last - 1, 0);
                    continue;
                }

                // An arbitrary shift now and then breaks a cycle.
                Complex shift =
                    ++sweeps % 12 == 0
                        ? h[last * (size + 1)] + Length(h[last * size + last - 1]) * new Complex(0.6, 0.5)
                        : WilkinsonShift(h + (last - 1) * (size + 1));
                Rotate(
                    h,
                    first,
                    h[first * (size + 1)] - shift,
                    h[(first + 1) * size + first],
                    first,
                    last,
                    first,
                    Math.Min(first + 2, last)
                );
                for (int k = first + 1; k < last; k++)
                {
                    Rotate(h, k, h[k * size + k - 1], h[(k + 1) * size + k - 1], k - 1, last, first, Math.Min(k + 2, last));
                    h[(k + 1) * size + k - 1] = 0;
                }
            }
        }

        return values;
    }

    /// <summary>An eigenvector whose largest entry is 1. Another seed gives another one, if there is another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public unsafe Complex[] Eigenvector(Complex value, int seed = 0)
    {
        var vector = new Complex[size];
        double least = Thresholds.Roundoff * Math.Max(Length(value), Thresholds.Tiny);
        fixed (
            Complex* a = Copy(1),
                x = vector
        )
        {
            for (int i = 0; i < size; i++)
            {
                a[i * (size + 1)] -= value;
                x[i] = least * Noise.At(seed * size + i);
            }

            for (int column = 0; column < size; column++)
            {
                Complex* pivot = a + column * (size + 1);
                for (int row = column + 1; row < size; row++)
                {
                    Complex* other = a + row * size + column;
                    if (*other == 0)
                    {
                        continue;
                    }

                    if (Length(*other) > Length(*pivot))
                    {
                        (x[row], x[column]) = (x[column], x[row]);
                        for (int j = 0; j < size - column; j++)
                        {
                            (other[j], pivot[j]) = (pivot[j], other[j]);
                        }
                    }

                    Complex factor = -*other / *pivot;
                    Vectors.Add((double*)other, factor, (double*)pivot, size - column, parts: 2);
                    x[row] += factor * x[column];
                }
            }

            for (int row = size - 1; row >= 0; row--)
            {
                Complex* pivot = a + row * (size + 1);
                x[row] =
                    (x[row] - Vectors.Dot((double*)(pivot + 1), (double*)(x + row + 1), size - row - 1, parts: 2, out _))
                    / (Length(*pivot) < least ? least : *pivot);
            }
        }

        Complex inverse = 1 / vector.MaxBy(Length);
        for (int i = 0; i < size; i++)
        {
            vector[i] *= inverse;
        }

        return vector;
    }

    private Complex[] Copy(double factor)
    {
        work ??= new Complex[entries.Length];
        entries.CopyTo(work, 0);
        for (int i = 0; factor != 1 && i < work.Length; i++)
        {
            work[i] *= factor;
        }

        return work;
    }

    /// <summary>The eigenvalue of a block of two rows that is nearer to its last entry.</summary>
    private unsafe Complex WilkinsonShift(Complex* block)
    {
        Complex half = (block[0] - block[size + 1]) / 2,
            product = block[1] * block[size],
            root = Complex.Sqrt(half * half + product);
        Complex divisor = half.Real * root.Real + half.Imaginary * root.Imaginary < 0 ? half - root : half + root;
        return divisor == 0 ? block[size + 1] : block[size + 1] - product / divisor;
    }

    /// <summary>The similarity by the rotation of rows k and k + 1 that takes (a, b) to (r, 0), within the given columns and rows.</summary>
    [MethodImpl(Jit.Kernel)]
    private unsafe void Rotate(Complex* h, int k, Complex a, Complex b, int fromColumn, int toColumn, int fromRow, int toRow)
    {
        double radius = Math.Sqrt(a.Real * a.Real + a.Imaginary * a.Imaginary + (b.Real * b.Real + b.Imaginary * b.Imaginary));
        if (!(radius > 0))
        {
            return;
        }

        (Complex c, Complex s) = (a * (1 / radius), b * (1 / radius));
        for (Complex* x = h + k * size + fromColumn, end = h + k * size + toColumn; x <= end; x++)
        {
            (x[0], x[size]) = (Complex.Conjugate(c) * x[0] + Complex.Conjugate(s) * x[size], c * x[size] - s * x[0]);
        }

        for (Complex* x = h + fromRow * size + k, end = h + toRow * size + k; x <= end; x += size)
        {
            (x[0], x[1]) = (c * x[0] + s * x[1], Complex.Conjugate(c) * x[1] - Complex.Conjugate(s) * x[0]);
        }
    }
}

namespace FourierRec.Spectra;

/// <summary>An orthonormal basis that grows a vector at a time. Its vectors have zeros beyond their length, up to a multiple of 8.</summary>
internal sealed unsafe class GramSchmidt(int length, int parts)
{
    /// <summary>In Arnoldi's process most of a new vector lies along so many last ones.</summary>
    private const int Recent = 4;

    private readonly List<nint> vectors = [];
    private readonly int length = length + 7 & -8;

    public int Count => vectors.Count;

    public double* this[int index] => (double*)vectors[index];

    /// <summary>
    /// Removes a vector's components along the basis, adds them to the given numbers, and returns the norm of the rest. A pass that
    /// cancels much is repeated (Daniel, Gragg, Kaufman and Stewart, 1976).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Project(double* vector, Span<Complex> components)
    {
        double norm = 0;
        for (int pass = 0; pass < 4; pass++)
        {
            for (int i = pass == 0 ? Math.Max(Count - Recent, 0) : 0; i < Count; i++)
            {
                Complex along = Vectors.Inner(this[i], vector, length, parts);
                Vectors.Add(vector, -along, this[i], length, parts);
                if (i < components.Length)
                {
                    components[i] += along;
                }
            }

            (double before, norm) = (norm, Vectors.Norm(vector, length, parts));
            if (pass > 0 && !(norm < 0.7 * before))
            {
                break;
            }
        }

        return norm;
    }

    /// <summary>Takes a vector that is orthogonal to the basis, and scales it in place.</summary>
    public void Add(double* vector, double norm)
    {
        Vectors.Scale(vector, 1 / norm, (nint)length * parts);
        vectors.Add((nint)vector);
    }

    /// <summary>Adds a combination of the first vectors to another. In real arithmetic only the weights' real parts count.</summary>
    public void Combine(ReadOnlySpan<Complex> weights, Complex factor, double* sum)
    {
        for (int i = 0; i < weights.Length; i++)
        {
            Vectors.Add(sum, weights[i] * factor, this[i], length, parts);
        }
    }
}

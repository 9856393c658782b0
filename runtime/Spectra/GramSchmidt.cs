namespace FourierRec.Spectra;

/// <summary>An orthonormal basis that grows a vector at a time.</summary>
internal sealed unsafe class GramSchmidt(int length, int parts)
{
    private readonly List<nint> vectors = [];

    public int Count => vectors.Count;

    public double* this[int index] => (double*)vectors[index];

    /// <summary>Removes a vector's parts along the basis, twice over, and adds them to the given numbers. Returns the norm of the rest.</summary>
    public double Project(double* vector, Span<Complex> components)
    {
        for (int pass = 0; pass < 2; pass++)
        {
            for (int i = 0; i < Count; i++)
            {
                Complex along = Vectors.Inner(this[i], vector, length, parts);
                Vectors.Add(vector, -along, this[i], length, parts);
                if (i < components.Length)
                {
                    components[i] += along;
                }
            }
        }

        return Vectors.Norm(vector, length, parts);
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

namespace FourierRec.Spectra;

/// <summary>
/// Refines the invariant subspace of a cluster of eigenvalues by inverse iteration with a fixed shift τ. For an orthonormal basis X, the
/// small matrix K with (A − τB)·X = B·X·K has the eigenvalues λ − τ. A step solves (A − τB)·Y = B·X·K by refinement from the guess X,
/// with residuals in double-double, so the eigenvalues come out right to the last place even where they are ill-conditioned.
/// </summary>
/// <param name="p">The parameters.</param>
/// <param name="searched">The length at which the clusters were found.</param>
[SkipLocalsInit]
internal sealed unsafe class InverseIteration<TProblem, T>(double[] p, int searched)
    where TProblem : struct, IProblem
    where T : unmanaged, ILanes<T>, IScalar<T>
{
    /// <summary>A further eigenvalue that is up to this many times farther from the shift belongs to the cluster.</summary>
    private const double Neighbourhood = 200;

    private const int MostSteps = 40,
        LargestCluster = 32;

    private Pencil<TProblem, T> pencil;
    private GramSchmidt basis = new(0, T.Parts);
    private SmallMatrix offsets = new(0);

    /// <summary>The next cluster starts with as many terms as the last one needed.</summary>
    private int length = searched + searched / 2 + 8;

    /// <summary>The error of the basis, and the last change in K.</summary>
    private double error,
        change;

    /// <summary>The cluster's eigenpairs, or null if they do not stay where they were found.</summary>
    /// <param name="cluster">The Ritz values.</param>
    /// <param name="vectors">Their vectors.</param>
    /// <param name="tail">The relative size of the last terms of those.</param>
    public Mode[]? Refine(Cluster cluster, nint[] vectors, double tail)
    {
        // Rounding may move an ill-conditioned eigenvalue past a shift that is too close.
        for (double offset = Thresholds.ShiftOffset; offset < 1.0 / 32; offset *= 13)
        {
            using Scratch.Scope scope = Scratch.Open();
            Complex centre = T.Parts == 1 ? cluster.Centre.Real : cluster.Centre;
            double distance = Math.Max(offset * cluster.Gap + 2 * cluster.Radius, centre.Magnitude * Thresholds.Agreement);
            if (TryAt(centre - distance, cluster, vectors, tail) is { } modes)
            {
                return modes;
            }
        }

        return null;
    }

    private Mode[]? TryAt(Complex shift, Cluster cluster, nint[] vectors, double tail)
    {
        Complex offset = (T.Parts == 1 ? cluster.Centre.Real : cluster.Centre) - shift;
        (Complex before, int lengthBefore) = (cluster.Centre, searched);
        for (
            int longest = Math.Max(Thresholds.LongestTrial, 4 * searched);
            ;
            length = Math.Min(length + length / (length < 1024 ? 4 : 1), longest)
        )
        {
            if (!pencil.TryFactor(p, shift, length) || !TryConverge(vectors, lengthBefore, offset, cluster.Gap))
            {
                return null;
            }

            Complex[] values = offsets.Eigenvalues();
            if (Array.Exists(values, value => !((shift + value - cluster.Centre).Magnitude <= cluster.Reach)))
            {
                return null;
            }

            // The eigenvalues have moved by so much while the last terms fell by so much, and will go on in proportion.
            Complex mean = shift + values.Aggregate((a, b) => a + b) / values.Length;
            double rest = Enumerable.Range(0, basis.Count).Max(i => pencil.Tail(basis[i]));
            double cutting = (mean - before).Magnitude * Math.Min(rest / tail * Math.Pow((double)length / lengthBefore, 2), 1);
            double rounding = 2 * Thresholds.Roundoff * Math.Max(mean.Magnitude, cluster.Gap);
            bool isLast = length >= longest;
            if (
                cutting <= (isLast ? Thresholds.SlowEigenfunction / Thresholds.Roundoff : 1) * rounding
                && Modes(shift, values, rounding, cutting + change, isLast ? Thresholds.SlowEigenfunction : Solver.DefaultTolerance)
                    is { } modes
            )
            {
                return modes;
            }

            (before, lengthBefore, tail) = isLast ? throw EigenRefusals.SlowDecay(mean) : (mean, length, Math.Max(rest, Thresholds.Tiny));
            vectors = [.. Enumerable.Range(0, basis.Count).Select(i => (nint)basis[i])];
        }
    }

    private bool TryConverge(nint[] vectors, int given, Complex offset, double gap)
    {
        int count = pencil.Factors.Length;
        basis = new(count, T.Parts);
        foreach (nint vector in vectors)
        {
            double* start = pencil.Zeros();
            Vectors.Copy((double*)vector, start, (nint)Math.Min(given, count) * T.Parts);
            double* image = pencil.Apply(start);
            basis.Add(image, basis.Project(image, []));
        }

        while (basis.Count < LargestCluster && TryAddCopy(Math.Min(Neighbourhood * offset.Magnitude, gap / 40 + 2 * offset.Magnitude))) { }

        offsets = new(basis.Count);
        for (int i = 0; i < basis.Count; i++)
        {
            offsets[i, i] = offset;
        }

        pencil.System.Load(ref pencil.Problem);
        double before = double.NaN;
        for (int step = 0; step < MostSteps; step++)
        {
            double residual = Step(),
                gain = residual / before;
            error = residual * Math.Min(gain, 1);
            if (residual == 0 || (step > 0 && (error <= Thresholds.Roundoff || (step > 3 && gain > 0.75))))
            {
                error = residual == 0 ? 0 : error;
                return error <= Thresholds.Sensitivity / 16;
            }

            before = residual;
        }

        return false;
    }

    /// <summary>
    /// Arnoldi's process sees a multiple eigenvalue once. Another copy within reach of the shift shows as the dominant eigenvalue of the
    /// operator once the basis is projected out.
    /// </summary>
    private bool TryAddCopy(double reach)
    {
        int count = pencil.Factors.Length;
        double* vector = pencil.Apply(pencil.Random(basis.Count + 1));
        double norm = basis.Project(vector, []);
        Complex before = double.NaN;
        for (int step = 0; step < 8 && norm > 0; step++)
        {
            Vectors.Scale(vector, 1 / norm, pencil.Room);
            double* image = pencil.Apply(vector);
            norm = basis.Project(image, []);
            Complex quotient = Vectors.Inner(vector, image, count, T.Parts);
            vector = image;
            if (!(norm * reach > (step == 0 ? 0.5 : 1)))
            {
                break;
            }

            if ((quotient - before).Magnitude < quotient.Magnitude / 16 && quotient.Magnitude * reach > 1)
            {
                basis.Add(vector, norm);
                return true;
            }

            before = quotient;
        }

        return false;
    }

    /// <summary>Replaces X and K, and returns how far the old X was from an invariant subspace.</summary>
    private double Step()
    {
        int size = basis.Count,
            count = pencil.Factors.Length;
        GramSchmidt next = new(count, T.Parts);
        var images = new double*[size];
        Span<Complex> weights = stackalloc Complex[size];
        for (int j = 0; j < size; j++)
        {
            for (int i = 0; i < size; i++)
            {
                weights[i] = offsets[i, j];
            }

            basis.Combine(weights, 1, pencil.Problem.Forcing = images[j] = pencil.Zeros());
            Refinement<TProblem, T, Planned<TProblem>> solution = pencil.System.Guess(pencil.Problem.Scratch, basis[j]);
            _ = pencil.System.Step(ref pencil.Problem, solution);
            double* vector = pencil.Zeros();
            Vectors.Copy(solution.High, vector, (nint)count * T.Parts);

            // The right sides undergo what the solutions do, so they stay the images of the basis under the inverse operator.
            weights.Clear();
            double norm = next.Project(vector, weights);
            next.Add(vector, norm);
            for (int i = 0; i < j; i++)
            {
                Vectors.Add(images[j], -weights[i], images[i], count, T.Parts);
            }

            Vectors.Scale(images[j], 1 / norm, (nint)count * T.Parts);
        }

        (basis, change) = (next, 0);
        Complex trace = 0;
        double residual = 0;
        for (int j = 0; j < size; j++)
        {
            weights.Clear();
            residual = Math.Max(residual, basis.Project(images[j], weights));
            trace += weights[j] - offsets[j, j];
            for (int i = 0; i < size; i++)
            {
                offsets[i, j] = weights[i];
            }
        }

        change = trace.Magnitude;
        return residual / offsets.Norm;
    }

    /// <summary>The eigenpairs in the subspace, or null if their series need more terms.</summary>
    /// <param name="shift">τ.</param>
    /// <param name="values">The eigenvalues of K.</param>
    /// <param name="rounding">Eigenvalues that are closer than this are one.</param>
    /// <param name="noise">The error of K.</param>
    /// <param name="tolerance">That of the series.</param>
    private Mode[]? Modes(Complex shift, Complex[] values, double rounding, double noise, double tolerance)
    {
        int size = basis.Count;
        Complex mean = values.Aggregate((a, b) => a + b) / size;
        SmallMatrix spread = new(size);
        for (int i = 0; i < size * size; i++)
        {
            spread[i / size, i % size] = offsets[i / size, i % size] - (i / size == i % size ? mean : 0);
        }

        noise += 4 * Thresholds.Roundoff * offsets.Norm;
        double same = rounding + 4 * noise;
        bool isMultiple = spread.Norm <= same;
        values = isMultiple ? new Complex[size] : spread.Eigenvalues();
        var modes = new Mode[size];
        var vectors = new double*[size];
        for (int j = 0; j < size; j++)
        {
            vectors[j] = pencil.Zeros();
            Complex[] weights = isMultiple ? [.. new Complex[j], 1] : spread.Eigenvector(values[j], seed: j);
            basis.Combine(weights, 1, vectors[j]);
            double separation = double.PositiveInfinity;
            for (int i = 0; i < size; i++)
            {
                double distance = (values[i] - values[j]).Magnitude;
                if (i < j && distance <= same)
                {
                    Eigenfunction<TProblem, T>.Orthogonalise(pencil, vectors[j], vectors[i]);
                }

                separation = i == j || isMultiple ? separation : Math.Min(separation, Math.Max(distance, same));
            }

            // Near a defective eigenvalue, errors are amplified up to their square roots.
            double valueError = isMultiple
                ? noise + spread.Norm
                : Math.Min(noise * (1 + spread.Norm / separation), noise + Math.Sqrt(noise * spread.Norm));
            if (Eigenfunction<TProblem, T>.Of(pencil, vectors[j], offsets[j, j], tolerance, error + noise / separation) is not { } function)
            {
                return null;
            }

            Complex value = shift + (mean + values[j]);
            modes[j] = new(value, function, Thresholds.Roundoff * value.Magnitude + valueError);
        }

        return modes;
    }
}

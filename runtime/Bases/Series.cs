using System.Runtime.CompilerServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Bases;

/// <summary>A real series in a basis: an <see cref="Expansion"/>, or one part of a <see cref="ComplexExpansion"/>. Safe to share between threads.</summary>
internal sealed class Series(PolynomialBasis basis, double[] coefficients)
{
    /// <summary>The number of points that are sorted by side, and then summed, together.</summary>
    public const int Chunk = 256;

    private readonly PolynomialBasis basis = basis;
    private readonly double constant = basis.Constant;
    private readonly Step[]?[] stepsBySide = new Step[3][];

    public ref readonly PolynomialBasis Basis => ref basis;

    public ReadOnlySpan<double> Coefficients => coefficients;

    public double Evaluate(double x) => At(basis.ToT(x));

    public double At(double t)
    {
        int side = Clenshaw.Side(basis, coefficients.Length, t);
        return Clenshaw.Value(basis, side, Steps(side), coefficients, t, constant);
    }

    /// <summary>Evaluates with the widest vectors that are accelerated. The two spans may be the same.</summary>
    public void Evaluate(ReadOnlySpan<double> x, Span<double> y)
    {
        if (Lanes512.IsAccelerated)
        {
            Evaluate<Twice<Twice<Lanes512>>>(x, y);
        }
        else if (LanesVector.IsAccelerated)
        {
            Evaluate<Twice<Twice<LanesVector>>>(x, y);
        }
        else
        {
            Evaluate<Twice<Lanes1>>(x, y);
        }
    }

    [SkipLocalsInit]
    public void Evaluate<T>(ReadOnlySpan<double> x, Span<double> y)
        where T : unmanaged, ILanes<T>, IScalar<T>
    {
        Span<double> points = stackalloc double[3 * Chunk];
        Span<byte> places = stackalloc byte[3 * Chunk];
        Span<int> counts = stackalloc int[3];
        for (; !x.IsEmpty; x = x[Math.Min(Chunk, x.Length)..], y = y[Math.Min(Chunk, y.Length)..])
        {
            int count = Math.Min(Chunk, x.Length);
            if (coefficients.Length <= Clenshaw.ShortSeries && count == Chunk)
            {
                Sum<T>(0, x[..Chunk], y);
                continue;
            }

            counts.Clear();
            for (int i = 0; i < count; i++)
            {
                int group = Clenshaw.Side(basis, coefficients.Length, basis.ToT(x[i])) + 1, slot = group * Chunk + counts[group]++;
                points[slot] = x[i];
                places[slot] = (byte)i;
            }

            for (int group = 0; group < 3; group++)
            {
                Span<double> padded = points.Slice(group * Chunk, (counts[group] + T.Count - 1) / T.Count * T.Count);
                padded[counts[group]..].Fill(basis.Origin);
                Sum<T>(group - 1, padded, padded);
                for (int i = 0; i < counts[group]; i++)
                {
                    y[places[group * Chunk + i]] = padded[i];
                }
            }
        }
    }

    public Series Derivative() => new(basis, Calculus.Derivative(basis, coefficients));

    public Series Antiderivative(double zeroAt)
    {
        if (!double.IsFinite(zeroAt))
        {
            throw new ArgumentOutOfRangeException(nameof(zeroAt), zeroAt, "The point must be finite.");
        }

        double[] result = Calculus.Antiderivative(basis, coefficients);
        result[0] = -Clenshaw.Evaluate(basis, result, zeroAt) / constant;
        return new(basis, result);
    }

    public double Integrate(double from, double to)
    {
        if (!double.IsFinite(from) || !double.IsFinite(to))
        {
            throw new ArgumentOutOfRangeException(double.IsFinite(from) ? nameof(to) : nameof(from), "A polynomial has an integral only between finite limits.");
        }

        var primitive = new Series(basis, Calculus.Antiderivative(basis, coefficients));
        return primitive.Evaluate(to) - primitive.Evaluate(from);
    }

    private void Sum<T>(int side, ReadOnlySpan<double> x, Span<double> y)
        where T : unmanaged, ILanes<T>, IScalar<T>
    {
        for (int i = 0; i < x.Length; i += T.Count)
        {
            T t = (T.Load(x[i..]) - basis.Origin) / basis.Scale;
            T sum = Clenshaw.Sum(basis, side, Steps(side), coefficients, t) * constant;
            bool finite = T.AtMost(T.Abs(sum), double.MaxValue) == Lanes.All<T>();
            (finite ? sum : t).Store(y[i..]);
            for (int j = i; !finite && j < i + T.Count; j++)
            {
                y[j] = At(y[j]);
            }
        }
    }

    private Step[] Steps(int side)
    {
        if (Volatile.Read(ref stepsBySide[side + 1]) is not { } steps)
        {
            steps = new Step[Clenshaw.StepCount(basis, coefficients.Length)];
            Clenshaw.FillSteps(basis, side, steps);
            Volatile.Write(ref stepsBySide[side + 1], steps);
        }

        return steps;
    }
}

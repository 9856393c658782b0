using System.Numerics;
using System.Runtime.CompilerServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Bases;

/// <summary>A real series in a basis: an <see cref="Expansion"/>, or one part of a <see cref="ComplexExpansion"/>. Safe to share between threads.</summary>
internal sealed class Series(PolynomialBasis basis, double[] coefficients)
{
    private readonly PolynomialBasis basis = basis;
    private readonly double constant = basis.Constant;
    private readonly bool isLong = Clenshaw.IsLong(basis, coefficients);
    private readonly Step[]?[] stepsBySide = new Step[3][];

    public ref readonly PolynomialBasis Basis => ref basis;

    public ReadOnlySpan<double> Coefficients => coefficients;

    public double Evaluate(double x) => At(basis.ToT(x));

    private double At(double t)
    {
        int side = isLong ? Clenshaw.Side(basis, t) : 0;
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

    /// <summary>A vector whose points all suit one form is summed as it is. Other points wait until their side fills one.</summary>
    [SkipLocalsInit, MethodImpl(Jit.Kernel)]
    public void Evaluate<T>(ReadOnlySpan<double> x, Span<double> y)
        where T : unmanaged, ILanes<T>, IScalar<T>
    {
        int room = 2 * T.Count;
        Span<double> points = stackalloc double[3 * room],
            block = stackalloc double[T.Count];
        Span<int> places = stackalloc int[3 * room],
            waiting = [0, 0, 0];
        for (int start = 0; start < x.Length; start += T.Count)
        {
            int count = Math.Min(T.Count, x.Length - start);
            if (count < T.Count)
            {
                block.Fill(basis.Origin);
                x[start..].CopyTo(block);
            }

            T t = (T.Load(count < T.Count ? block : x[start..]) - basis.Origin) / basis.Scale;
            var (left, right) = isLong ? Clenshaw.Sides(basis, t) : (0, 0);
            if (count == T.Count && (left == Lanes.All<T>() || right == Lanes.All<T>() || (left | right) == 0))
            {
                Sum((int)(right & 1) - (int)(left & 1), t, y[start..]);
                continue;
            }

            t.Store(block);
            for (int side = -1; side <= 1; side++)
            {
                int first = (side + 1) * room,
                    next = first + waiting[side + 1];
                for (
                    ulong lanes =
                        (
                            side < 0 ? left
                            : side > 0 ? right
                            : ~(left | right)
                        ) & (ulong.MaxValue >> (64 - count));
                    lanes != 0;
                    lanes &= lanes - 1, next++
                )
                {
                    int lane = BitOperations.TrailingZeroCount(lanes);
                    (points[next], places[next]) = (block[lane], start + lane);
                }

                waiting[side + 1] = Drain<T>(side, points.Slice(first, room), places[first..next], y, all: false);
            }
        }

        for (int side = -1; side <= 1; side++)
        {
            _ = Drain<T>(side, points.Slice((side + 1) * room, room), places.Slice((side + 1) * room, waiting[side + 1]), y, all: true);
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
            throw new ArgumentOutOfRangeException(
                double.IsFinite(from) ? nameof(to) : nameof(from),
                "A polynomial has an integral only between finite limits."
            );
        }

        var primitive = new Series(basis, Calculus.Antiderivative(basis, coefficients));
        return primitive.Evaluate(to) - primitive.Evaluate(from);
    }

    /// <summary>Sums the last vector of the waiting points if it is full, or all are asked for, and returns how many still wait.</summary>
    [MethodImpl(Jit.Kernel)]
    private int Drain<T>(int side, Span<double> points, ReadOnlySpan<int> places, Span<double> y, bool all)
        where T : unmanaged, ILanes<T>, IScalar<T>
    {
        if (places.Length < (all ? 1 : T.Count))
        {
            return places.Length;
        }

        int first = Math.Max(0, places.Length - T.Count);
        points[places.Length..(first + T.Count)].Clear();
        Sum(side, T.Load(points[first..]), points[first..]);
        for (int i = first; i < places.Length; i++)
        {
            y[places[i]] = points[i];
        }

        return first;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Sum<T>(int side, T t, Span<double> y)
        where T : unmanaged, ILanes<T>, IScalar<T>
    {
        T sum = Clenshaw.Sum(basis, side, Steps(side), coefficients, t) * constant;
        if (T.AtMost(T.Abs(sum), double.MaxValue) == Lanes.All<T>())
        {
            sum.Store(y);
            return;
        }

        t.Store(y);
        for (int i = 0; i < T.Count; i++)
        {
            y[i] = At(y[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Step[] Steps(int side) => Volatile.Read(ref stepsBySide[side + 1]) ?? MakeSteps(side);

    private Step[] MakeSteps(int side)
    {
        var steps = new Step[Clenshaw.StepCount(basis, coefficients.Length)];
        Clenshaw.FillSteps(basis, side, steps);
        Volatile.Write(ref stepsBySide[side + 1], steps);
        return steps;
    }
}

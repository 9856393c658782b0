using System.Runtime.CompilerServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>Solves many parameter sets, a vector of them at a time where the shape allows. The rest go one by one.</summary>
[SkipLocalsInit]
internal static class BatchSweep
{
    /// <summary>Longer series leave the cache when they are stored lane by lane, and gain nothing.</summary>
    private const int MostCoefficients = 1 << 14;

    /// <summary>With the widest vectors that are accelerated. The parameters are given set by set.</summary>
    public static void Solve<TProblem>(int count, Span<double> destination, ReadOnlySpan<double> parameters, int parameterCount)
        where TProblem : struct, IProblem
    {
        if (Lanes512.IsAccelerated)
        {
            Solve<TProblem, Lanes512>(count, destination, parameters, parameterCount);
        }
        else if (LanesVector.IsAccelerated)
        {
            Solve<TProblem, LanesVector>(count, destination, parameters, parameterCount);
        }
        else
        {
            Solve<TProblem, Lanes1>(count, destination, parameters, parameterCount);
        }
    }

    [MethodImpl(Jit.Kernel)]
    public static void Solve<TProblem, T>(int count, Span<double> destination, ReadOnlySpan<double> parameters, int parameterCount)
        where TProblem : struct, IProblem
        where T : unmanaged, ILanes<T>, IScalar<T>
    {
        int sets = parameters.Length / parameterCount;
        for (int first = 0; first < sets; first += T.Count)
        {
            ulong solved =
                TProblem.Sweep == Sweep.Miller && first + T.Count <= sets && count is > 0 and <= MostCoefficients
                    ? TrySolve<TProblem, T>(count, destination[(first * count)..], parameters[(first * parameterCount)..], parameterCount)
                    : 0;
            for (int set = first; solved != Lanes.All<T>() && set < Math.Min(sets, first + T.Count); set++)
            {
                if ((solved >> (set - first) & 1) == 0)
                {
                    SolveAlone<TProblem>(
                        set,
                        destination.Slice(set * count, count),
                        parameters.Slice(set * parameterCount, parameterCount)
                    );
                }
            }
        }
    }

    /// <summary>Tries one vector of sets, and returns the mask of those that are certain.</summary>
    [MethodImpl(Jit.Kernel)]
    public static ulong TrySolve<TProblem, T>(int count, Span<double> destination, ReadOnlySpan<double> sets, int parameterCount)
        where TProblem : struct, IProblem
        where T : unmanaged, ILanes<T>, IScalar<T>
    {
        Unsafe.SkipInit(out Slots<Twice<T>> parameters);
        Unsafe.SkipInit(out Slots<Twice<T>> values);
        Unsafe.SkipInit(out Slots<ConditionTerm<Twice<T>>> terms);
        for (int i = 0; i < parameterCount; i++)
        {
            T lanes = default;
            for (int set = 0; set < T.Count; set++)
            {
                Lanes.At(ref lanes, set) = sets[set * parameterCount + i];
            }

            parameters[i] = new(lanes, lanes);
        }

        var problem = new Instance<TProblem, Twice<T>, OneShadow<T>>(
            parameters[..parameterCount],
            terms[..TProblem.ConditionTermCount],
            values[..TProblem.ConditionCount]
        );
        if (
            !problem.IsAdmissible
            || AnalyticSolutions.LeadingConstantIsUsable<TProblem, Twice<T>>(problem.Parameters) != Lanes.All<Twice<T>>()
        )
        {
            return 0;
        }

        ulong certain = Miller<TProblem, Twice<T>, OneShadow<T>>.Solve(problem, destination, count);
        return problem.Normalise(destination, count) ? certain & (certain >> T.Count) : 0;
    }

    private static void SolveAlone<TProblem>(int set, Span<double> destination, ReadOnlySpan<double> p)
        where TProblem : struct, IProblem
    {
        try
        {
            Solver.Coefficients<TProblem>(destination, p);
        }
        catch (ExpansionException failure)
        {
            throw new ExpansionException($"Parameter set {set}: {failure.Message}", failure);
        }
        catch (ArgumentOutOfRangeException failure)
        {
            throw new ArgumentOutOfRangeException(failure.ParamName, $"Parameter set {set}: {failure.Message}");
        }
    }
}

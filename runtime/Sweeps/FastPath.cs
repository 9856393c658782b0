using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>
/// Tries the sweeps that a problem's shape allows. They never refuse a problem: unless they are certain of the answer,
/// they decline, and leave it to the general solver.
/// </summary>
[SkipLocalsInit]
internal static class FastPath
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySolve<TProblem>(Span<double> destination, ReadOnlySpan<double> p)
        where TProblem : struct, IProblem =>
        TProblem.Sweep != Sweep.None
        && !destination.IsEmpty
        && (
            !LanesVector.IsAccelerated ? TrySolve<TProblem, Twice<Twice<Lanes1>>>(destination, p)
            : LanesVector.Count == 4 ? TrySolve<TProblem, LanesVector>(destination, p)
            : TrySolve<TProblem, Twice<LanesVector>>(destination, p)
        );

    /// <summary>With a given type of four lanes.</summary>
    [MethodImpl(Jit.Kernel)]
    public static bool TrySolve<TProblem, T>(Span<double> destination, ReadOnlySpan<double> p)
        where TProblem : struct, IProblem
        where T : unmanaged, ILanes<T>, IScalar<T>
    {
        Unsafe.SkipInit(out Slots<T> parameters);
        Unsafe.SkipInit(out Slots<T> values);
        Unsafe.SkipInit(out Slots<ConditionTerm<T>> terms);
        for (int i = 0; i < p.Length; i++)
        {
            parameters[i] = p[i];
        }

        var problem = new Instance<TProblem, T, ThreeShadows<T>>(
            parameters[..p.Length],
            terms[..TProblem.ConditionTermCount],
            values[..TProblem.ConditionCount]
        );
        bool isRegular =
            TProblem.LeadingDegree == 0 && TProblem.ConditionCount == TProblem.EquationOrder
                ? AnalyticSolutions.LeadingConstantIsUsable<TProblem, T>(problem.Parameters) == Lanes.All<T>()
                : AnalyticSolutions.MatchConditions<TProblem>(MemoryMarshal.Cast<double, Lanes1>(p));
        return problem.IsAdmissible
            && isRegular
            && (
                (
                    TProblem.Sweep == Sweep.Miller
                    && Miller<TProblem, T, ThreeShadows<T>>.Solve(problem, destination, destination.Length) == Lanes.All<T>()
                ) || BandedSweep<TProblem, T, ThreeShadows<T>>.TrySolve(problem, destination)
            )
            && problem.Normalise(destination, destination.Length);
    }
}

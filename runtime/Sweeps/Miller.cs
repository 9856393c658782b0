using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>
/// Miller's algorithm, for an equation of order s = 1 or 2 with a constant leading coefficient, whose recurrence joins
/// u(n), u(n+s) and u(n+2s). Each residue of n mod s is a chain with one minimal solution, and these s solutions are
/// the equation's. A backward sweep finds each up to a factor, and the conditions give the factors.
/// </summary>
[SkipLocalsInit]
internal static class Miller<TProblem, T, TShadows>
    where TProblem : struct, IProblem
    where T : unmanaged, ILanes<T>, IScalar<T>
    where TShadows : struct, IShadows<T>
{
    // The nearer start makes the coefficients exact. The sums also need the series to have died out, which the farther ensures.
    private const double Near = 16 / Certainty.Negligible,
        Far = 256 * Near * Near;

    /// <summary>Writes <paramref name="count"/> coefficients for each set, and returns the mask of the lanes that are certain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Solve(in Instance<TProblem, T, TShadows> problem, Span<double> destination, int count)
    {
        if (TProblem.EquationOrder == 1)
        {
            return SolveOne(problem, 0, WhereItIsLarge(problem), destination, count);
        }

        // At the middle, y sees only the even chain and y′ only the odd one. The solution of an initial value problem
        // is unique, so a value of zero spares a whole chain.
        ReadOnlySpan<ConditionTerm<T>> terms = problem.Terms;
        bool decoupled = terms[0].Point.First == 0 && terms[1].Point.First == 0 && terms[0].Order + terms[1].Order == 1;
        for (int idle = 0; decoupled && idle < 2; idle++)
        {
            if (Certainty.Zero(Condition(problem, idle).Value) == Lanes.All<T>())
            {
                destination[..(count * TShadows.Sets)].Clear();
                return SolveOne(problem, terms[1 - idle].Order, Condition(problem, 1 - idle), destination, count);
            }
        }

        return SolveBoth(problem, destination, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Point, int Order, T Value) Condition(in Instance<TProblem, T, TShadows> problem, int i) =>
        (problem.Terms[i].Point.First, problem.Terms[i].Order, problem.Values[i] / problem.Terms[i].Weight);

    /// <summary>
    /// A three-term equation of order 1 is y′ = rate·y. If it is steep, the sum for its condition would cancel, so the
    /// condition is carried to the end where y is largest.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Point, int Order, T Value) WhereItIsLarge(in Instance<TProblem, T, TShadows> problem)
    {
        Span<T> equation = MemoryMarshal.CreateSpan(ref problem.Memory.Row<T>(), 2);
        TProblem.Equation<Disturbed<T, TShadows>>(Disturbed<T, TShadows>.View(problem.Parameters), Disturbed<T, TShadows>.View(equation));
        bool isGentle =
            T.AtMost(T.Abs(equation[0]) * (1 + Math.Abs(problem.Terms[0].Point.First)), T.Abs(equation[1]) * 4) == Lanes.All<T>();
        return isGentle ? Condition(problem, 0) : Carry(Condition(problem, 0), -equation[0] / equation[1]);
    }

    [MethodImpl(Jit.Kernel)]
    private static (double Point, int Order, T Value) Carry((double Point, int Order, T Value) condition, T rate)
    {
        double end = Math.CopySign(1, rate.First);

        // The growth could lift a value that has lost digits to underflow into the range of the results.
        T value = Certainty.InRange(T.Abs(condition.Value)) == Lanes.All<T>() ? condition.Value : double.NaN;
        return (end, 0, value * T.Apply(Elementary.Exp, rate * (end - condition.Point)) / Arithmetic.Power(rate, condition.Order));
    }

    [MethodImpl(Jit.Kernel)]
    private static ulong SolveOne(
        in Instance<TProblem, T, TShadows> problem,
        int residue,
        in (double Point, int Order, T Value) condition,
        Span<double> destination,
        int count,
        double separation = Near
    )
    {
        int length = MillerChain<TProblem, T, TShadows>.Length(problem, residue, count, separation);
        if (length == 0)
        {
            return 0;
        }

        int indices = length * TProblem.EquationOrder;
        var workspace = new Workspace<T>(problem.Memory, 2 * length);
        ReadOnlySpan<double> norms = problem.Norms(indices),
            functional = problem.Functional(condition.Point, condition.Order, indices);
        Unsafe.SkipInit(out MillerChain<TProblem, T, TShadows> chain);
        chain.Sweep(problem, residue, workspace.Span, functional, functional, norms);
        if (chain.Converged != Lanes.All<T>() && separation == Near)
        {
            workspace.Release();
            return SolveOne(problem, residue, condition, destination, count, Far);
        }

        T factor = condition.Value / chain.Sum0;
        T drift = MillerChain<TProblem, T, TShadows>.Write(workspace.Span, residue, factor, norms, destination, count);
        ulong certain = Judge(chain, factor, drift);
        if (certain != Lanes.All<T>())
        {
            chain.Measure(workspace.Span, residue, norms);
            certain = Judge(chain, factor, drift);
        }

        workspace.Release();
        return certain;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Judge(in MillerChain<TProblem, T, TShadows> chain, T factor, T drift) =>
        chain.Converged
        & T.AtMost(chain.Absolute0, chain.Loss * T.Abs(chain.Sum0))
        & IsSteady(drift, chain.Loss, T.Abs(factor) * chain.Size);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong IsSteady(T drift, T loss, T size) => Certainty.InRange(size) & T.AtMost(drift, TShadows.Amplitude * loss * size);

    [MethodImpl(Jit.Kernel)]
    private static ulong SolveBoth(in Instance<TProblem, T, TShadows> problem, Span<double> destination, int count)
    {
        int evenLength = MillerChain<TProblem, T, TShadows>.Length(problem, 0, count, Far);
        int oddLength = evenLength == 0 ? 0 : MillerChain<TProblem, T, TShadows>.Length(problem, 1, count, Far);
        if (oddLength == 0)
        {
            return 0;
        }

        int indices = 2 * Math.Max(evenLength, oddLength);
        var workspace = new Workspace<T>(problem.Memory, 2 * (evenLength + oddLength));
        Span<T> evens = workspace.Span[..(2 * evenLength)],
            odds = workspace.Span[(2 * evenLength)..];
        ReadOnlySpan<double> norms = problem.Norms(indices),
            first = problem.Functional(0, indices),
            second = problem.Functional(1, indices);
        MillerChain<TProblem, T, TShadows> even = default,
            odd = default;
        even.Sweep(problem, 0, evens, first, second, norms);
        even.Measure(evens, 0, norms);
        odd.Sweep(problem, 1, odds, first, second, norms);
        odd.Measure(odds, 1, norms);

        // Cramer's rule, then a first-order bound on what cancellation in the four sums can do to it.
        T value0 = Condition(problem, 0).Value,
            value1 = Condition(problem, 1).Value;
        T determinant = even.Sum0 * odd.Sum1 - odd.Sum0 * even.Sum1;
        T x = (value0 * odd.Sum1 - value1 * odd.Sum0) / determinant,
            y = (value1 * even.Sum0 - value0 * even.Sum1) / determinant;
        T effect0 = T.Abs(odd.Sum1) * even.Size + T.Abs(even.Sum1) * odd.Size,
            effect1 = T.Abs(odd.Sum0) * even.Size + T.Abs(even.Sum0) * odd.Size;
        T error =
            effect0 * (even.Absolute0 * T.Abs(x) + odd.Absolute0 * T.Abs(y))
            + effect1 * (even.Absolute1 * T.Abs(x) + odd.Absolute1 * T.Abs(y));
        T rankLoss =
            T.Abs(odd.Sum1) * even.Absolute0
            + T.Abs(even.Sum0) * odd.Absolute1
            + T.Abs(even.Sum1) * odd.Absolute0
            + T.Abs(odd.Sum0) * even.Absolute1;

        T loss = T.Max(even.Loss, odd.Loss),
            size = T.Abs(x) * even.Size + T.Abs(y) * odd.Size;
        T drift = T.Max(
            MillerChain<TProblem, T, TShadows>.Write(evens, 0, x, norms, destination, count),
            MillerChain<TProblem, T, TShadows>.Write(odds, 1, y, norms, destination, count)
        );
        workspace.Release();
        return even.Converged
            & odd.Converged
            & T.AtMost(rankLoss, T.Abs(determinant) * Certainty.MostLossOfRank)
            & T.AtMost(error, T.Abs(determinant) * loss * size)
            & IsSteady(drift, loss, size);
    }
}

using System.Runtime.CompilerServices;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>
/// Solves the square system of head rows, conditions and recurrence rows, lengthening it until what is cut off is
/// negligible. Beside the solution it follows a probe, the homogeneous solution with arbitrary values of the conditions:
/// the probe's decay shows that the length resolves every solution, and its shadows that the conditions single one out.
/// </summary>
[SkipLocalsInit]
internal static class BandedSweep<TProblem, T, TShadows>
    where TProblem : struct, IProblem
    where T : unmanaged, ILanes<T>, IScalar<T>
    where TShadows : struct, IShadows<T>
{
    private const int MostRows = 1 << 17;

    /// <summary>Beyond this, a u(n) that matters could underflow.</summary>
    private const double LargestNorm = 1e150;

    private enum Outcome
    {
        Certain,
        TooShort,
        Uncertain,
    }

    private static int Free => Band<TProblem, T, TShadows>.Free;

    /// <summary>A row of the small system: m entries, and the right sides of the solution and of the probe.</summary>
    private static int Width
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Free + 2;
    }

    /// <summary>One condition on a homogeneous equation makes the solution its own probe.</summary>
    private static bool HasProbe
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TProblem.ConditionCount > (TProblem.IsHomogeneous ? 1 : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TrySolve(in Instance<TProblem, T, TShadows> problem, Span<double> destination)
    {
        int wanted = Math.Max(destination.Length, TProblem.RightSideLength + TProblem.HeadRowWidth);
        for (int margin = 6 + (int)(2.5 * Math.Sqrt(wanted)); margin < MostRows - wanted; margin = Math.Max(3 * margin, wanted / 2))
        {
            if (Attempt(problem, destination, wanted + margin) is var outcome and not Outcome.TooShort)
            {
                return outcome == Outcome.Certain;
            }
        }

        return false;
    }

    [MethodImpl(Jit.Kernel)]
    private static Outcome Attempt(in Instance<TProblem, T, TShadows> problem, Span<double> destination, int rows)
    {
        int length = rows + Free,
            heads = TProblem.HeadRowCount * (TProblem.HeadRowWidth + 1);
        var workspace = new Workspace<T>(problem.Memory, Free * Width + heads + length + Band<TProblem, T, TShadows>.StoreLength(rows));
        Span<T> system = workspace.Span[..(Free * Width)],
            u = workspace.Span.Slice(system.Length + heads, length);
        var band = new Band<TProblem, T, TShadows>(workspace.Span[(system.Length + heads + length)..], rows);
        band.Eliminate(problem);
        AddHeadRows(problem, band, workspace.Span.Slice(system.Length, heads), u, system);
        AddConditions(problem, band, u, system[(TProblem.HeadRowCount * Width)..]);
        SmallSystem.Solve(system, Free, Width);

        ReadOnlySpan<double> norms = problem.Norms(length);
        Outcome outcome =
            !norms.IsEmpty && !(norms[^1] < LargestNorm) ? Outcome.Uncertain
            : HasProbe ? JudgeProbe(Continue(band, system, u, probe: true), norms)
            : Outcome.Certain;
        outcome = outcome == Outcome.Certain ? JudgeAndWrite(Continue(band, system, u, probe: false), norms, destination) : outcome;
        outcome = outcome == Outcome.Certain && !ConditionsConverge(problem, u) ? Outcome.TooShort : outcome;
        workspace.Release();
        return outcome;
    }

    [MethodImpl(Jit.Kernel)]
    private static void AddHeadRows(
        in Instance<TProblem, T, TShadows> problem,
        in Band<TProblem, T, TShadows> band,
        Span<T> heads,
        Span<T> z,
        Span<T> system
    )
    {
        heads.Clear();
        TProblem.HeadRows<Disturbed<T, TShadows>>(Disturbed<T, TShadows>.View(problem.Parameters), Disturbed<T, TShadows>.View(heads));
        z = z[..Math.Max(Free, TProblem.HeadRowWidth)];
        for (int i = 0; i < TProblem.HeadRowCount; i++)
        {
            ReadOnlySpan<T> head = heads.Slice(i * (TProblem.HeadRowWidth + 1), TProblem.HeadRowWidth + 1);
            for (int n = 0; n < z.Length; n++)
            {
                z[n] = n < TProblem.HeadRowWidth ? TShadows.Disturb(head[n], 17 * i + n + 40) : default;
            }

            SetRow(band, z, TShadows.Disturb(head[^1], i + 30), 0, system[(i * Width)..]);
        }
    }

    [MethodImpl(Jit.Kernel)]
    private static void AddConditions(
        in Instance<TProblem, T, TShadows> problem,
        in Band<TProblem, T, TShadows> band,
        Span<T> z,
        Span<T> system
    )
    {
        for (int i = 0; i < TProblem.ConditionCount; i++)
        {
            z.Clear();
            for (int term = 0; term < TProblem.ConditionTermCount; term++)
            {
                T weight = problem.Terms[term].Weight;
                ReadOnlySpan<double> functional = problem.Terms[term].Condition == i ? problem.Functional(term, z.Length) : default;
                for (int n = 0; n < functional.Length; n++)
                {
                    z[n] = T.MultiplyAdd(TShadows.Disturb(weight, 3 * n + 50 * term), functional[n], z[n]);
                }
            }

            SetRow(band, z, problem.Values[i], 1 / (i + Math.E), system[(i * Width)..]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SetRow(in Band<TProblem, T, TShadows> band, Span<T> z, T value, double probe, Span<T> row)
    {
        row[Free] = value - band.Reduce(z);
        double size = 0;
        for (int j = 0; j < Free; j++)
        {
            row[j] = TShadows.Disturb(z[j], 7 * row.Length, j);
            size += Math.Abs(z[j].First);
        }

        row[Free + 1] = probe * size;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<T> Continue(in Band<TProblem, T, TShadows> band, ReadOnlySpan<T> system, Span<T> u, bool probe)
    {
        for (int j = 0; j < Free; j++)
        {
            u[j] = system[j * Width + Free + (probe ? 1 : 0)];
        }

        band.Continue(u, homogeneous: probe);
        return u;
    }

    [MethodImpl(Jit.Kernel)]
    private static Outcome JudgeProbe(ReadOnlySpan<T> u, ReadOnlySpan<double> norms)
    {
        T size = 0,
            drift = 0;
        for (int n = 0; n < u.Length; n++)
        {
            (size, drift) = (T.Max(size, Magnitude(u[n], norms, n)), T.Max(drift, Magnitude(u[n] - TShadows.Nominal(u[n]), norms, n)));
        }

        T tail = Tail(u, norms);
        return (Certainty.InRange(size) & Certainty.Finite(tail)) != Lanes.All<T>() ? Outcome.Uncertain
            : tail.First > Certainty.Negligible * size.First ? Outcome.TooShort
            : T.AtMost(drift, TShadows.Amplitude * size * Certainty.MostLossOfRank) == Lanes.All<T>() ? Outcome.Certain
            : Outcome.Uncertain;
    }

    /// <summary>Each coefficient is judged against the largest from there on, so that tiny ones are right for their size.</summary>
    [MethodImpl(Jit.Kernel)]
    private static Outcome JudgeAndWrite(ReadOnlySpan<T> u, ReadOnlySpan<double> norms, Span<double> destination)
    {
        const double Underflow = 1e-290;
        T tail = Tail(u, norms),
            envelope = Underflow,
            total = 0,
            moment = 0,
            worst = 0;
        double atLast = 0;
        for (int n = u.Length - 1; n >= 0; n--)
        {
            T magnitude = Magnitude(u[n], norms, n);
            (envelope, total, moment) = (T.Max(envelope, magnitude), total + magnitude, moment + total);
            if (n < destination.Length)
            {
                worst = T.Max(
                    worst,
                    Magnitude(u[n] - TShadows.Nominal(u[n]), norms, n) / envelope - TShadows.Amplitude * Certainty.Loss((T)n)
                );
                atLast = n == destination.Length - 1 ? envelope.First : atLast;
                destination[n] = u[n].First;
            }
        }

        // Once the series has died out, more rows do not cure a drift.
        bool isSteady = T.AtMost(worst, TShadows.Amplitude * Certainty.Loss(moment / total)) == Lanes.All<T>();
        return (Certainty.InRange(envelope) & Certainty.Finite(moment)) != Lanes.All<T>()
            || (!isSteady && tail.First <= 1e-12 * envelope.First)
                ? Outcome.Uncertain
            : isSteady && tail.First <= Certainty.Negligible * atLast ? Outcome.Certain
            : Outcome.TooShort;
    }

    /// <summary>Derivatives, and values at the ends, can grow with n much faster than the norms do. A value of T_n cannot.</summary>
    [MethodImpl(Jit.Kernel)]
    private static bool ConditionsConverge(in Instance<TProblem, T, TShadows> problem, ReadOnlySpan<T> u)
    {
        for (int term = 0; term < TProblem.ConditionTermCount; term++)
        {
            ReadOnlySpan<double> functional =
                TProblem.Family == Family.ChebyshevT && problem.Terms[term].Order == 0 ? default : problem.Functional(term, u.Length);
            double total = 0,
                tail = 0;
            for (int n = 0; n < functional.Length; n++)
            {
                double size = Math.Abs(u[n].First * functional[n]);
                (total, tail) = (total + size, n < u.Length - Free - 1 ? 0 : tail + size);
            }

            if (!(tail <= Certainty.Negligible * total))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The size of the last values, whose successors were taken to be zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Tail(ReadOnlySpan<T> u, ReadOnlySpan<double> norms)
    {
        T sum = 0;
        for (int n = u.Length - Free - 1; n < u.Length; n++)
        {
            sum += Magnitude(u[n], norms, n);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Magnitude(T value, ReadOnlySpan<double> norms, int n) => Instance<TProblem, T, TShadows>.Magnitude(value, norms, n);
}

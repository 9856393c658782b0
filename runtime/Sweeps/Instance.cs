using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using FourierRec.Bases;
using FourierRec.Internal;
using FourierRec.Simd;

namespace FourierRec.Sweeps;

/// <summary>A problem at given parameters, in lanes with their shadows: what every sweep starts from.</summary>
internal readonly ref struct Instance<TProblem, T, TShadows>
    where TProblem : struct, IProblem
    where T : unmanaged, ILanes<T>, IScalar<T>
    where TShadows : struct, IShadows<T>
{
    public readonly ReadOnlySpan<T> Parameters;
    public readonly ReadOnlySpan<ConditionTerm<T>> Terms;
    public readonly ReadOnlySpan<T> Values;
    public readonly ThreadMemory Memory;

    /// <summary>Whether the numbers are in their domains, and all lanes share the family's parameters and the points.</summary>
    public readonly bool IsAdmissible;

    private readonly double first,
        second;

    /// <summary>Disturbs the parameters in place, and evaluates the conditions into the spans given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Instance(Span<T> parameters, Span<ConditionTerm<T>> terms, Span<T> values)
    {
        Memory = ThreadMemory.Current;
        ulong good = Lanes.All<T>();
        for (int i = 0; i < parameters.Length; i++)
        {
            parameters[i] = TShadows.Disturb(parameters[i], 101 + i);
            good &= Certainty.Finite(parameters[i]);
        }

        Span<Disturbed<T, TShadows>> p = Disturbed<T, TShadows>.View(parameters);
        Placement<Disturbed<T, TShadows>> placement = TProblem.Basis<Disturbed<T, TShadows>>(p);
        Placement<T> basis = new(placement.First.Value, placement.Second.Value, placement.Origin.Value, placement.Scale.Value);
        (first, second) = (basis.First.First, basis.Second.First);
        good &= Certainty.Finite(basis.Origin) & Certainty.InRange(basis.Scale) & IsShared(basis.First) & IsShared(basis.Second);

        ref var firstTerm = ref Unsafe.As<ConditionTerm<T>, ConditionTerm<Disturbed<T, TShadows>>>(ref MemoryMarshal.GetReference(terms));
        TProblem.Conditions(p, MemoryMarshal.CreateSpan(ref firstTerm, terms.Length), Disturbed<T, TShadows>.View(values));
        for (int i = 0; i < TProblem.ConditionTermCount; i++)
        {
            ref ConditionTerm<T> term = ref terms[i];
            good &= term.Point.First <= 1 && term.Point.First >= (TProblem.Family == Family.Laguerre ? 0 : -1) ? IsShared(term.Point) : 0;
        }

        for (int i = 0; i < TProblem.ConditionCount; i++)
        {
            values[i] = TShadows.Disturb(values[i], 201 + i);
        }

        Parameters = parameters;
        Terms = terms;
        Values = values;
        IsAdmissible = good == Lanes.All<T>() && (HasEqualNorms || PolynomialFamily.Of(TProblem.Family).Violation(first, second) is null);
    }

    /// <summary>Whether the sizes of the u(n) can be compared as they are.</summary>
    private static bool HasEqualNorms
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TProblem.Family <= Family.ChebyshevU;
    }

    /// <summary>The size of u(n) in the orthonormal scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Magnitude(T value, ReadOnlySpan<double> norms, int n) => HasEqualNorms ? T.Abs(value) : T.Abs(value) * norms[n];

    /// <summary>
    /// A row of the recurrence. Polynomials in the parameters are left to the parameters' own disturbance. It is compiled
    /// apart, because the JIT stops inlining at some hundreds of locals, and a long row uses them up.
    /// </summary>
    [MethodImpl(Jit.Kernel)]
    public static void Row(int n, ref T parameters, ref T entries)
    {
        Span<T> p = MemoryMarshal.CreateSpan(ref parameters, Slots<T>.Length),
            row = MemoryMarshal.CreateSpan(ref entries, TProblem.Order + 1);
        if (TProblem.HasConstants)
        {
            TProblem.Row<Disturbed<T, TShadows>>(n, Disturbed<T, TShadows>.View(p), Disturbed<T, TShadows>.View(row));
        }
        else
        {
            TProblem.Row<T>(n, p, row);
        }
    }

    /// <summary>The factors of the u(n) in a term of a condition, before its weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Functional(int term, int length) => Functional(Terms[term].Point.First, Terms[term].Order, length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Functional(double point, int order, int length) =>
        Memory.Table(new(TProblem.Family, first, second, point, order), length);

    /// <summary>The factors that make the u(n) comparable; empty where they are already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<double> Norms(int length) => HasEqualNorms ? default : Functional(0, BasisValues.Norms, length);

    /// <summary>Turns each set's u(n) into the c_n that users see, and tells whether they stayed in range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Normalise(Span<double> destination, int count)
    {
        for (int set = 0; set < TShadows.Sets && TProblem.Family == Family.ChebyshevT; set++)
        {
            destination[set * count] /= 2;
        }

        return !TProblem.Orthonormal || MultiplyByNorms(destination[..(TShadows.Sets * count)], count);
    }

    /// <summary>Tables are made for the first lane's value, so the others must have it, and rounding must not decide it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong IsShared(T value) => T.AtMost(T.Abs(value - value.First), TShadows.Amplitude * (16 + 16 * Math.Abs(value.First)));

    private bool MultiplyByNorms(Span<double> destination, int count)
    {
        double norm = Math.Exp(PolynomialFamily.Of(TProblem.Family).LogMass(first, second) / 2);
        ReadOnlySpan<double> norms = Functional(0, BasisValues.Norms, count);
        for (int i = 0; i < destination.Length; i++)
        {
            // Where the norm is large, a u(n) that underflowed could stand for a c_n that does not.
            double factor = norm * norms[i % count];
            if (factor is not (> 1e-100 and < 1e100) || (factor > 1e10 && Math.Abs(destination[i]) < 1e-290))
            {
                return false;
            }

            destination[i] *= factor;
        }

        return true;
    }
}

using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using FourierRec.Bases;
using FourierRec.Numbers;
using FourierRec.Solving;
using FourierRec.Sweeps;

namespace FourierRec.Internal;

/// <summary>The numerical members of a generated class. For generated code; outside the compatibility promise.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Solver
{
    /// <summary>Double precision: the spacing of doubles at 1.</summary>
    public const double DefaultTolerance = 2.220446049250313e-16;

    /// <summary>Writes the first coefficients of the solution.</summary>
    public static void Coefficients<TProblem>(Span<double> destination, ReadOnlySpan<double> p)
        where TProblem : struct, IProblem
    {
        if (!FastPath.TrySolve<TProblem>(destination, p))
        {
            General<TProblem>(destination, p);
        }
    }

    /// <summary>Writes the first coefficients of the solution at complex parameters.</summary>
    public static void Coefficients<TProblem>(Span<Complex> destination, ReadOnlySpan<Complex> p)
        where TProblem : struct, IProblem
    {
        using Scratch.Scope scope = Scratch.Open();
        GeneralSolver solver = new(Problem.Of<TProblem>(), Arguments.Finite<TProblem>(p), isComplex: true);
        Span<Coefficient> coefficients = solver.Coefficients(destination.Length);
        for (int n = 0; n < destination.Length; n++)
        {
            destination[n] = n < coefficients.Length ? coefficients[n].Value : 0;
        }
    }

    /// <summary>The solution's series, cut where the tolerance is met.</summary>
    public static Expansion Expand<TProblem>(ReadOnlySpan<double> p, double tolerance)
        where TProblem : struct, IProblem
    {
        using Scratch.Scope scope = Scratch.Open();
        GeneralSolver solver = new(Problem.Of<TProblem>(), Arguments.Finite<TProblem>(p), isComplex: false);
        (Complex[] coefficients, double error) = Truncation.Cut(ref solver, tolerance);
        return new(solver.Setting.Basis, Array.ConvertAll(coefficients, c => c.Real), error);
    }

    /// <summary>The solution's series at complex parameters, cut where the tolerance is met.</summary>
    public static ComplexExpansion Expand<TProblem>(ReadOnlySpan<Complex> p, double tolerance)
        where TProblem : struct, IProblem
    {
        using Scratch.Scope scope = Scratch.Open();
        GeneralSolver solver = new(Problem.Of<TProblem>(), Arguments.Finite<TProblem>(p), isComplex: true);
        (Complex[] coefficients, double error) = Truncation.Cut(ref solver, tolerance);
        return new(solver.Setting.Basis, coefficients, error);
    }

    /// <summary>Given coefficients as a series. Its error estimate is the rounding of the coefficients alone.</summary>
    public static Expansion ToExpansion<TProblem>(ReadOnlySpan<double> coefficients, ReadOnlySpan<double> p)
        where TProblem : struct, IRecurrence => new(Basis<TProblem>(p), coefficients.ToArray(), DefaultTolerance);

    /// <summary>The sum of the series with the given coefficients.</summary>
    public static double Evaluate<TProblem>(ReadOnlySpan<double> coefficients, double x, ReadOnlySpan<double> p)
        where TProblem : struct, IRecurrence => Clenshaw.Evaluate(Basis<TProblem>(p), coefficients, x);

    /// <summary>Writes row <paramref name="n"/> of the recurrence, formed in double-double and rounded once.</summary>
    public static void Row<TProblem>(int n, Span<double> row, ReadOnlySpan<double> p)
        where TProblem : struct, IRecurrence
    {
        if (row.Length <= TProblem.Order)
        {
            throw new ArgumentException($"A row has Order + 1 = {TProblem.Order + 1} entries.", nameof(row));
        }

        using Scratch.Scope scope = Scratch.Open();
        Block<DoubleDouble> entries = Scratch.Take<DoubleDouble>(TProblem.Order + 1);
        TProblem.Row<DoubleDouble>(n, RowArguments<TProblem>(n, p), entries.Span);
        for (int k = 0; k < entries.Length; k++)
        {
            row[k] = Finite(entries[k]);
        }
    }

    /// <summary>The right side of row <paramref name="n"/>.</summary>
    public static double RightSide<TProblem>(int n, ReadOnlySpan<double> p)
        where TProblem : struct, IRecurrence
    {
        using Scratch.Scope scope = Scratch.Open();
        return Finite(TProblem.RightSide<DoubleDouble>(n, RowArguments<TProblem>(n, p)));
    }

    /// <summary>The path that takes every problem; kept out of line so that the fast paths stay small.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal static void General<TProblem>(Span<double> destination, ReadOnlySpan<double> p)
        where TProblem : struct, IProblem
    {
        using Scratch.Scope scope = Scratch.Open();
        GeneralSolver solver = new(Problem.Of<TProblem>(), Arguments.Finite<TProblem>(p), isComplex: false);
        Span<Coefficient> coefficients = solver.Coefficients(destination.Length);
        for (int n = 0; n < destination.Length; n++)
        {
            destination[n] = n < coefficients.Length ? coefficients[n].Value.Real : 0;
        }
    }

    private static double Finite(DoubleDouble entry) =>
        double.IsFinite(entry.Hi)
            ? entry.Hi
            : throw new ExpansionException(
                "At these parameters the row overflows, or one of the equation's constants is not a real number."
            );

    private static Span<DoubleDouble> RowArguments<TProblem>(int n, ReadOnlySpan<double> p)
        where TProblem : struct, IRecurrence
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        Block<Complex> values = Arguments.Finite<TProblem>(p);
        _ = Arguments.Basis<TProblem>(values);
        return Arguments.As<DoubleDouble>(values).Span;
    }

    private static PolynomialBasis Basis<TProblem>(ReadOnlySpan<double> p)
        where TProblem : struct, IRecurrence
    {
        using Scratch.Scope scope = Scratch.Open();
        return Arguments.Basis<TProblem>(Arguments.Finite<TProblem>(p));
    }
}

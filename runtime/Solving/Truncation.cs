using System.Numerics;
using FourierRec.Bases;
using FourierRec.Numbers;
using FourierRec.Solving.Analysis;

namespace FourierRec.Solving;

/// <summary>Cuts a solution's series where a tolerance is met, and estimates the error of what is kept.</summary>
internal static class Truncation
{
    private const double Roundoff = 1.0 / (1L << 53);

    /// <summary>From this length on, the last terms of a slowly decaying series follow their power law.</summary>
    private const int Asymptotic = 2048;

    public static (Complex[] Coefficients, double ErrorEstimate) Cut(ref GeneralSolver solver, double tolerance)
    {
        if (!(tolerance > 0 && tolerance < 1))
        {
            throw new ArgumentOutOfRangeException(
                nameof(tolerance),
                tolerance,
                "The tolerance is relative to the function's size, and must lie strictly between 0 and 1."
            );
        }

        for (int wanted = 0; ; )
        {
            using Scratch.Scope scope = Scratch.Open();
            Solution solution = solver.Solve(new(int.MaxValue, wanted, WantsEstimate: true));
            Terms terms = new(solver.Setting.Basis, solution.Coefficients.Span[..solution.Cover]);
            int length = solution.Cover;
            if (terms.IsZero)
            {
                return ([0], 0);
            }

            // What lies beyond is bounded by the last terms if they are tiny, and otherwise extrapolated.
            double beyond = terms.Share(length - 2 * solver.Setting.Band - 2, length) * length,
                decay = double.NaN;
            bool isSlow = IsSlow(solver);
            if (isSlow && beyond > tolerance / 64)
            {
                (beyond, decay) = length < Asymptotic ? (double.PositiveInfinity, decay) : terms.Extrapolate();
            }

            if (beyond <= tolerance / 2)
            {
                return Keep(solver.Setting, terms, solution, beyond, tolerance);
            }

            double needed = isSlow && length >= Asymptotic ? length * Math.Pow(2 * beyond / tolerance, 1 / decay) : length;
            if (!(needed < Limits.Length) || decay <= 0)
            {
                throw decay <= 0
                    ? Refusals.Diverges(solver.Setting.Basis)
                    : Refusals.SlowDecay(tolerance, needed, beyond * Math.Pow((double)length / Limits.Length, decay));
            }

            // More terms are no use once those at hand have left the range of a double.
            _ = isSlow && length < Asymptotic ? 0 : Underflow(solver.Setting, terms, length, tolerance);
            wanted = (int)
                Math.Min(Math.Max(Math.Max(1.1 * needed, 2 * length), isSlow && !solver.IsAnalytic ? Asymptotic : 0), Limits.Length);
        }
    }

    /// <summary>Whether the terms may fall only like a power of n, or not at all.</summary>
    private static bool IsSlow(in GeneralSolver solver)
    {
        bool slow = !solver.IsAnalytic;
        foreach (Root root in solver.Setting.Shape.Roots)
        {
            slow |= solver.Setting.Basis.Support == Support.None && !root.Value.IsZero && root.Value.ToComplex().Magnitude < 1 + 1e-5;
        }

        return slow;
    }

    private static double Underflow(in Setting setting, in Terms terms, int length, double tolerance) =>
        terms.Underflow(length) is var lost && lost > Math.Max(tolerance, 1e-14) ? throw Refusals.Underflow(setting.Basis) : lost;

    private static (Complex[], double) Keep(in Setting setting, in Terms terms, in Solution solution, double beyond, double tolerance)
    {
        (int length, double dropped) = terms.Cut(beyond, tolerance);
        Complex[] coefficients = new Complex[length];
        for (int n = 0; n < length; n++)
        {
            coefficients[n] = solution.Coefficients[n].Value;
        }

        // Evaluate rounds t, and the origin that t is measured from.
        double shift = Math.Abs(setting.Problem.In<Wide>().Basis(setting.Inputs.Parameters).Origin.Re.Lo / setting.Basis.Scale);
        double slope = terms.Slope(length),
            rounding = 2 * Roundoff * terms.Share(0, length) + shift * slope,
            underflow = Underflow(setting, terms, length, tolerance);
        return rounding > Math.Max(tolerance, Limits.Sensitivity)
            ? throw Refusals.CannotBeSummed(rounding)
            : (coefficients, dropped + underflow + rounding + Roundoff * slope + solution.Sensitivity + solution.Defect);
    }
}

using static System.FormattableString;

namespace FourierRec.Spectra;

/// <summary>Why there are no eigenpairs. Each names the cause, and what would help.</summary>
internal static class EigenRefusals
{
    public static ExpansionException NotConverged() =>
        new(
            "Not all of the nearest eigenvalues have eigenfunctions whose series converge: the spectrum may be continuous there, the eigenfunctions singular, or a condition missing. Ask for fewer, look elsewhere, or for Laguerre or Hermite change Scale."
        );

    public static ExpansionException TooFar(Complex nearest) =>
        new(
            $"The eigenvalues are too dense for their distance from the point to be told apart; the nearest is about {Text(nearest)}. Look near that. If the spectrum is continuous there, no point helps."
        );

    public static ExpansionException SingularPencil() =>
        new(
            "Every number is an eigenvalue of this problem, or none is: a condition follows from the others, or the terms in the eigenvalue vanish. Change a condition or a parameter."
        );

    public static ExpansionException NotReal(Complex value) =>
        new(
            $"One of the nearest eigenvalues is not real: it is about {Text(value)}. Call the overload Eigenpairs(int count, Complex near, …), which returns ComplexEigenpair."
        );

    public static ExpansionException IllConditioned(Complex value) =>
        new(
            $"The eigenvalue near {Text(value)} moves when it is refined: the operator is too far from normal for double precision, or the spectrum is continuous. Take a factor such as exp(a*x) out of the unknown, or ask for fewer."
        );

    public static ExpansionException SlowDecay(Complex value) =>
        new(
            $"The series of the eigenfunction near {Text(value)} falls too slowly, since it is singular at an end. Take that power of the distance to the end out of the unknown."
        );

    public static ExpansionException TooManyConditions() =>
        new(
            "The eigenfunctions cannot meet all the conditions. An equation of order m takes m, or fewer if it has a singular point; any more must follow from those."
        );

    private static string Text(Complex value) =>
        Math.Abs(value.Imaginary) <= Thresholds.Agreement * value.Magnitude
            ? Invariant($"{value.Real:G6}")
            : Invariant($"{value.Real:G6} {(value.Imaginary < 0 ? '−' : '+')} {Math.Abs(value.Imaginary):G6}i");
}

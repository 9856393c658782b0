namespace FourierRec.Generator.Model;

/// <summary>The names of the generated members, by the kind of problem that gets them.</summary>
internal static class MemberNames
{
    public const string Equation = "Equation";
    public const string Batch = "CoefficientsBatch";

    public static readonly IReadOnlyList<string> Symbolic = ["Order", "Recurrence", "Latex", "Row", "RightSide"];
    public static readonly IReadOnlyList<string> Numerical = ["Coefficients", "Expand", "Evaluate", "ToExpansion"];

    public static IEnumerable<string> All => [.. Symbolic, .. Numerical, Batch, Equation];

    /// <summary>Those that an option adds. In a type without it, they are free for tables.</summary>
    public static IEnumerable<string> OfOptions(Declaration declaration) =>
        OfEquation(declaration).Concat(declaration.FindsCoefficients ? ["ClosedForms", "Coefficient"] : []);

    private static string[] OfEquation(Declaration declaration) =>
        declaration.Forcing is not null ? ["ForcingOrder", "ForcingRow", "Factor", "Solver", "ComplexSolver", "Project"]
        : declaration.Eigenvalue is not null ? ["Eigenpairs"]
        : [];
}

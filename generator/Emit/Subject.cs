using FourierRec.Generator.Derive;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Emit;

/// <summary>Everything that is known of one type by the time its file is written.</summary>
internal sealed class Subject(Request request, Problem problem, Derivation derivation, Numerics numerics)
{
    /// <summary>The solver's entry points, as generated code names them.</summary>
    public const string Solver = "global::FourierRec.Internal.Solver";

    /// <summary>The file-local struct that holds the formulas.</summary>
    public const string ProblemType = "global::FourierRec.Generated.Problem";

    public HostType Type => request.Type;

    public Declaration Declaration => request.Declaration;

    public Problem Problem => problem;

    public Derivation Derivation => derivation;

    public Numerics Numerics => numerics;

    /// <summary>Whether the numerical members solve another equation than the one that is shown, which then has a struct of its own.</summary>
    public bool IsRewritten => !ReferenceEquals(numerics.Whole.Problem, problem);

    public string SolvedType => IsRewritten ? "global::FourierRec.Generated.Whole" : ProblemType;

    public Signature Signature { get; } = new(problem);

    public string RecurrenceText { get; } = Derive.RecurrenceText.Plain(derivation.Recurrence, problem.Symbols);

    /// <summary>A homogeneous equation with no conditions singles out no function.</summary>
    public bool HasNumericalMembers =>
        problem.Formula is not null || problem.Conditions.Count > 0 || !problem.Equation.RightSide.IsZero || problem.IsCut;

    public bool HasBatch => HasNumericalMembers && Signature.All.Count > 0 && problem is { Forcing: null, Eigenvalue: null };
}

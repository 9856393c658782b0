using FourierRec.Generator.Algebra;
using FourierRec.Generator.Diagnostics;

namespace FourierRec.Generator.Model;

/// <summary>A declaration with its strings read and its names resolved.</summary>
/// <param name="Parameters">The user's parameters, in the order of the generated arguments.</param>
/// <param name="Equation">In x, with denominators cleared and no factor cancelled.</param>
/// <param name="Endpoints">Never <see cref="EndpointKind.Automatic"/>.</param>
internal sealed record Problem(
    Symbols Symbols,
    IReadOnlyList<string> Parameters,
    DifferentialEquation Equation,
    Basis Basis,
    IReadOnlyList<Condition> Conditions,
    EndpointKind Endpoints = EndpointKind.Regular,
    SchemeKind Scheme = SchemeKind.Irreducible,
    bool Minimize = false
)
{
    /// <summary>The unknown function, as the user wrote it.</summary>
    public string Unknown { get; init; } = "y";

    /// <summary>The function itself, for a <c>[Formula]</c>.</summary>
    public Expression? Formula { get; init; }

    /// <summary>Where the conditions come from the formula, the branch cuts that only the run time can check; otherwise null.</summary>
    public IReadOnlyList<Cut>? Cuts { get; init; }

    /// <summary>A polynomial in x that vanishes wherever the formula could have a pole; zero if that is not known.</summary>
    public Polynomial Poles { get; init; } = Polynomial.Zero;

    /// <summary>What the formula does at the finite ends of the domain.</summary>
    public IReadOnlyList<Behaviour> Ends { get; init; } = [];

    /// <summary>Names that the algebra takes for parameters, and their values.</summary>
    public IReadOnlyDictionary<string, Expression> Fixed { get; init; } = new Dictionary<string, Expression>();

    /// <summary>Why a formula has no numerical members; reported only where one of them is used.</summary>
    public Finding? NoNumbers { get; init; }

    /// <summary>The function that is given at run time, and before which of the parameters it stands among the arguments.</summary>
    public (string Name, int Position)? Forcing { get; init; }

    /// <summary>The right side, if it is not rational, as a formula's problem. It is added to the forcing.</summary>
    public Problem? Source { get; init; }

    /// <summary>The parameter that is an eigenvalue.</summary>
    public string? Eigenvalue { get; init; }

    /// <summary>Whether the runtime cuts the recurrence to a square system, which it solves for right sides.</summary>
    public bool IsCut => !Equation.Forcing.IsZero || Eigenvalue is not null;
}

/// <summary>Σ Coefficients[k]·y^(k) = RightSide, in <see cref="Symbols.Variable"/> and the parameters. The last coefficient is not zero.</summary>
internal sealed record DifferentialEquation(IReadOnlyList<Polynomial> Coefficients, Polynomial RightSide)
{
    public int Order => Coefficients.Count - 1;

    /// <summary>The right side also has this polynomial times a function that is known by its coefficients only.</summary>
    public Polynomial Forcing { get; init; } = Polynomial.Zero;
}

/// <summary>A family, placed by x = Origin + Scale·t. An interval has its midpoint as origin and half its length as scale.</summary>
internal sealed record Basis(
    FamilyKind Family,
    IReadOnlyList<RationalFunction> Parameters,
    RationalFunction Origin,
    RationalFunction Scale,
    bool Orthonormal = false
);

/// <summary>The sum of the terms equals the value.</summary>
internal sealed record Condition(IReadOnlyList<ConditionTerm> Terms, Expression Value, Place Place);

/// <summary>Weight·y^(Order)(Point), with the point and the derivative in x; with no point, Weight·coefficient(Order).</summary>
internal sealed record ConditionTerm(Expression Weight, int Order, RationalFunction? Point);

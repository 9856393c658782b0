namespace FourierRec.Generator.Model;

/// <summary>What the attributes of one type say, as plain values. It keys the algebra, so it holds no symbol or location.</summary>
internal sealed record Declaration(string Text, BasisDeclaration Basis)
{
    public bool IsFormula { get; init; }

    public string? Conditions { get; init; }

    public EndpointKind Endpoints { get; init; }

    public SchemeKind Scheme { get; init; }

    public bool Minimize { get; init; }

    public bool FindsCoefficients { get; init; }

    public string? Variable { get; init; }

    public string? Index { get; init; }

    public string? Parameters { get; init; }

    public string? Forcing { get; init; }

    public string? Eigenvalue { get; init; }

    /// <summary>A multiple of the default budget.</summary>
    public int WorkBudget { get; init; } = 1;

    public EquatableArray<ClaimDeclaration> Claims { get; init; }

    public EquatableArray<TableDeclaration> Tables { get; init; }
}

internal sealed record BasisDeclaration(
    FamilyKind Family,
    EquatableArray<string> Parameters = default,
    string? Interval = null,
    string? Origin = null,
    string? Scale = null,
    bool Orthonormal = false,
    string? Map = null
);

/// <summary><c>[VerifyRecurrence]</c>, or <c>[VerifyCoefficients]</c> where <paramref name="IsClosedForm"/>.</summary>
internal sealed record ClaimDeclaration(string Text, bool IsClosedForm = false, int From = 0, int Step = 1);

internal sealed record TableDeclaration(int? Count = null, double? Tolerance = null, string? Arguments = null, string Name = "Table");

namespace FourierRec.Generator.Diagnostics;

/// <summary>Why a problem has no table, or no numbers in arbitrary precision.</summary>
internal static class TableRules
{
    public static readonly Rule BadSize = new(400, "A table needs one of Count and Tolerance");
    public static readonly Rule BadName = new(401, "The table's name cannot be used");
    public static readonly Rule MissingArgument = new(402, "A parameter has no value");
    public static readonly Rule BadArgument = new(403, "An argument is not a parameter's value");
    public static readonly Rule NoValue = new(404, "A constant has no real value");
    public static readonly Rule TooFewConditions = new(405, "The conditions leave several solutions");
    public static readonly Rule ConflictingConditions = new(406, "No solution meets the conditions");
    public static readonly Rule NoExpansion = new(407, "The solution has no expansion");
    public static readonly Rule NoConvergence = new(408, "The coefficients do not settle");
    public static readonly Rule TooManyTerms = new(409, "The table is too long");
    public static readonly Rule Overflow = new(410, "A coefficient is outside the range of a double");
    public static readonly Rule OutOfDomain = new(411, "A value is outside the basis's domain");
}

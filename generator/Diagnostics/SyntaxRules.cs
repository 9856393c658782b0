namespace FourierRec.Generator.Diagnostics;

/// <summary>What can be wrong with the strings of a declaration. See docs/diagnostics/equations.md.</summary>
internal static class SyntaxRules
{
    public static readonly Rule Empty = new(100, "The text is empty");
    public static readonly Rule Syntax = new(101, "The text does not follow the syntax");
    public static readonly Rule Unbalanced = new(102, "The brackets do not match");
    public static readonly Rule DecimalComma = new(103, "A number has a decimal comma");
    public static readonly Rule Ambiguous = new(104, "The notation can be read in two ways");
    public static readonly Rule Arguments = new(105, "A function has the wrong arguments");
    public static readonly Rule PastLimit = new(106, "The input is past a limit");

    public static readonly Rule NoUnknown = new(110, "The equation has no unknown function");
    public static readonly Rule TwoUnknowns = new(111, "The equation has several unknown functions");
    public static readonly Rule UnclearVariable = new(112, "The variable is unclear");
    public static readonly Rule UnknownFunction = new(113, "An unknown name is applied like a function");
    public static readonly Rule FunctionInEquation = new(114, "A function's name stands in an equation");
    public static readonly Rule MisleadingName = new(115, "A name looks like something other than a parameter");
    public static readonly Rule Undeclared = new(116, "A name is not among the parameters");
    public static readonly Rule BadName = new(117, "An option does not give a usable name");
    public static readonly Rule AliasAsFactor = new(118, "A function's short name is read as a factor", Severity.Info);

    public static readonly Rule NotLinear = new(120, "The equation or condition is not linear");
    public static readonly Rule NotRational = new(121, "A coefficient is not a rational function");
    public static readonly Rule NoValue = new(122, "A constant has no real value");
    public static readonly Rule NotConstant = new(123, "A constant is needed");
    public static readonly Rule UnsupportedFunction = new(124, "A function cannot be used in a constant");

    public static readonly Rule BadForcing = new(125, "The forcing is not a term of the right side");
    public static readonly Rule BadEigenproblem = new(126, "The problem is not a linear eigenproblem");
    public static readonly Rule BadCondition = new(130, "A condition has the wrong form");

    public static readonly Rule BasisParameters = new(140, "The family has another number of parameters");
    public static readonly Rule WrongPlacement = new(141, "The family is placed by other options");
    public static readonly Rule BadInterval = new(142, "The interval or scale is not usable");
    public static readonly Rule BadMap = new(143, "The map is not usable on the interval");
    public static readonly Rule NotMappable = new(144, "The equation or a condition does not carry over to the map");
}

namespace FourierRec;

/// <summary>Generates the recurrence, and the solver, for the coefficients of a solution of a linear differential equation.</summary>
/// <param name="equation">An equation whose coefficients and right side are rational in the variable: <c>"y' = a*y"</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class OdeAttribute(string equation) : FunctionAttribute
{
    /// <summary>The equation, as written.</summary>
    public string Equation { get; } = equation;
}

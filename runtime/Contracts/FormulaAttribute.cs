namespace FourierRec;

/// <summary>Like <see cref="OdeAttribute"/>, from the function itself: the build finds its equation and its conditions.</summary>
/// <param name="expression">The function: <c>"sqrt(1 + x)*exp(x)"</c>.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, Inherited = false)]
public sealed class FormulaAttribute(string expression) : FunctionAttribute
{
    /// <summary>The function, as written.</summary>
    public string Expression { get; } = expression;
}

namespace FourierRec;

/// <summary>Has the build compute the coefficients, correctly rounded, as constant data in a nested class.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct, AllowMultiple = true, Inherited = false)]
public sealed class CoefficientTableAttribute : Attribute
{
    /// <summary>The number of coefficients. Give this or <see cref="Tolerance"/>.</summary>
    public int Count { get; set; }

    /// <summary>Asks for the shortest table whose truncation error, relative to the function's size, is at most this.</summary>
    public double Tolerance { get; set; }

    /// <summary>The values of the parameters: <c>"a = 3/2, b = pi"</c>.</summary>
    public string? Arguments { get; set; }

    /// <summary>The name of the nested class.</summary>
    public string Name { get; set; } = "Table";
}

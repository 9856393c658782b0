using System.Numerics;

namespace FourierRec.Generator.Algebra;

/// <summary>A polynomial as an integer times powers of factors, which need not be irreducible. Zero has no factors.</summary>
internal sealed record Factored(BigInteger Constant, IReadOnlyList<(Polynomial Factor, int Power)> Factors)
{
    public bool IsZero => Constant.IsZero;

    public Polynomial Expand() => Factors.Aggregate((Polynomial)Constant, (product, next) => product * next.Factor.Pow(next.Power));
}

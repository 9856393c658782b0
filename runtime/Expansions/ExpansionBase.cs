namespace FourierRec;

/// <summary>What <see cref="Expansion"/> and <see cref="ComplexExpansion"/> have in common: a basis, a length and an accuracy.</summary>
public abstract class ExpansionBase
{
    private protected ExpansionBase((Series[] Parts, double Error) function) => (Parts, ErrorEstimate) = function;

    /// <summary>The number of coefficients.</summary>
    public int Length => Parts[0].Coefficients.Length;

    /// <summary>The family of the ψ_n.</summary>
    public Family Family => Parts[0].Basis.Family;

    /// <summary>The family's parameters: λ for Gegenbauer, α and β for Jacobi, α for Laguerre, a for Bessel, and none otherwise.</summary>
    public IReadOnlyList<double> FamilyParameters =>
        Family switch
        {
            Family.Jacobi => [Parts[0].Basis.First, Parts[0].Basis.Second],
            Family.Gegenbauer or Family.Laguerre or Family.Bessel => [Parts[0].Basis.First],
            _ => [],
        };

    /// <summary>Whether each ψ_n is divided by its norm under the family's weight in t.</summary>
    public bool Orthonormal => Parts[0].Basis.Orthonormal;

    /// <summary>The x at which t = 0: the middle of an interval.</summary>
    public double Origin => Parts[0].Basis.Origin;

    /// <summary>dx/dt: half the length of an interval.</summary>
    public double Scale => Parts[0].Basis.Scale;

    /// <summary>The image of −1 ≤ t ≤ 1, which is the interval of the families that have one.</summary>
    public (double From, double To) Interval => (Origin - Scale, Origin + Scale);

    /// <summary>The error relative to the function's size: its maximum on the interval, or its weighted norm for Laguerre and Hermite, where <c>ErrorAt</c> tells the error of a value.</summary>
    public double ErrorEstimate { get; }

    /// <summary>The real part, then the imaginary part if there is one.</summary>
    private protected Series[] Parts { get; }

    private protected (Series[] Parts, double Error) Differentiated()
    {
        Series[] result = Array.ConvertAll(Parts, part => part.Derivative());
        return (result, ErrorPropagation.OfDerivative(ErrorEstimate, Parts, result));
    }

    private protected (Series[] Parts, double Error) Integrated(double zeroAt)
    {
        Series[] result = Array.ConvertAll(Parts, part => part.Antiderivative(zeroAt));
        return (result, ErrorPropagation.OfAntiderivative(ErrorEstimate, zeroAt, Parts, result));
    }
}

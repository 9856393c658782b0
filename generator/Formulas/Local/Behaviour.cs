namespace FourierRec.Generator.Formulas;

/// <summary>What a formula does at a point.</summary>
internal enum Behaviour
{
    Analytic,
    Pole,

    /// <summary>A pole, unless the parameters make it cancel.</summary>
    PoleForMost,

    /// <summary>A fractional power, a logarithm or an essential singularity.</summary>
    Branch,

    /// <summary>It has no real value there.</summary>
    NotReal,

    /// <summary>Its exponents depend on a parameter, or could not be found.</summary>
    Unknown,
}

/// <summary>Ends a local expansion that cannot be a Laurent series.</summary>
internal sealed class SingularityException(Behaviour behaviour) : Exception("The formula has no Laurent series at the point.")
{
    public Behaviour Behaviour => behaviour;
}

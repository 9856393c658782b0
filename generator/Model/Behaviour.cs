namespace FourierRec.Generator.Model;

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

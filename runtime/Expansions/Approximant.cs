namespace FourierRec.Expansions;

/// <summary>What an expansion is made of.</summary>
/// <param name="Parts">The real part, then the imaginary part if there is one.</param>
/// <param name="Error">Relative to the function's size.</param>
/// <param name="Map">The map that their basis is placed in, if there is one.</param>
internal readonly record struct Approximant(Series[] Parts, double Error, VariableMap? Map = null);

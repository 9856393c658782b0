namespace FourierRec.Bases;

/// <summary>ψ_(n+1) = (A·t + B)·ψ_n − C·ψ_(n−1).</summary>
internal readonly record struct Step(double A, double B, double C);

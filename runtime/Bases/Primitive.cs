namespace FourierRec.Bases;

/// <summary>∫ψ_n dt = Up·ψ_(n+1) + Same·ψ_n + Down·ψ_(n−1), where any multiple of ψ_0 is left out.</summary>
internal readonly record struct Primitive(double Up, double Same = 0, double Down = 0);

namespace FourierRec.Internal;

/// <summary>A basis's numbers, with x = Origin + Scale·t. For generated code; outside the compatibility promise.</summary>
/// <param name="First">The family's first parameter (λ, α or a), or 0.</param>
/// <param name="Second">Jacobi's β, or 0.</param>
/// <param name="Origin">The image of t = 0.</param>
/// <param name="Scale">dx/dt.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly record struct Placement<T>(T First, T Second, T Origin, T Scale);

namespace FourierRec.Generator.Model;

// These mirror the runtime's Family, Endpoints and Scheme, value for value: the generator cannot reference the runtime.

internal enum FamilyKind
{
    ChebyshevT,
    ChebyshevU,
    Legendre,
    Gegenbauer,
    Jacobi,
    Laguerre,
    Hermite,
    HermiteE,
    Bessel,
    Taylor,
}

internal enum EndpointKind
{
    Automatic,
    Regular,
    Singular,
    SingularLeft,
    SingularRight,
}

internal enum SchemeKind
{
    Irreducible,
    LeftHorner,
    RightHorner,
}

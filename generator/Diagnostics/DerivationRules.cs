namespace FourierRec.Generator.Diagnostics;

/// <summary>What the derivation refuses.</summary>
internal static class DerivationRules
{
    public static readonly Rule ParameterOutOfDomain = new(200, "A parameter of the basis is outside its domain");
    public static readonly Rule NoNorm = new(201, "The family has no norm");
    public static readonly Rule EndpointsDoNotFit = new(202, "Endpoints does not fit the family");
    public static readonly Rule LeftHornerAtSingularEnds = new(203, "Left Horner evaluation needs regular ends");
    public static readonly Rule TooFewConditions = new(204, "There are fewer conditions than the order");
    public static readonly Rule OrderMayBeLower = new(205, "The search for the least order was cut short", Severity.Info);
}

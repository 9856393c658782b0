using Microsoft.CodeAnalysis;

namespace FourierRec.Generator.Read;

/// <summary>The runtime's attributes, by metadata name.</summary>
internal static class AttributeNames
{
    public const string Ode = "FourierRec.OdeAttribute";
    public const string Formula = "FourierRec.FormulaAttribute";
    public const string Basis = "FourierRec.BasisAttribute";
    public const string VerifyRecurrence = "FourierRec.VerifyRecurrenceAttribute";
    public const string VerifyCoefficients = "FourierRec.VerifyCoefficientsAttribute";
    public const string CoefficientTable = "FourierRec.CoefficientTableAttribute";
    public const string FindCoefficients = "FourierRec.FindCoefficientsAttribute";

    /// <summary>A type is read on behalf of the first of these that it has, so that it is read once.</summary>
    public static readonly IReadOnlyList<string> All =
    [
        Ode,
        Formula,
        Basis,
        VerifyRecurrence,
        VerifyCoefficients,
        CoefficientTable,
        FindCoefficients,
    ];

    public static bool Is(this AttributeData attribute, string name) =>
        attribute.AttributeClass
            is { ContainingType: null, ContainingNamespace: { ContainingNamespace.IsGlobalNamespace: true } space } type
        && name == space.Name + "." + type.Name;
}

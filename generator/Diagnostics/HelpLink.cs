namespace FourierRec.Generator.Diagnostics;

/// <summary>Where a rule is explained, relative to the root of the repository and of the package.</summary>
internal static class HelpLink
{
    // One page for each hundred of rule numbers.
    private static readonly string[] Pages = ["types", "equations", "derivation", "formulas", "tables", "claims"];

    public static string Of(Rule rule) => $"docs/diagnostics/{Pages[rule.Number / 100]}.md#{rule.Id.ToLowerInvariant()}";
}

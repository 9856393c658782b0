using System.Globalization;

namespace FourierRec.Generator.Diagnostics;

/// <summary>One kind of diagnostic, with its entry in docs/diagnostics.md.</summary>
internal sealed record Rule(int Number, string Title, Severity Severity = Severity.Error)
{
    public string Id => "FREC" + Number.ToString("000", CultureInfo.InvariantCulture);

    /// <summary>The exception that ends a stage with this diagnostic.</summary>
    public RefusalException At(Place place, string message) => new(new Finding(this, place, message));
}

internal enum Severity
{
    Error,
    Warning,
    Info,
}

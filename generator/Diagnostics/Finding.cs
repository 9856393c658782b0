namespace FourierRec.Generator.Diagnostics;

/// <summary>A diagnostic before it has a location in a source file. The message names the cause and says what to do.</summary>
internal sealed record Finding(Rule Rule, Place Place, string Message);

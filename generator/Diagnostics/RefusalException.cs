namespace FourierRec.Generator.Diagnostics;

/// <summary>Ends a stage that cannot go on. The pipeline reports the finding.</summary>
internal sealed class RefusalException(Finding finding) : Exception(finding.Message)
{
    public Finding Finding { get; } = finding;
}

using System.ComponentModel;

namespace FourierRec.Internal;

/// <summary>The cheapest method that a problem's shape allows. For generated code; outside the compatibility promise.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Sweep
{
    /// <summary>Only the general solver.</summary>
    None,

    /// <summary>Banded elimination, where there are as many conditions as analytic solutions.</summary>
    Banded,

    /// <summary>Miller's algorithm: as <see cref="Banded"/>, with one chain of three terms for each condition.</summary>
    Miller,
}

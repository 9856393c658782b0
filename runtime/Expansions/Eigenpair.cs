namespace FourierRec;

/// <summary>A real eigenvalue and its eigenfunction. Immutable, and safe to share between threads.</summary>
public sealed class Eigenpair
{
    internal Eigenpair(double value, Expansion function, double errorEstimate) =>
        (Value, Function, ErrorEstimate) = (value, function, errorEstimate);

    /// <summary>The eigenvalue.</summary>
    public double Value { get; }

    /// <summary>The eigenfunction. Its norm under the family's weight in t is 1, and its largest coefficient is positive.</summary>
    public Expansion Function { get; }

    /// <summary>An estimate of the absolute error of <see cref="Value"/>. The function has an estimate of its own.</summary>
    public double ErrorEstimate { get; }
}

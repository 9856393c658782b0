namespace FourierRec.Benchmarks;

/// <summary>A group of measurements. The program finds every subclass, so adding one takes only its file.</summary>
/// <param name="Name">Selects it on the command line.</param>
/// <param name="Rank">Its place in a full run.</param>
internal abstract record Section(string Name, string Title, int Rank = 5)
{
    public abstract void Run(Report report);
}

namespace FourierRec.Examples;

/// <summary>Holds each example to an answer that was found without FourierRec.</summary>
internal static class Check
{
    public static bool Failed { get; private set; }

    public static void That(bool holds, string what)
    {
        Console.WriteLine($"{(holds ? "ok    " : "FAILED")} {what}");
        Failed |= !holds;
    }

    public static void Errors(string what, IEnumerable<double> errors, double allowed)
    {
        double largest = errors.Select(Math.Abs).Aggregate(Math.Max);
        That(largest <= allowed, $"{what}: {largest:0.0e+0}");
    }

    public static IEnumerable<double> Grid(double from, double to, int steps = 1000) =>
        Enumerable.Range(0, steps + 1).Select(i => from + ((to - from) * i / steps));
}

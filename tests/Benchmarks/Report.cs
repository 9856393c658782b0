namespace FourierRec.Benchmarks;

/// <summary>Prints Markdown tables. A disagreement or a missing peer fails the run; a missed target is only shown.</summary>
internal sealed class Report
{
    public bool Failed { get; private set; }

    public static void Header(params string[] columns)
    {
        Row(columns);
        Row(Array.ConvertAll(columns, _ => "---"));
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static string Time(double seconds) =>
        seconds switch
        {
            < 1e-6 => $"{seconds * 1e9:G3} ns",
            < 1e-3 => $"{seconds * 1e6:G3} µs",
            < 1 => $"{seconds * 1e3:G3} ms",
            _ => $"{seconds:G3} s",
        };

    public static string Ratio(double ratio) => ratio < 100 ? $"{ratio:G3}×" : $"{ratio:N0}×";

    public static string Verdict(string target, bool met) => $"{target}, {(met ? "met" : "MISSED")}";

    public void Check(bool holds, string otherwise)
    {
        Failed |= !holds;
        Console.Write(holds ? "" : otherwise + "\n");
    }

    /// <summary>The largest difference relative to the largest entry, as a cell.</summary>
    public string Agreement(ReadOnlySpan<double> ours, ReadOnlySpan<double> theirs, double allowed)
    {
        double difference = 0,
            size = 0;
        for (int i = 0; i < ours.Length; i++)
        {
            (difference, size) = (Math.Max(difference, Math.Abs(ours[i] - theirs[i])), Math.Max(size, Math.Abs(theirs[i])));
        }

        bool agree = difference <= allowed * size;
        Failed |= !agree;
        return $"{difference / size:0.0e0}{(agree ? "" : " DISAGREE")}";
    }

    /// <summary>Runs a measurement, or says how to install the library that it lacks.</summary>
    public void Attempt(Action measurement)
    {
        try
        {
            measurement();
        }
        catch (DllNotFoundException missing)
        {
            Failed = true;
            Console.WriteLine($"Skipped: {missing.Message}");
        }
    }
}

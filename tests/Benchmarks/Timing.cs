using System.Diagnostics;

namespace FourierRec.Benchmarks;

/// <summary>Times rivals in turn and keeps each one's best burst, since other load on the machine only ever adds time.</summary>
internal static class Timing
{
    private const double WarmUp = 0.7,
        Burst = 0.0005;

    /// <summary>The seconds per call of each action.</summary>
    public static double[] Best(params Action[] actions) => Best(measurement: 1.5, actions);

    public static double[] Best(double measurement, params Action[] actions)
    {
        double[] best = Array.ConvertAll(actions, _ => double.MaxValue);
        foreach (double duration in (double[])[WarmUp, measurement])
        {
            int[] calls = Array.ConvertAll(best, seconds => (int)Math.Max(1, Burst / seconds));
            Array.Fill(best, double.MaxValue);
            var clock = Stopwatch.StartNew();
            for (int round = 0; round < 3 || clock.Elapsed.TotalSeconds < duration; round++)
            {
                for (int i = 0; i < actions.Length; i++)
                {
                    best[i] = Math.Min(best[i], Seconds(actions[i], calls[i]));
                }
            }
        }

        return best;
    }

    public static double Seconds(Action action, int calls = 1)
    {
        long start = Stopwatch.GetTimestamp();
        for (int call = 0; call < calls; call++)
        {
            action();
        }

        return (double)(Stopwatch.GetTimestamp() - start) / Stopwatch.Frequency / calls;
    }
}

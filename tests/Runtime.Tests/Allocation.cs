namespace FourierRec.Tests;

internal static class Allocation
{
    /// <summary>The bytes that a warm call allocates: the least of a few, since a collection may trim the array pool at any time.</summary>
    public static long OnceWarm(Action action) =>
        Enumerable
            .Range(0, 4)
            .Min(_ =>
            {
                long before = GC.GetAllocatedBytesForCurrentThread();
                action();
                return GC.GetAllocatedBytesForCurrentThread() - before;
            });
}

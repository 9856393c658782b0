namespace FourierRec.Numbers;

/// <summary>How the loops over lanes are to be compiled.</summary>
internal static class Jit
{
    /// <summary>
    /// Lanes cost nothing only once their operators are inlined. So a kernel skips the unoptimised tier, where it would
    /// run tens of times slower, and is never inlined itself, which would spend its caller's budget for inlining.
    /// </summary>
    public const MethodImplOptions Kernel = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
}

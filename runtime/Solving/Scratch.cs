namespace FourierRec.Solving;

/// <summary>
/// Working memory as a stack, one for each thread: <c>using Scratch.Scope scope = Scratch.Open()</c> gives back on exit
/// all that was taken since. Its chunks are kept for the next call, so a warm solve allocates nothing.
/// </summary>
internal sealed unsafe class Scratch
{
    private const long FirstChunk = 1 << 13,
        KeptWords = 1 << 23;

    [ThreadStatic]
    private static Scratch? current;

    private readonly List<long[]> chunks = [];
    private int chunk;
    private long used;
    private int depth;

    public static Scope Open() => new(current ??= new());

    /// <summary>Zeroed memory that lives until the innermost open scope closes.</summary>
    public static Block<T> Take<T>(int length)
        where T : unmanaged
    {
        Block<T> block = new((T*)current!.Reserve(((long)length * sizeof(T) + 7) / 8 + 1), length);
        block.Span.Clear();
        return block;
    }

    public static Block<T> Copy<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        Block<T> block = Take<T>(values.Length);
        values.CopyTo(block.Span);
        return block;
    }

    private long* Reserve(long words)
    {
        if (chunks.Count == 0 || used + words > chunks[chunk].Length)
        {
            (chunk, used) = (chunks.Count == 0 ? 0 : chunk + 1, 0);
            if (chunk == chunks.Count)
            {
                chunks.Add([]);
            }

            if (chunks[chunk].Length < words)
            {
                chunks[chunk] = GC.AllocateUninitializedArray<long>(
                    checked((int)Math.Max(words, FirstChunk << Math.Min(chunk, 5))),
                    pinned: true
                );
            }
        }

        // The chunk is pinned, so the pointer outlives the statement.
        fixed (long* start = &chunks[chunk][used])
        {
            used += words;
            return start;
        }
    }

    /// <summary>Lets go of what lies beyond 64 MiB, so that one huge problem does not burden the thread for good.</summary>
    private void Trim()
    {
        long words = 0;
        for (int i = 0; i < chunks.Count; i++)
        {
            words += chunks[i].Length;
            if (words > KeptWords)
            {
                chunks.RemoveRange(i, chunks.Count - i);
            }
        }
    }

    public ref struct Scope
    {
        private readonly Scratch scratch;
        private int chunk;
        private long used;

        internal Scope(Scratch scratch)
        {
            (this.scratch, chunk, used) = (scratch, scratch.chunk, scratch.used);
            scratch.depth++;
        }

        /// <summary>Leaves what has been taken so far to the enclosing scope.</summary>
        public void Keep() => (chunk, used) = (scratch.chunk, scratch.used);

        public readonly void Dispose()
        {
            (scratch.chunk, scratch.used) = (chunk, used);
            if (--scratch.depth == 0)
            {
                scratch.Trim();
            }
        }
    }
}

namespace FourierRec.Numbers;

/// <summary>A bounds-checked piece of <see cref="Scratch"/>. Unlike a span, it can be a field of an ordinary struct.</summary>
internal readonly unsafe struct Block<T>(T* start, int length)
    where T : unmanaged
{
    public int Length => length;

    public Span<T> Span => new(start, length);

    public ref T this[int index]
    {
        [MethodImpl(Jit.Inline)]
        get => ref Span[index];
    }

    /// <summary>Row <paramref name="index"/> of a matrix with <paramref name="width"/> columns.</summary>
    public Span<T> Row(int index, int width) => Span.Slice(index * width, width);

    public Block<T> First(int count) => new(start, Span[..count].Length);

    public Span<T>.Enumerator GetEnumerator() => Span.GetEnumerator();
}

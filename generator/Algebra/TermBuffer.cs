using System.Buffers;

namespace FourierRec.Generator.Algebra;

/// <summary>Collects the terms of a result in pooled memory, so that an operation allocates once, and no more than it needs.</summary>
internal struct TermBuffer(int capacity)
{
    /// <summary>From about this many terms, an array goes to the large object heap and costs the collector far more.</summary>
    private const int Long = 2000;

    public Term[] Terms { get; private set; } = ArrayPool<Term>.Shared.Rent(Math.Max(1, capacity));

    public int Count { get; private set; }

    /// <summary>Appends a term unless it is zero.</summary>
    public void Add(in Monomial monomial, Integer value)
    {
        if (Count == Terms.Length)
        {
            Grow();
        }

        if (!value.IsZero)
        {
            Terms[Count++] = new Term(monomial, value);
        }
    }

    /// <summary>Ends the use of the buffer.</summary>
    public readonly Term[] ToArray()
    {
        Work.Charge(12 + (Count * (Count < Long ? 1L : 8L)));
        var result = new Term[Count];
        Array.Copy(Terms, result, Count);
        Release();
        return result;
    }

    /// <summary>Ends the use of the buffer. One that is never released is simply collected.</summary>
    public readonly void Release()
    {
        Array.Clear(Terms, 0, Count);
        ArrayPool<Term>.Shared.Return(Terms);
    }

    private void Grow()
    {
        Work.Charge(Count * (Count < 100 * Long ? 1L : 64L));
        Term[] larger = ArrayPool<Term>.Shared.Rent(2 * Count);
        Array.Copy(Terms, larger, Count);
        Release();
        Terms = larger;
    }
}

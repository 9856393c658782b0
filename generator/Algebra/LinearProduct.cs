namespace FourierRec.Generator.Algebra;

/// <summary>A product of distinct linear factors to nonzero powers, positive or negative.</summary>
internal sealed class LinearProduct
{
    public static readonly LinearProduct One = new([]);

    private LinearProduct(LinearPower[] powers) => Powers = powers;

    /// <summary>In the order of <see cref="LinearFactor.Compare"/>.</summary>
    public LinearPower[] Powers { get; }

    public static LinearProduct operator *(LinearProduct a, LinearProduct b) =>
        a.Powers.Length == 0 ? b
        : b.Powers.Length == 0 ? a
        : Merge(a, b, (i, j) => i + j);

    public static LinearProduct operator /(LinearProduct a, LinearProduct b) => b.Powers.Length == 0 ? a : Merge(a, b, (i, j) => i - j);

    public static LinearProduct Of(LinearFactor factor, int power) => power == 0 ? One : new([new(factor, power)]);

    /// <summary>Each factor to the lower of its powers.</summary>
    public static LinearProduct Gcd(LinearProduct a, LinearProduct b) => Merge(a, b, Math.Min);

    /// <summary>Each factor of either, once.</summary>
    public static LinearProduct Union(LinearProduct a, LinearProduct b) => Merge(a, b, (_, _) => 1);

    public LinearProduct Where(Predicate<LinearPower> predicate) => new(Array.FindAll(Powers, predicate));

    public LinearProduct Shift(int step)
    {
        Work.Charge(8L * Powers.Length);
        LinearPower[] shifted = Array.ConvertAll(Powers, power => new LinearPower(power.Factor.Shift(step), power.Exponent));
        Array.Sort(shifted, (a, b) => LinearFactor.Compare(a.Factor, b.Factor));
        return new(shifted);
    }

    /// <summary>Multiplies by the factors of positive power, one at a time, which is cheaper than by their product.</summary>
    public Polynomial NumeratorTimes(Polynomial polynomial)
    {
        foreach (LinearPower power in Powers)
        {
            for (int i = 0; i < power.Exponent; i++)
            {
                polynomial *= power.Factor.Polynomial;
            }
        }

        return polynomial;
    }

    private static LinearProduct Merge(LinearProduct a, LinearProduct b, Func<int, int, int> combine)
    {
        LinearPower[] left = a.Powers,
            right = b.Powers,
            merged = new LinearPower[left.Length + right.Length];
        Work.Charge(merged.Length);
        int count = 0;
        for (int i = 0, j = 0; i < left.Length || j < right.Length; )
        {
            int order =
                i == left.Length ? 1
                : j == right.Length ? -1
                : LinearFactor.Compare(left[i].Factor, right[j].Factor);
            LinearPower? first = order <= 0 ? left[i++] : null,
                second = order >= 0 ? right[j++] : null;
            int exponent = combine(first?.Exponent ?? 0, second?.Exponent ?? 0);
            if (exponent != 0)
            {
                LinearPower known = first ?? second!;
                merged[count++] = known.Exponent == exponent ? known : new(known.Factor, exponent);
            }
        }

        Array.Resize(ref merged, count);
        return new(merged);
    }
}

internal sealed record LinearPower(LinearFactor Factor, int Exponent);

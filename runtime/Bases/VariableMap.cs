namespace FourierRec.Bases;

/// <summary>Between the user's x and a mapped basis's t = constant + factor·z^(power/root), where z = ±(x + offset).</summary>
internal readonly struct VariableMap
{
    /// <summary>Beyond this constant term, a quotient of linear terms is evaluated from its zero, so that nothing cancels.</summary>
    private const double LargestConstant = 4;

    private readonly double constant,
        factor,
        offset,
        zero,
        zeroRest;
    private readonly int side,
        power,
        root;

    public VariableMap(in Mapping<DoubleDouble> map, in Placement<DoubleDouble> place)
    {
        DoubleDouble middle = map.Factor / (place.Origin - map.Shift) - map.Offset;
        (constant, factor, offset) = (
            ((map.Shift - place.Origin) / place.Scale).Rough(),
            (map.Factor / place.Scale).Rough(),
            map.Offset.Rough()
        );
        (zero, zeroRest, side, power, root) = (middle.Hi.Value, middle.Lo.Value, map.Side, map.Power, map.Root);
        (From, To, Origin, Scale) = (map.From.Hi.Value, map.To.Hi.Value, place.Origin.Rough(), place.Scale.Rough());
    }

    public double From { get; }

    public double To { get; }

    /// <summary>The map's value at t = 0.</summary>
    public double Origin { get; }

    /// <summary>Its derivative in t.</summary>
    public double Scale { get; }

    /// <summary>Whether the map is finite and monotonic on the interval, and runs the way that the build assumed.</summary>
    public bool IsValid
    {
        get
        {
            double left = Z(From),
                right = Z(To);
            return From < To
                && Scale > 0
                && double.IsFinite(constant + factor)
                && (side == 0 || Math.Min(left, right) >= 0)
                && (power > 0 || Math.Sign(left) * Math.Sign(right) > 0);
        }
    }

    /// <summary>A bound on the rounding of <see cref="ToT(double)"/>.</summary>
    public double Rounding => Thresholds.Roundoff * (IsFromZero ? 4 : (Math.Abs(constant) + 1) * (3 + Math.Abs(power)));

    private bool IsFromZero => power == -1 && root == 1 && Math.Abs(constant) > LargestConstant;

    public double ToT(double x)
    {
        if (IsFromZero)
        {
            return constant * (x - zero - zeroRest) / Z(x);
        }

        double z = Z(x),
            size = root switch
            {
                1 => Arithmetic.Power<Real>(z, Math.Abs(power)).Value,
                2 => Arithmetic.Power<Real>(z, Math.Abs(power) / 2).Value * Math.Sqrt(z),
                _ => Math.Pow(z, Math.Abs((double)power / root)),
            };
        return constant + (power < 0 ? factor / size : factor * size);
    }

    /// <summary>The spans may be the same.</summary>
    public void ToT(ReadOnlySpan<double> x, Span<double> t)
    {
        for (int i = 0; i < x.Length; i++)
        {
            t[i] = ToT(x[i]);
        }
    }

    public double ToX(double t)
    {
        double raised = (t - constant) / factor,
            z = Math.CopySign(Math.Pow(Math.Abs(raised), (double)root / power), side == 0 ? raised : side);
        return raised == 0 && power < 0 ? (double.IsFinite(From) ? To : From) : z - offset;
    }

    private double Z(double x) => side < 0 ? -(x + offset) : x + offset;
}

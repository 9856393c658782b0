namespace FourierRec.Analysis;

/// <summary>Checks the arguments of generated members. Blocks come from the caller's scratch scope.</summary>
internal static class Arguments
{
    /// <summary>The parameters, of which each takes so many doubles, and the basis at them. A fault is laid at the user's parameter that causes it.</summary>
    public static Block<Wide> Checked<TProblem>(ReadOnlySpan<double> p, int parts, out PolynomialBasis basis)
        where TProblem : struct, IRecurrence
    {
        Block<Wide> values = Scratch.Take<Wide>(p.Length / parts);
        Span<DoubleDouble> reals = Scratch.Take<DoubleDouble>(values.Length).Span;
        for (int i = 0; i < values.Length; i++)
        {
            Complex value = new(p[i * parts], parts == 1 ? 0 : p[2 * i + 1]);
            (values[i], reals[i]) = Complex.IsFinite(value)
                ? (value.Widen(), value.Real)
                : throw new ArgumentOutOfRangeException(
                    TProblem.ParameterNames[i],
                    parts == 1 ? (object)value.Real : value,
                    "A parameter must be a finite number."
                );
        }

        Placement<DoubleDouble> place = TProblem.Basis<DoubleDouble>(reals);
        basis = new(
            TProblem.Family,
            place.First.Rough(),
            place.Second.Rough(),
            place.Origin.Rough(),
            place.Scale.Rough(),
            TProblem.Orthonormal
        );
        if (basis.Fault < 0)
        {
            return values;
        }

        double faulty = Entry(place, basis.Fault);
        for (int i = 0; i < reals.Length; i++)
        {
            reals[i] = 1.25 * reals[i] + 0.375;
            if (!Entry(TProblem.Basis<DoubleDouble>(reals), basis.Fault).Equals(faulty))
            {
                throw new ArgumentOutOfRangeException(TProblem.ParameterNames[i], values[i].Rough(), basis.Violation.Domain);
            }
        }

        throw new ArgumentOutOfRangeException(basis.Violation.Name, faulty, basis.Violation.Domain);
    }

    private static double Entry(in Placement<DoubleDouble> place, int index) =>
        (
            index switch
            {
                0 => place.First,
                1 => place.Second,
                2 => place.Origin,
                _ => place.Scale,
            }
        ).Rough();
}

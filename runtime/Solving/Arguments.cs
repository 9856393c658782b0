using System.Numerics;
using FourierRec.Bases;
using FourierRec.Internal;
using FourierRec.Numbers;

namespace FourierRec.Solving;

/// <summary>Checks the arguments of generated members. Blocks come from the caller's scratch scope.</summary>
internal static class Arguments
{
    public static Block<Complex> Finite<TProblem>(ReadOnlySpan<double> p)
        where TProblem : struct, IRecurrence
    {
        Block<Complex> values = Scratch.Take<Complex>(p.Length);
        for (int i = 0; i < p.Length; i++)
        {
            values[i] = double.IsFinite(p[i]) ? p[i] : throw NotFinite(TProblem.ParameterNames[i], p[i]);
        }

        return values;
    }

    public static Block<Complex> Finite<TProblem>(ReadOnlySpan<Complex> p)
        where TProblem : struct, IRecurrence
    {
        for (int i = 0; i < p.Length; i++)
        {
            if (!Complex.IsFinite(p[i]))
            {
                throw NotFinite(TProblem.ParameterNames[i], p[i]);
            }
        }

        return Scratch.Copy(p);
    }

    public static Block<T> As<T>(Block<Complex> p)
        where T : unmanaged, IField<T>, IScalar<T>
    {
        Block<T> values = Scratch.Take<T>(p.Length);
        for (int i = 0; i < p.Length; i++)
        {
            values[i] = T.From(p[i].Widen());
        }

        return values;
    }

    /// <summary>The basis at these parameters. A fault in it is laid at the user's parameter that causes it.</summary>
    public static PolynomialBasis Basis<TProblem>(Block<Complex> p)
        where TProblem : struct, IRecurrence
    {
        Block<DoubleDouble> values = As<DoubleDouble>(p);
        Placement<DoubleDouble> place = TProblem.Basis<DoubleDouble>(values.Span);
        try
        {
            return new(TProblem.Family, place.First.Hi, place.Second.Hi, place.Origin.Hi, place.Scale.Hi, TProblem.Orthonormal);
        }
        catch (ArgumentOutOfRangeException fault)
        {
            for (int i = 0; i < p.Length; i++)
            {
                values[i] = 1.25 * values[i] + 0.375;
                if (!Entry(TProblem.Basis<DoubleDouble>(values.Span), fault.ParamName).Equals(Entry(place, fault.ParamName)))
                {
                    string reason = fault.Message[..(fault.Message.LastIndexOf(". (", StringComparison.Ordinal) + 1)];
                    throw new ArgumentOutOfRangeException(
                        TProblem.ParameterNames[i],
                        p[i].Real,
                        reason.Length > 0 ? reason : fault.Message
                    );
                }
            }

            throw;
        }
    }

    private static double Entry(Placement<DoubleDouble> place, string? name) =>
        name switch
        {
            "origin" => place.Origin.Hi,
            "scale" => place.Scale.Hi,
            "beta" => place.Second.Hi,
            _ => place.First.Hi,
        };

    private static ArgumentOutOfRangeException NotFinite(string name, object value) =>
        new(name, value, "A parameter must be a finite number.");
}

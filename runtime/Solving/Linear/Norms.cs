using FourierRec.Bases;
using FourierRec.Numbers;

namespace FourierRec.Solving.Linear;

/// <summary>The norms ‖ψ_0‖, ‖ψ_1‖, … in turn, to a double's precision at any degree, as Mantissa·2^Exponent.</summary>
internal struct Norms
{
    private readonly MonicFamily<DoubleDouble> family;
    private DoubleDouble square;
    private int n;

    public Norms(in PolynomialBasis basis)
    {
        family = MonicFamily<DoubleDouble>.Of(basis.Family, basis.First, basis.Second);
        Exponent = (int)(basis.LogNormOfOne / Math.Log(2));
        square = Math.Exp(2 * (basis.LogNormOfOne - Exponent * Math.Log(2)));
    }

    public readonly double Mantissa => Math.Sqrt(square.Hi);

    public int Exponent { get; private set; }

    /// <summary>
    /// Exponents e_n for which ψ_n/2^(e_n) has a size near 1: its norm, or for Taylor and Bessel its values on a circle of
    /// radius 2^<paramref name="radiusBits"/>. The solver's unknowns are c_n·2^(e_n), a scaling that rounds nothing.
    /// </summary>
    public static Block<int> Exponents(in PolynomialBasis basis, int radiusBits, int length)
    {
        Block<int> exponents = Scratch.Take<int>(length);
        MonicFamily<Real> family = MonicFamily<Real>.Of(basis.Family, basis.First, basis.Second);
        double size = 1;
        for (int n = 1, exponent = 0; n < length && basis.Family is not (Family.ChebyshevT or Family.ChebyshevU); n++)
        {
            size *=
                Math.Abs(family.Lead(n - 1).Value)
                * (basis.Support == Support.None ? Binary.Scale(1, radiusBits) : Math.Sqrt(family.Step(n).C.Value));
            int shift = Binary.Normaliser(Binary.Bits(size) + 0.5);
            (size, exponent) = (Binary.Scale(size, shift), Math.Clamp(exponent - shift, -Limits.Exponent, Limits.Exponent));
            exponents[n] = basis.Family == Family.Bessel ? Math.Max(exponent, 0) : exponent;
        }

        return exponents;
    }

    public void Advance()
    {
        DoubleDouble lead = family.Lead(n);
        int scale = Binary.Normaliser(lead.Bits);
        square *= lead.Scale(scale) * lead.Scale(scale) * family.Step(++n).C;
        int shift = Binary.Normaliser(square.Bits) / 2;
        (square, Exponent) = (square.Scale(2 * shift), Exponent - shift - scale);
    }
}

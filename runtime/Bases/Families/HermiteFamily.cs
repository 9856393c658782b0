namespace FourierRec.Bases.Families;

/// <summary>The polynomials with weight exp(−rate·t²/2): H_n for a rate of 2, and He_n for 1.</summary>
internal sealed class HermiteFamily(double rate) : PolynomialFamily(Support.Line)
{
    public override Step Step(double n, double a, double b) => new(rate, 0, rate * n);

    public override Primitive Primitive(double n, double a, double b) => new(1 / (rate * (n + 1)));

    public override double LogMass(double a, double b) => Math.Log(2 * Math.PI / rate) / 2;

    public override double DerivativeBound(double degree, double a) => Math.Sqrt(rate * degree);
}

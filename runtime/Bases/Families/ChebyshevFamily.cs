namespace FourierRec.Bases.Families;

/// <summary>T_n, with weight (1 − t²)^(−1/2).</summary>
internal sealed class ChebyshevFamily() : PolynomialFamily(Support.Interval)
{
    public override Step Step(double n, double a, double b) => n == 0 ? new(1, 0, 0) : new(2, 0, 1);

    public override Primitive Primitive(double n, double a, double b) =>
        n == 0 ? new(1) : new(0.5 / (n + 1), 0, n == 1 ? 0 : -0.5 / (n - 1));

    public override double LogMass(double a, double b) => Math.Log(Math.PI);
}

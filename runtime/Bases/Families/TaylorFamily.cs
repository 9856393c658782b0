namespace FourierRec.Bases.Families;

/// <summary>The powers t^n.</summary>
internal sealed class TaylorFamily() : PolynomialFamily(Support.None)
{
    public override Step Step(double n, double a, double b) => new(1, 0, 0);

    public override Primitive Primitive(double n, double a, double b) => new(1 / (n + 1));
}

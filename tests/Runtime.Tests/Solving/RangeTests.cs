using System.Numerics;
using FourierRec.Tests.Solving.Declared;
using static FourierRec.Tests.Solving.Expect;

namespace FourierRec.Tests.Solving;

/// <summary>Extreme sizes and parameters, bad arguments, memory and threads.</summary>
public partial class RangeTests
{
    [Fact]
    public void AMillionCoefficients()
    {
        // The coefficients of 1/(z − x) are 2·(z − √(z² − 1))^n/√(z² − 1), and z = cosh(h).
        double h = 2 * Math.Asinh(1.0 / 4096);
        Close(2 * Math.Exp(-h * 999_999) / Math.Sinh(h), Pole.Coefficients(1_000_000, 1 + Math.ScaleB(1, -23))[^1], 1e-12);
        Assert.Equal(0, ExpLarge.Coefficients(1_000_000, 50.0)[^1]);
    }

    [Fact]
    public void ExtremeBasisParameters()
    {
        Value(ExpGegenbauer.Expand(a: 1, lambda: 1e-200), 1, Math.E);
        Value(ExpGegenbauer.Expand(a: 10, lambda: 100), 1, Math.Exp(10));
        Value(ExpJacobi.Expand(a: 3, alpha: 300, beta: -0.999999), 1, Math.Exp(3));
        Value(ExpJacobi.Expand(a: 3, alpha: -1 + 1e-6, beta: -1 + 1e-7), 0.5, Math.Exp(1.5), 1e-11);
        Value(WideLaguerre.Expand(200.0), 200, Math.Exp(-2), 1e-12);
        Value(CosHermiteOrthonormal.Expand(100.0), 1, Math.Cos(100), 1e-12);
    }

    [Fact]
    public void ExtremeRatesAndValues()
    {
        Close(1e-300, Exp.Coefficients(4, new Complex(1e-300, 0))[1].Real);
        Value(Binomial.Expand(k: 1e-10, m: 57), 1, 1 + 57e-10 + 1596e-20);
        Close(1e18 / 6, ExpTaylor.Coefficients(4, 1e6)[3]);
        Value(Scaled.Expand(a: 3, b: -1, v: 1e-290), 0, 1e-290);
        Value(Scaled.Expand(a: 0, b: 1e-200, v: 1e300), 0, 1e300);
        Refusal("does not converge", () => Cos.Expand(1e9));
        Refusal("not a finite number", () => Cos.Expand(1e200));
    }

    [Fact]
    public void ExpandRefusesASeriesThatDoublesCannotHoldOrSum()
    {
        Refusal("Orthonormal", () => ExpHermite.Expand(30.0));
        Refusal("|t| ≤ 1", () => Geometric.Expand());
        Close(Math.Pow(2, 1000), Geometric.Coefficients(1001)[1000]);
        Refusal("overflows", () => Geometric.Coefficients(1100));
    }

    [Fact]
    public void BadArgumentsAreNamed()
    {
        Assert.Throws<ArgumentOutOfRangeException>("a", () => Exp.Expand(double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("a", () => Exp.Coefficients(3, new Complex(0, double.PositiveInfinity)));
        Assert.Throws<ArgumentOutOfRangeException>("L", () => BesselJ0.Coefficients(3, 0.0));
        Assert.Throws<ArgumentOutOfRangeException>("b", () => ExpBessel.Expand(a: 1, b: -2));
        Assert.Throws<ArgumentOutOfRangeException>("tolerance", () => Exp.Expand(1.0, tolerance: 0));
        Assert.Throws<ArgumentOutOfRangeException>("n", () => Exp.Row(-1, new double[3], 1.0));
        Assert.Throws<ArgumentException>("row", () => Exp.Row(0, new double[2], 1.0));
    }

    [Fact]
    public void TheSpanOverloadsAllocateNothingOnceWarm()
    {
        (double[] real, Complex[] complex) = (new double[300], new Complex[300]);
        void Solve()
        {
            ExpLarge.Coefficients(real, 100.0);
            Arccos.Coefficients(real);
            ExpJacobi.Coefficients(complex, new Complex(1, 2), 0.3, 0.4);
        }

        Solve();
        Solve();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Solve();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void ThreadsDoNotDisturbEachOther()
    {
        static double[] Solve(int i) => ExpLegendre.Expand(0.7 * i).Coefficients.ToArray();
        Assert.Equal(
            Enumerable.Range(0, 64).Select(Solve),
            Enumerable.Range(0, 64).AsParallel().AsOrdered().WithDegreeOfParallelism(8).Select(Solve)
        );
    }

    [Ode("(z - x)*y = 1"), Basis(Family.ChebyshevT)]
    private static partial class Pole;

    [Ode("100*y' + y = 0", Conditions = "y(0) = 1"), Basis(Family.Laguerre, "alpha", Orthonormal = true)]
    private static partial class WideLaguerre;

    [Ode("y' = y", Conditions = "y(0) = v"), Basis(Family.ChebyshevT, Interval = "[a, b]")]
    private static partial class Scaled;

    [Ode("(1 + k*x)*y' = m*k*y", Conditions = "y(0) = 1"), Basis(Family.Legendre)]
    private static partial class Binomial;

    [Ode("(1 - 2*x)*y = 1"), Basis(Family.Taylor)]
    private static partial class Geometric;
}

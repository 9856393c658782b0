using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;
using static FourierRec.Tests.Parse.Declarations;

namespace FourierRec.Tests.Parse;

/// <summary>The marks « and » show what the diagnostic underlines.</summary>
public class RefusalTests
{
    [Theory]
    [InlineData(100, " \n")]
    [InlineData(101, "y' = y «+»")]
    [InlineData(101, "y' = «*» y")]
    [InlineData(101, "y' = y «=» 0")]
    [InlineData(101, "y' = y«,» y(0) = 1")]
    [InlineData(101, "y' «<» y")]
    [InlineData(101, "y' «!»= y")]
    [InlineData(101, "y' = «|»x|*y")]
    [InlineData(101, "\uFEFF𝑦″ = «😀»")]
    [InlineData(101, "«ÿ» + y = 0")]
    [InlineData(101, @"«\ddot»{y} + y = 0")]
    [InlineData(101, @"y' = \alpha «\int» y")]
    [InlineData(101, "y' = 1«_»000*y")]
    [InlineData(101, "y' = x«.»y")]
    [InlineData(102, "«(»1 - x*y' = y")]
    [InlineData(102, "y' = (1 - x«]»*y")]
    [InlineData(102, "y' = x«)»")]
    [InlineData(103, "y' = «0,5»*y")]
    [InlineData(103, "y' = a(«0,5» + x)*y")]
    [InlineData(104, "y' = 1/«2x» y")]
    [InlineData(104, "y' = a/«(1 - x)(1 + x)»")]
    [InlineData(104, @"y' = 1/«2\pi»")]
    [InlineData(104, "y' = «x 2»")]
    [InlineData(104, "y' = «1 000»*y")]
    [InlineData(104, "y' = «1.2.3»")]
    [InlineData(104, "y' = «2½»")]
    [InlineData(104, "y' = «0x10»*y")]
    [InlineData(104, "y' = «1.5d0»*y")]
    [InlineData(104, "y' = «y(x - 1)»")]
    [InlineData(104, "«y'(1 - x^2)» = y")]
    [InlineData(104, "y' = «y(0)»")]
    [InlineData(104, "«d^2y/dx» = y")]
    [InlineData(104, "«d/dx» (1 - x^2) y' = y")]
    [InlineData(104, "y' «-\n-» y")]
    [InlineData(105, "y^(«k») = y")]
    [InlineData(105, "diff(y(x), x$«1.5») = y(x)")]
    [InlineData(105, "diff(y(x), x, «t») = y(x)")]
    [InlineData(105, "«y'(x, t)» = 1")]
    [InlineData(106, "y' = «(1 + x + a)^1000000»*y")]
    [InlineData(106, "y' = «1e999999999999»")]
    [InlineData(106, "y' = «(9^999)^999»")]
    [InlineData(106, "y^(«101») = y")]
    [InlineData(106, "«(D@@99999999999)(y)»(x) = 1")]
    [InlineData(106, "y' = (1 + x + a + b + c)^900")]
    [InlineData(110, "x = 1")]
    [InlineData(110, "y' - y' = x")]
    [InlineData(111, "y' = «z»'")]
    [InlineData(111, "y' = «(a + b)'»*y")]
    [InlineData(112, "w'' = «z»*w")]
    [InlineData(112, "x'' = «t»*x")]
    [InlineData(112, "y'(t) = y(«x»)")]
    [InlineData(113, "y'' + «q(x)»*y = 0")]
    [InlineData(113, "y''[x] + «a[1]» y[x] == 0")]
    [InlineData(113, "y' = «f(x, y)»")]
    [InlineData(113, "y' = «f(y)»")]
    [InlineData(113, "y' = «q(-x)»*y")]
    [InlineData(114, "y'' + «sin(x)»*y = 0")]
    [InlineData(114, "y'' + y*«cos x» = y")]
    [InlineData(114, "y' = «gamma(x - 1)»*y")]
    [InlineData(114, "y' = «gamma(a + 1)»*y")]
    [InlineData(114, "y' = «abs(x - 1)»*y")]
    [InlineData(115, "y'' = «xy»")]
    [InlineData(115, "y'' = «yx»")]
    [InlineData(115, "«xy»'' + y' + xy = 0")]
    [InlineData(115, "«xy»' = 1")]
    [InlineData(115, "«xy» = 1")]
    [InlineData(115, "y'' = 2«axy»")]
    [InlineData(115, "y'' = «omegaxy»")]
    [InlineData(115, "f''(t) = «tf»")]
    [InlineData(113, "f''(t) = «tf(t)»")]
    [InlineData(115, "«epsy»'' + y = 0")]
    [InlineData(115, "eps*y' = «epsy»")]
    [InlineData(115, "y' = «y2»")]
    [InlineData(115, "x(1 - x)y'' + (c - (a + b + 1)x)y' - «aby» = 0")]
    [InlineData(115, "y'' + (a + b)y' + «ab» y = 0")]
    [InlineData(104, "y' = 1/«2y»")]
    [InlineData(104, "y' = «1.5x10»^3 y")]
    [InlineData(104, "y'' + y = 1    «(3.2)»")]
    [InlineData(104, "y'' + y = 0 «for» all x")]
    [InlineData(115, @"\frac{«\mathrm{d}»(x y)}{\mathrm{d}x} = y")]
    [InlineData(115, "«d»*y/(d*x) = y")]
    [InlineData(104, "(x*y')'«(x)» = y")]
    [InlineData(104, "y' = «0.5f»*y")]
    [InlineData(115, "y' = «ay»")]
    [InlineData(115, "«ay»'' + by' + cy = 0")]
    [InlineData(115, "y' = (b - «ax»)y")]
    [InlineData(115, "(1 − «x2»)y'' = y")]
    [InlineData(115, "«y00» + y = 0")]
    [InlineData(115, "«y_xx» + y = 0")]
    [InlineData(115, "«D2y» + y = 0")]
    [InlineData(115, "(«D»^2 + 1)y = 0")]
    [InlineData(115, "d(x*y)/«dx» = y")]
    [InlineData(115, "y' = «sinx»*y")]
    [InlineData(115, "y' = «λ»*y + lambda")]
    [InlineData(115, "y' = «х»*y")]
    [InlineData(120, "y' = «y^2»")]
    [InlineData(120, "y' = «y**(2)»")]
    [InlineData(120, "y' = «y²»")]
    [InlineData(120, "«y*y'» = 1")]
    [InlineData(120, "y' = «x/y»")]
    [InlineData(120, "y' = «(1 + y)(1 - y)»")]
    [InlineData(120, "y'' = «sin(y)»")]
    [InlineData(121, "y' = «x^m»*y")]
    [InlineData(121, "y' = «√x» y")]
    [InlineData(121, "y' = «e^x»*y")]
    [InlineData(122, "y' = y/«(1 - 1)»")]
    [InlineData(122, "y' = «(x - x)»^-1")]
    [InlineData(122, "y' = «(-1)^(1/2)»*y")]
    public void Equation(int rule, string marked) => AssertRefused(rule, marked, Field.Equation, Ode);

    [Theory]
    [InlineData(101, "«x^2 + y» = 1")]
    [InlineData(101, "y = x + «y»")]
    [InlineData(104, "«sin» 2x")]
    [InlineData(104, "«sin^-1»(x)")]
    [InlineData(104, "e^«2x»")]
    [InlineData(104, "«EllipticK»[x]")]
    [InlineData(105, "«BesselJ(x)»")]
    [InlineData(105, "hypergeom«(a, b, x)»")]
    [InlineData(112, "exp(«t»)")]
    [InlineData(113, "«AngerJ(0, x)»")]
    [InlineData(113, "«Zeta[2 x]»")]
    [InlineData(113, "«J0(2*x)»")]
    [InlineData(113, "«struve(2*x)»")]
    [InlineData(115, "2*exp(«ax»)")]
    [InlineData(115, "«xexp»(1 - x)")]
    public void Formula(int rule, string marked) =>
        AssertRefused(rule, marked, Field.Equation, text => Ode(text) with { IsFormula = true });

    [Theory]
    [InlineData(101, "y(0) «>» 1")]
    [InlineData(103, "y(0) = «0,5», y(1) = 1")]
    [InlineData(103, "y(«0,5») = 1")]
    [InlineData(103, "«0,5»*y(0) = 1")]
    [InlineData(104, "y(0) = «1 y'(0)» = 0")]
    [InlineData(104, "y(0) = «1 - y'(0)» = 0")]
    [InlineData(113, "«f(0)» = 1")]
    [InlineData(113, "y(0) = «g(-1/2)»")]
    [InlineData(115, "y(«∞») = 0")]
    [InlineData(120, "«y(0)*y(1)» = 1")]
    [InlineData(122, "y(0) = a*«sqrt(-1)»")]
    [InlineData(122, "y(0) = «log(0)»")]
    [InlineData(122, "y(0) = «gamma(-2)»")]
    [InlineData(122, "y(0) = «(-1)!»")]
    [InlineData(122, "y(0) = «tan(pi/2)»")]
    [InlineData(122, "y(0) = a/«0»")]
    [InlineData(122, "y(0)/«sin(pi)» = 1")]
    [InlineData(122, "y(«arccos(2)») = 1")]
    [InlineData(123, "y(«x») = 1")]
    [InlineData(123, "y(0) = «x»")]
    [InlineData(123, "y(«y(0)») = 1")]
    [InlineData(124, "y(0) = «floor(a)»")]
    [InlineData(130, "«y(0)»")]
    [InlineData(130, "y(0) = 1, «a = 2»")]
    [InlineData(130, "«y'» = 1")]
    [InlineData(130, "«f'(0)» = 1")]
    [InlineData(130, "coefficient(«-1») = 1")]
    [InlineData(130, "coefficient(«k») = 1")]
    public void Conditions(int rule, string marked) =>
        AssertRefused(rule, marked, Field.Conditions, text => Ode("y'' = y") with { Conditions = text });

    [Theory]
    [InlineData(100, "")]
    [InlineData(115, "[0, «inf»)")]
    [InlineData(123, "[0, «x»]")]
    [InlineData(142, "[«1, 1»]")]
    [InlineData(142, "[«L, L»]")]
    [InlineData(142, "[«a, a - 1»]")]
    [InlineData(142, "[«pi, 3»]")]
    [InlineData(142, "[«0, sin(pi)»]")]
    [InlineData(142, "[0, 1,5]")]
    [InlineData(142, "1")]
    public void Interval(int rule, string marked) =>
        AssertRefused(rule, marked, Field.Interval, text => new("y' = y", new(FamilyKind.Legendre, Interval: text)));

    [Theory]
    [InlineData(117, "a, «a»")]
    [InlineData(117, "a «=» 1")]
    [InlineData(117, "a, «x»")]
    [InlineData(117, "a, «y»")]
    [InlineData(117, "a, «pi»")]
    public void Parameters(int rule, string marked) =>
        AssertRefused(rule, marked, Field.Parameters, text => Ode("y' = a*y") with { Parameters = text });

    [Fact]
    public void OtherOptions()
    {
        AssertRefused(116, "y' = «b»*y", Field.Equation, text => Ode(text) with { Parameters = "a" });
        AssertRefused(104, "y(0) = «gamma»(1/2)", Field.Conditions, text =>
            Ode("y' = gamma*y") with
            {
                Parameters = "gamma",
                Conditions = text,
            }
        );
        AssertRefused(112, "y'(«t») = 1", Field.Equation, text => Ode(text) with { Variable = "s" });
        AssertRefused(117, "«a»", Field.Index, text => Ode("y' = a*y") with { Index = text });
        AssertRefused(117, "s t", Field.Variable, text => Ode("y' = y") with { Variable = text });
        AssertRefused(140, "1", Field.Family, text => new("y' = y", new(FamilyKind.Jacobi, new([text]))));
        AssertRefused(140, "1", Field.BasisParameter, text => new("y' = y", new(FamilyKind.Hermite, new([text]))));
        AssertRefused(141, "[0, 1]", Field.Interval, text => new("y' = y", new(FamilyKind.Hermite, Interval: text)));
        AssertRefused(141, "2", Field.Scale, text => new("y' = y", new(FamilyKind.Legendre, Scale: text)));
        AssertRefused(142, "«s - s»", Field.Scale, text => new("y' = y", new(FamilyKind.Taylor, Scale: text)));
    }
}

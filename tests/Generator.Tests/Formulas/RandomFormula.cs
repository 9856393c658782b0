using System.Numerics;

namespace FourierRec.Tests.Formulas;

/// <summary>
/// A seeded formula with a basis in which it has an expansion at all the parameters that <see cref="Draw"/> gives: a rate k, a second
/// rate w, a place m, a degree or order v, and the size c of one term.
/// </summary>
internal sealed record RandomFormula(string Text, string Basis, double From, double To, double MostRate, bool MayBeSingular)
{
    // In these, u runs from 0 to 1.
    // csharpier-ignore
    private static readonly string[] Entire =
    [
        "exp(-k*u)", "sin(k*u)", "cos(k*u + m)", "sinh(k*u/10)", "cosh(k*(u - m)/10)", "expm1(-k*u)", "exp(-k^2*(u - m)^2)", "erf(k*(u - m))",
        "erfc(k*(u - m))", "erfi(3*m*u)", "dawson(k*(u - m))", "SinIntegral(k*u)", "AiryAi(k*(u - m))", "AiryBi(-k*u)", "BesselJ(0, k*u)",
        "BesselI(1, k*u/5)", "hypergeom([v], [3/2], -k*u)", "LaguerreL(v, 1, k*u/10)", "HermiteH(v, u)", "(u - m)^3", "2^(m*u)",
        "FresnelS(k*u/10)", "FresnelC(k*(u - m)/10)", "SinhIntegral(k*u/10)", "StruveH(1, k*u)", "StruveL(0, k*u/10)", "SphericalBesselJ(2, k*u)",
        "ParabolicCylinderD(v, 4*(u - m))", "EulerGamma()*u",
    ],
    Smooth =
    [
        .. Entire, "arctan(k*(u - m))", "arcsinh(k*(u - m))", "log(u + 1/k)", "log1p(k*u)", "(u + 1/k)^v", "1/(1 + k^2*(u - m)^2)", "sqrt(1 + k*u)",
        "BesselJ(v, 1 + k*u)", "BesselY(1, 1 + k*u)", "BesselK(0, 1/2 + k*u)", "EllipticK(m*u)", "EllipticE(m*u)",
        "hypergeom([1/2, 1], [v + 1], -k*u)", "ChebyshevT(v, u)", "ChebyshevU(v, u)", "LegendreP(v, u)", "GegenbauerC(v, 3/2, u)",
        "JacobiP(v, 1, 2, u)", "arcsin(m*u)", "arccos(m*u)", "arctanh(m*u)", "arccosh(1 + 1/k + u)",
        "ExpIntegralEi(1 + k*u/4)", "ExpIntegralE1(1 + k*u)", "ExpIntegralE(v, 2 + k*u)", "CosIntegral(1 + k*u)", "CoshIntegral(1 + k*u/10)",
        "PolyLog(2, m*u)", "GammaLower(v, 1 + k*u)", "GammaUpper(v, 1 + k*u)", "KummerU(v, 1/2, 2 + k*u)",
    ],
    Singular =
    [
        "sqrt(u)*exp(-k*u)", "erf(sqrt(10*k*u))", "u*log(u)", "sqrt(u)*log(u)", "arccos(u)", "BesselJ(v, k*u)", "sqrt(1 - u)",
        "(3*k*u)^v*exp(-3*k*u)/gamma(v + 1)", "u^v", "sin(k*u)*(1 - u)^(3/2)",
        "abs(u - m)^3", "sign(u - m)*(u - m)^2*exp(u)", "Heaviside(u - m)*abs(u - m)^(5/2)", "max(u - m, 0)^2", "min(u, m)^2 - 2*m*min(u, m)",
    ],
    Plain = ["1", "u^2", "exp(-w*u)", "cos(w*u)", "exp(-w^2*(u - 1/3)^2)", "sin(w*u)"],
    Inner = ["u", "u", "u", "u", "u^2", "(2*u/(1 + u))", "(sqrt(1 + 3*u) - 1)"],
    OnLine = ["exp(-k*(x - m)^2)", "cos(k*x + m)", "erf(k*(x - m))", "exp(m*x)", "x^3 - m", "BesselJ(0, k*x)", "dawson(k*x)", "sin(k*x)/x", "1/(4 + x^2)"],
    OnHalfLine = ["exp(-k*x)", "cos(m*x)", "BesselJ(0, 2*sqrt(k*x))", "x^2*exp(-k*x)", "erfc(k*x/4)", "1/(3 + x)", "log(4 + x)", "hypergeom([v], [3/2], -k*x)"],
    Families = ["ChebyshevT", "ChebyshevT", "Legendre", "ChebyshevU", "Gegenbauer, \"3/2\"", "Jacobi, \"1/2\", \"-1/3\"", "Legendre, Orthonormal = true"];

    public bool IsWeighted => Basis.Contains("Hermite", StringComparison.Ordinal) || Basis.Contains("Laguerre", StringComparison.Ordinal);

    public static RandomFormula Of(int seed)
    {
        var random = new Random(seed);
        string Any(string[] choices) => choices[random.Next(choices.Length)];
        string Combined(string f, string[] others) =>
            random.Next(7) switch
            {
                0 => f,
                1 => $"({f})*({Any(others)})",
                2 => $"{f} + c*({Any(others)})",
                3 => $"c*({f}) - ({Any(others)})",
                4 => $"(1 + c*({f}))*({Any(others)})",
                5 => $"{f} + 1/100 + c*({Any(others)})",
                _ => $"({f})^2",
            };

        int kind = random.Next(12),
            length = (int)Math.Pow(400, random.NextDouble());
        string Placed(string text, string u) => System.Text.RegularExpressions.Regex.Replace(text, @"\bu\b", u);
        return kind switch
        {
            0 => new(
                Combined(Any(OnLine), ["1", "cos(w*x)", "exp(-w*x^2/4)"]),
                Any(["Hermite", "HermiteE"]) + ", Orthonormal = true",
                -5,
                5,
                3,
                false
            ),
            1 => new(Combined(Any(OnHalfLine), ["1", "exp(-w*x)", "x"]), "Laguerre, " + Any(["\"0\"", "\"3/2\""]), 0, 20, 3, false),
            2 => new(Placed(Combined(Any(Entire), Plain), "((x + 1)/2)"), Any(["Taylor", "Bessel, \"2\""]), -1, 1, 2, false),
            3 or 4 => new(
                Placed(Combined(Any(Singular), Plain), $"(x/{length})"),
                $"{Any(Families[..3])}, Interval = \"[0, {length}]\"",
                0,
                length,
                100,
                true
            ),
            5 or 6 => new(Placed(Combined(Any(Smooth), Plain), "((x + 1)/2)"), Any(Families), -1, 1, 100, false),
            _ => new(
                Placed(Combined(Placed(Any(Smooth), Any(Inner)), Plain), $"(x/{length})"),
                $"{Any(Families)}, Interval = \"[0, {length}]\"",
                0,
                length,
                100,
                false
            ),
        };
    }

    public Dictionary<string, Complex> Draw(Random random)
    {
        double Between(double from, double to) => from * Math.Pow(to / from, random.NextDouble());
        double Rate() => random.Next(6) == 0 ? Math.Ceiling(Between(0.5, MostRate)) : Between(0.1, MostRate);
        return new()
        {
            ["k"] = Rate(),
            ["w"] = Rate(),
            ["m"] = random.Next(8) == 0 ? 0.5 : 0.02 + (0.93 * random.NextDouble()),
            ["v"] = random.Next(3) == 0 ? random.Next(1, 12) : Between(0.5, 12),
            ["c"] = ((2 * random.Next(2)) - 1) * Between(1e-12, 1e3),
            ["tolerance"] = MayBeSingular ? 1e-3 : 2.3e-16,
        };
    }
}

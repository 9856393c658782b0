using FourierRec.Generator.Model;
using FourierRec.Generator.Parse;

namespace FourierRec.Generator.Formulas;

/// <summary>The functions that a formula may apply to the variable. The forms are from the DLMF.</summary>
internal static class Catalogue
{
    // J and I of order −n are ± those of order n, whose series has no pole in its parameter.
    private const string Mu = "ifnatural(-nu, -nu, nu)";

    // Where z is large, erf and Ai are far smaller than the terms of their power series.
    private const string FarErfc = "exp(-z^2)/(z*sqrt(pi))*hypergeom([1, 1/2], [], -1/z^2)";
    private const string NearErf = "2*z/sqrt(pi)*exp(-z^2)*hypergeom([1], [3/2], z^2)";
    private const string FarAi = "exp(-2/3*z^(3/2))/(2*sqrt(pi)*z^(1/4))*hypergeom([1/6, 5/6], [], -3/(4*z^(3/2)))";
    private const string EvenAiry = "hypergeom([], [2/3], z^3/9)/(3^(2/3)*gamma(2/3))";
    private const string OddAiry = "z*hypergeom([], [4/3], z^3/9)/(3^(1/3)*gamma(1/3))";

    // Hankel's expansion, which holds in the right half-plane only.
    private const string Hankel =
        "sqrt(2/(pi*z))*(sin(z - (2*nu + 1)*pi/4)*hypergeom([1/4 - nu/2, 3/4 - nu/2, 1/4 + nu/2, 3/4 + nu/2], [1/2], -1/z^2)"
        + " + cos(z - (2*nu + 1)*pi/4)*(4*nu^2 - 1)/(8*z)*hypergeom([3/4 - nu/2, 5/4 - nu/2, 3/4 + nu/2, 5/4 + nu/2], [3/2], -1/z^2))"
        + "/ifpositive(z, 1, 0)";

    private const string Hermite =
        "2^n*sqrt(pi)*(ifnatural((n - 1)/2, 0, hypergeom([-n/2], [1/2], z^2)/gamma((1 - n)/2))"
        + " - ifnatural(n/2, 0, 2*z*hypergeom([(1 - n)/2], [3/2], z^2)/gamma(-n/2)))";

    private const string BesselEquation = "z^2 - nu^2, z, z^2";
    private const string ModifiedBesselEquation = "-z^2 - nu^2, z, z^2";

    /// <summary>The closure and the local series know <c>exp</c>, <c>hypergeom</c> and powers themselves; all else rests on them.</summary>
    public static readonly IReadOnlyList<CatalogueRow> Rows =
    [
        new("exp", "z"),
        new("hypergeom", "a, b, z"),
        new("sqrt", "z") { Form = "z^(1/2)", IsBuiltIn = true },
        new("sinh", "z") { Form = "(exp(z) - exp(-z))/2", IsBuiltIn = true },
        new("cosh", "z") { Form = "(exp(z) + exp(-z))/2", IsBuiltIn = true },
        new("sin", "z") { Slope = "cos(z)" },
        new("cos", "z") { Slope = "-sin(z)" },
        new("log", "z") { Slope = "1/z", Cut = "z" },
        new("arcsin", "z") { Slope = "1/sqrt(1 - z^2)", Cut = "1 - z^2" },
        new("arccos", "z") { Slope = "-1/sqrt(1 - z^2)", Cut = "1 - z^2" },
        new("arctan", "z") { Slope = "1/(1 + z^2)", Cut = "1 + z^2" },
        new("arcsinh", "z") { Slope = "1/sqrt(1 + z^2)", Cut = "1 + z^2" },
        new("arccosh", "z") { Slope = "1/(sqrt(z - 1)*sqrt(z + 1))", Cut = "z - 1" },
        new("arctanh", "z") { Slope = "1/(1 - z^2)", Cut = "1 - z^2" },
        new("expm1", "z") { Form = "exp(z) - 1" },
        new("log1p", "z") { Form = "log(1 + z)" },
        new("erf", "z") { Slope = "2/sqrt(pi)*exp(-z^2)", Form = $"ifpositive(z^2 - 16, ifpositive(z, 1, -1) - {FarErfc}, {NearErf})" },
        new("erfc", "z") { Slope = "-2/sqrt(pi)*exp(-z^2)", Form = $"ifpositive(z - 4, {FarErfc}, 1 - erf(z))" },
        new("erfi", "z") { Slope = "2/sqrt(pi)*exp(z^2)", Form = "2*z/sqrt(pi)*hypergeom([1/2], [3/2], z^2)" },
        new("dawson", "z") { Slope = "1 - 2*z*dawson(z)", Form = "z*hypergeom([1], [3/2], -z^2)" },
        new("SinIntegral", "z") { Slope = "sin(z)/z", Form = "z*hypergeom([1/2], [3/2, 3/2], -z^2/4)" },
        new("EllipticK", "z") { Slope = "EllipticE(z)/(z*(1 - z^2)) - EllipticK(z)/z", Form = "pi/2*hypergeom([1/2, 1/2], [1], z^2)" },
        new("EllipticE", "z") { Slope = "(EllipticE(z) - EllipticK(z))/z", Form = "pi/2*hypergeom([-1/2, 1/2], [1], z^2)" },
        new("AiryAi", "z") { Equation = "-z, 0, 1", Form = $"ifpositive(z - 5, {FarAi}, {EvenAiry} - {OddAiry})" },
        new("AiryBi", "z") { Equation = "-z, 0, 1", Form = $"sqrt(3)*({EvenAiry} + {OddAiry})" },
        new("BesselJ", "nu, z")
        {
            Equation = BesselEquation,
            Form = $"ifnatural(-nu, (-1)^nu, 1)*(z/2)^{Mu}/gamma({Mu} + 1)*hypergeom([], [{Mu} + 1], -z^2/4)",
        },
        new("BesselI", "nu, z")
        {
            Equation = ModifiedBesselEquation,
            Form = $"(z/2)^{Mu}/gamma({Mu} + 1)*hypergeom([], [{Mu} + 1], z^2/4)",
        },
        new("BesselY", "nu, z") { Equation = BesselEquation, Form = Hankel },
        new("BesselK", "nu, z")
        {
            Equation = ModifiedBesselEquation,
            Form = "sqrt(pi/(2*z))*exp(-z)*hypergeom([1/2 - nu, 1/2 + nu], [], -1/(2*z))",
        },
        new("ChebyshevT", "n, z") { Equation = "n^2, -z, 1 - z^2", Form = "hypergeom([-n, n], [1/2], (1 - z)/2)" },
        new("ChebyshevU", "n, z") { Equation = "n*(n + 2), -3*z, 1 - z^2", Form = "(n + 1)*hypergeom([-n, n + 2], [3/2], (1 - z)/2)" },
        new("LegendreP", "n, z") { Equation = "n*(n + 1), -2*z, 1 - z^2", Form = "hypergeom([-n, n + 1], [1], (1 - z)/2)" },
        new("GegenbauerC", "n, a, z")
        {
            Equation = "n*(n + 2*a), -(2*a + 1)*z, 1 - z^2",
            Form = "binomial(n + 2*a - 1, n)*hypergeom([-n, n + 2*a], [a + 1/2], (1 - z)/2)",
        },
        new("JacobiP", "n, a, b, z")
        {
            Equation = "n*(n + a + b + 1), b - a - (a + b + 2)*z, 1 - z^2",
            Form = "binomial(n + a, n)*hypergeom([-n, n + a + b + 1], [a + 1], (1 - z)/2)",
        },
        new("LaguerreL", "n, a, z") { Equation = "n, a + 1 - z, z", Form = "binomial(n + a, n)*hypergeom([-n], [a + 1], z)" },
        new("HermiteH", "n, z") { Equation = "2*n, -2*z, 1", Form = Hermite },
    ];

    public static CatalogueRow? Find(Call call) => Rows.FirstOrDefault(row => row.Name == call.Function);

    /// <summary>The form of a function that no number type has, or null.</summary>
    public static Expression? Unfold(Call call) => Find(call) is { Form: string form, IsBuiltIn: false } row ? row.Apply(form, call) : null;

    /// <summary>Whether an expression calls a function that no number type has.</summary>
    public static bool IsSpecial(Expression expression) =>
        expression.Nodes().OfType<Call>().Any(call => call.Function == "hypergeom" || Find(call) is { Form: not null, IsBuiltIn: false });
}

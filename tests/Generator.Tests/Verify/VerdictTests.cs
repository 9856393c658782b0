namespace FourierRec.Tests.Claims;

/// <summary>Each verdict says what was established, and no more. The true expansions are classical ones.</summary>
public class VerdictTests
{
    private const string Exp = "exp(x) | Taylor";
    private const string ExpA = "exp(a*x) | Taylor";
    private const string EvenPower = "(2*x)^(2*m) | Hermite";
    private const string OfEvenPower = "(2*m)!/(n!*(m - n/2)!)";
    private const string Arccos = "(1 - x^2)*y'' = x*y' | ChebyshevT";

    [Theory]
    [InlineData("1/sqrt(1 - 2*x*t + t^2) | Legendre", "t^n")]
    [InlineData("(1 - t^2)/(1 - 2*x*t + t^2) | ChebyshevT", "2*t^n", 1)]
    [InlineData("exp(c*x) | Laguerre a", "(1 - c)^(-a - 1)*(c/(c - 1))^n")]
    [InlineData("erf(a*x) | Hermite", "(-1/4)^((n-1)/2)*(a/sqrt(1 + a^2))^n/(sqrt(pi)*n*((n-1)/2)!)", 1, 2)]
    [InlineData("y' = a*y | HermiteE | y(0) = 1", "exp(a^2/2)*a^n/n!")]
    [InlineData("exp(x)*cos(x) | Taylor", "2^(n/2)*cos(n*pi/4)/n!")]
    [InlineData("cos(x) | Taylor", "(-1)^(n/2)*(1 + (-1)^n)/(2*n!)")]
    [InlineData("exp(x*cos(a))*sin(x*sin(a)) | Taylor", "sin(n*a)/n!")]
    [InlineData("1/(1 - 2*x*cosh(a) + x^2) | Taylor", "sinh((n + 1)*a)/sinh(a)")]
    [InlineData("(1 - 2*x*c + x^2)^(-l) | Taylor", "GegenbauerC(n, l, c)")]
    [InlineData("(1 + x)^a*exp(-c*x) | Taylor", "LaguerreL(n, a - n, c)")]
    [InlineData("y'' = y' + y | Taylor | y(0) = 1, y'(0) = (1 + sqrt(5))/2", "(n + 1)*u(n+1) = (1 + sqrt(5))/2*u(n)")]
    [InlineData("y'' = k^2*y + 1 | ChebyshevT | y(-1) = 0, y(1) = 0", "u(2*n+1) = 0")]
    [InlineData("arctan(a*x) | ChebyshevT", "u(2*n) = 0")]
    [InlineData("sqrt(x^2) | ChebyshevT", "(n - 1)*u(n) + (n + 3)*u(n+2) = 0")]
    [InlineData("4*y' = 3*y | Laguerre 0 | y(0) = 1", "3*u(n) + u(n+1) = 0")]
    [InlineData("y' = 1000000*y | ChebyshevT | y(0) = 1", "1000000*(u(n) - u(n+2)) = 2*(n + 1)*u(n+1)")]
    public void AnExactProofSaysNothing(string problem, string claim, int from = 0, int step = 1) =>
        Expect("exact", problem, claim, from, step);

    [Theory]
    [InlineData("sampled: z = -", "cos(z*x) | ChebyshevT", "2*cos(n*pi/2)*BesselJ(n, z)", 1)]
    [InlineData("sampled", "BesselJ(0, 3*x) | ChebyshevT", "2*(-1)^(n/2)*BesselJ(n/2, 3/2)^2", 2, 2)]
    [InlineData("sampled", "exp(x) | Jacobi 1 2", "exp(-1)*2^n/pochhammer(n + 4, n)*hypergeom([n + 3], [2*n + 5], 2)")]
    [InlineData("sampled", "sin(2*x)/x | Hermite", "2*(-1)^(n/2)/(n + 1)!*hypergeom([(n + 1)/2], [(n + 3)/2], -1)", 0, 2)]
    [InlineData("natural: natural m only", EvenPower, OfEvenPower, 0, 2)]
    [InlineData("natural: natural m only", "x^m | Hermite", "(1 + (-1)^(m + n))/2*m!/(2^m*n!*((m - n)/2)!)")]
    [InlineData("natural: natural m only", "x^m | Gegenbauer l", "(m - n)*(l + n + 2)*u(n) = (l + n)*(m + 2*l + n + 2)*u(n+2)")]
    public void InformationSaysWhatWasOnlySampled(string expected, string problem, string claim, int from = 0, int step = 1) =>
        Expect(expected, problem, claim, from, step);

    [Theory]
    [InlineData("refuted", "exp(x) | Hermite", "exp(1/4)*(1 + 1/10^60)/(2^n*n!)")]
    [InlineData("refuted", "exp(x) | Hermite", "(exp(1/4) + exp(-200))/(2^n*n!)")]
    [InlineData("refuted", "exp(x) | ChebyshevT", "2*BesselI(n, 1)*tanh(80)", 1)]
    [InlineData("refuted", "y' = y | Taylor | y(0) = 1 + 1/10^400", "1/n!")]
    [InlineData("refuted", "arccos(x) | ChebyshevT", "-1.2732395447351628/n^2", 1, 2)]
    [InlineData("refuted: n = 149", Exp, "sqrt((n - exp(5))^2)/(exp(5) - n)/n!")]
    [InlineData("refuted: n = 100", Exp, "(n - 50*sqrt(2)^2)/(n - 50*sqrt(2)^2)/n!")]
    [InlineData("unproved: depends on the parameters", ExpA, "sqrt(a^2 - 2000*a + 10^6)/(1000 - a)*a^n/n!")]
    [InlineData("unproved: depends on the parameters", ExpA, "sqrt(((a - 5)*(a - 5.01))^2)/((a - 5)*(a - 5.01))*a^n/n!")]
    [InlineData("unproved: depends on the parameters", ExpA, "(100*arcsin(sin(a/100)))^n/n!")]
    [InlineData("unproved: depends on the parameters", "1/sqrt((a + 50)^2 + 1 - 2*(a + 50)*x) | Legendre", "(a + 50)^(-n-1)")]
    [InlineData("refuted", EvenPower, OfEvenPower + "*(1 + binomial(m, 30))", 0, 2)]
    [InlineData("false", EvenPower, OfEvenPower + "*(-1)^(m/2)", 0, 2)]
    [InlineData("refuted", "x^m | Taylor", "0", 5, 24)]
    [InlineData("refuted", "x*y' = (m - 30)*y | Taylor | y(1) = 1", "0", 3)]
    [InlineData("unproved: kink or a jump", "sqrt((x - a - 40)^2)/(x - a - 40) | ChebyshevT", "u(n+1) = 0")]
    [InlineData("refuted", "arccos(x) | ChebyshevT Regular", "u(n+1) = 0")]
    [InlineData("unproved: no coefficients", Arccos + " | y(0) = a, y'(0) = b", "u(n+1) = 0")]
    [InlineData("unproved: no coefficients", "y' = y | ChebyshevT | y(0) = 1, y(1) = 1", "u(n+2) + 2*(n + 1)*u(n+1) = u(n)")]
    [InlineData("unproved: grows too fast", "exp(2*x) | Laguerre 0", "2*u(n) = u(n+1)")]
    [InlineData("unproved", "y'' + y = 0 | ChebyshevT | y(0) = 1", "u(2*n+1) = 0")]
    public void AFalseClaimDoesNotPass(string expected, string problem, string claim, int from = 0, int step = 1) =>
        Expect(expected, problem, claim, from, step);

    [Fact]
    public void ThePapersMisprintsAreRefutedAndTheirCorrectionsProved()
    {
        const string Power = "x^(2*m) | Gegenbauer l";
        const string OfPower = "(2*m)!*(l + n)*gamma(l)/(4^m*(m - n/2)!*gamma(n/2 + m + l + 1))";
        Expect("natural", Power, OfPower, 0, 2);
        Expect("refuted", Power, "(-1)^m*" + OfPower, 0, 2);

        // u(1) = ∫ |2x|·exp(−x²) dx / (2√π).
        const string Sign = "x*y' = 0 | Hermite | coefficient(0) = 0, coefficient(1) = 1/sqrt(pi)";
        const string OfSign = "(-1/4)^((n-1)/2)/(sqrt(pi)*n*((n-1)/2)!)";
        Expect("exact", Sign, OfSign, 1, 2);
        Expect("refuted", Sign, OfSign + "/2", 1, 2);
    }

    [Theory]
    [InlineData("(a/2)^n/n!*exp(a^2/4)", false)]
    [InlineData("(a/2)^n/n!", true)]
    public void ARightSideCountsAtEachSample(string claim, bool isFalse)
    {
        Harness run = Harness.Run(
            $$"""
            [Ode("y' + y = (1 + a)*exp(a*x)", Conditions = "y(0) = 1"), Basis(Family.Hermite), VerifyCoefficients("{{claim}}")]
            static partial class Exp { }
            """
        );
        Assert.Equal(isFalse ? ["FREC501"] : [], run.Diagnostics.Select(diagnostic => diagnostic.Id).Except(["FREC507"]));
    }

    [Fact]
    public void ACounterexampleShowsWhereItsNumbersPart() =>
        Expect($"refuted: gives 1.{new string('0', 99)}1 but the coefficient is 1.", Exp, "(1 + 1/10^100)/n!", 0, 1);

    private static void Expect(string expected, string problem, string claim, int from, int step) =>
        Claim.Expect(expected, Claim.Problem(problem), new(claim, !claim.Contains('='), from, step));
}

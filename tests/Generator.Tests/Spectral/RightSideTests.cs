namespace FourierRec.Tests.Spectral;

/// <summary>Expected values are those of the closed-form solutions.</summary>
public class RightSideTests
{
    private const string Unit = "ChebyshevT, Interval = \"[0, 1]\"";

    private static readonly Dictionary<
        string,
        (string Equation, string Conditions, string Basis, Func<double, double> Solution, double Tolerance)
    > Solved = new()
    {
        ["BothSides"] = (
            "y'' - sin(x) + 1 = x + exp(x)",
            "y(0) = 1, y'(0) = 0",
            Unit,
            x => Math.Exp(x) - Math.Sin(x) + x * x * x / 6 - x * x / 2,
            0
        ),
        ["Constants"] = (
            "sqrt(2)*y' + cos(1)*y = BesselJ(1/2, 1)*cos(1)",
            "y(0) = 0",
            Unit,
            x => Math.Sqrt(2 / Math.PI) * Math.Sin(1) * (1 - Math.Exp(-x * Math.Cos(1) / Math.Sqrt(2))),
            0
        ),
        ["SharedPole"] = ("y' + y/x = exp(x)/x", null, Unit, x => (Math.Exp(x) - 1) / x, 0),
        ["Peak"] = (
            "y' = 1 + 4000*(0.4 - x)*exp(-2000*(x - 0.4)^2)",
            "y(0) = exp(-320)",
            Unit,
            x => x + Math.Exp(-2000 * (x - 0.4) * (x - 0.4)),
            0
        ),
        ["Resonant"] = ("y'' + y = 2*cos(x)", "y(0) = 0, y'(0) = 0", "Legendre, Interval = \"[0, 30]\"", x => x * Math.Sin(x), 0),
        ["Root"] = ("y'' = sqrt(x)", "y(0) = 0, y(1) = 0", Unit, x => 4.0 / 15 * (Math.Pow(x, 2.5) - x), 0),
        ["Logarithm"] = ("y'' = log(x)", "y(0) = 0, y(1) = 0", Unit, x => x * x * (Math.Log(x) / 2 - 0.75) + 0.75 * x, 1e-13),
        ["RoughSolution"] = ("y' = sqrt(1 - x)", "y(1) = 0", Unit, x => -2.0 / 3 * Math.Pow(1 - x, 1.5), 1e-10),
        ["Hermite"] = ("y' + 2*y = exp(-x/2)", "y(0) = 2/3", "Hermite", x => 2.0 / 3 * Math.Exp(-x / 2), 0),
        ["Laguerre"] = (
            "y'' - y = exp(-2*x)",
            "y(0) = 0",
            "Laguerre, \"1/2\", Orthonormal = true",
            x => (Math.Exp(-2 * x) - Math.Exp(-x)) / 3,
            0
        ),
        ["Taylor"] = ("y' = log(1 + x/4)", "y(0) = 0", "Taylor", x => (4 + x) * Math.Log(1 + x / 4) - x, 0),
    };

    public static TheoryData<string> Names => [.. Solved.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void TheSolutionIsTheClosedFormAndMeetsItsRows(string name)
    {
        (string equation, string conditions, string basis, Func<double, double> solution, double tolerance) = Solved[name];
        Built built = new(equation, Built.Option("Conditions", conditions), basis);
        Expansion y = built.Call<Expansion>("Expand", tolerance > 0 ? [("tolerance", tolerance)] : []);
        Assert.All([0.01, 0.41, 0.93], x => Assert.Equal(solution(x), y.Evaluate(x), 3 * y.ErrorAt(x) + 2e-14));
        Assert.InRange(y.ErrorEstimate, 0, 2 * tolerance + 1e-13);
        double[] u = built.Call<double[]>("Coefficients", ("count", 24));
        Assert.All(y.Coefficients.ToArray().Zip(u), pair => Assert.Equal(pair.First, pair.Second, tolerance + 1e-13));
        u[0] *= basis == Unit ? 2 : 1;
        if (!y.Orthonormal)
        {
            Assert.All(Enumerable.Range(0, 6), n => Assert.InRange(built.Residual(n, u, null), 0, 1e-12));
        }
    }

    [Fact]
    public void TheRecurrenceEndsInTheRightSidesCoefficients()
    {
        Built built = new("y' = exp(a*x)", "Conditions = \"y(0) = 0\"", "ChebyshevT");
        Assert.Equal("2*(n+1)*u(n+1) = -v(n+2) + v(n)", built.Constant<string>("Recurrence"));
        Assert.Contains("v is to the right side <c>exp(a*x)</c>", built.Run.Generated);
    }

    /// <summary>x·log x − x has the coefficients (−1)^n·(n − 2)!/(n + 1)! from n = 2 on, which rounding the right side would never reach.</summary>
    [Fact]
    public void CoefficientsExtrapolateWhereExpandNeedsATolerance()
    {
        Built built = new("y' = log(x)", "Conditions = \"y(0) = 0\"", Unit);
        double[] u = built.Call<double[]>("Coefficients", ("count", 12));
        Assert.Equal(-Math.Log(2), u[0], 1e-14);
        Assert.Equal(1.0 / (9 * 10 * 11), u[10], 1e-17);
        Assert.Contains("tolerance", Assert.Throws<ExpansionException>(() => built.Call("Expand")).Message);
    }

    [Theory]
    [InlineData("y'' = exp(a*x)", "y(0) = 1/4, y'(0) = 1/2", "Taylor", "Arguments = \"a = 2\", ", 4, 1.0 / 6)]
    [InlineData("y' = x*exp(x) + 1", "y(0) = 0", "Taylor", "", 3, 1.0 / 3)]
    [InlineData("y' = sqrt(1 + x)", "y(-1) = 0", "Legendre", "", 0, 0.75424723326565069)]
    public void ATableTakesAnyRightSide(string equation, string conditions, string basis, string arguments, int n, double expected)
    {
        Harness run = Harness.Run(
            $"[Ode(\"{equation}\", Conditions = \"{conditions}\"), Basis(Family.{basis}), CoefficientTable({arguments}Count = 6)]"
                + "static partial class F { static double[] Baked() => Table.Coefficients.ToArray(); }"
        );
        Assert.Equal(expected, run.Call<double[]>("F", "Baked")[n]);
    }

    [Theory]
    [InlineData("1/n!", false)]
    [InlineData("2/n!", true)]
    public void AClaimIsJudgedWithTheRightSide(string claim, bool isFalse)
    {
        Built built = new("y' + y = 2*exp(x)", "Conditions = \"y(0) = 1\"", "Taylor", $", VerifyCoefficients(\"{claim}\")");
        Assert.Equal(
            isFalse ? ["FREC501"] : [],
            built.Run.Diagnostics.Where(d => d.Severity > Microsoft.CodeAnalysis.DiagnosticSeverity.Info).Select(d => d.Id)
        );
    }

    /// <summary>J_(1/2)(z) = √(2/(πz))·sin z. A batch must not give every set the first one's constant.</summary>
    [Theory]
    [InlineData("y' = 0*y", "BesselJ(1/2, a)*y(0) = BesselJ(1/2, a)^2")]
    [InlineData("y' = 0*y", "y(0) = BesselJ(1/2, a)")]
    [InlineData("y' = BesselJ(1/2, a)", "y(-1) = 0")]
    public void SpecialFunctionsOfParametersAreConstants(string equation, string conditions)
    {
        double[] a = [0.5, 1, 2, 40, 3],
            first = new double[a.Length];
        _ = new Built(equation, Built.Option("Conditions", conditions), "ChebyshevT").Call(
            "CoefficientsBatch",
            ("count", 1),
            ("destination", first),
            ("a", a)
        );
        Assert.All(a.Zip(first), pair => Assert.Equal(Math.Sqrt(2 / (Math.PI * pair.First)) * Math.Sin(pair.First), pair.Second, 1e-15));
    }

    [Theory]
    [InlineData("y'' = f^2", "Forcing = \"f\"", "FREC120", "not linear in f")]
    [InlineData("y'' = exp(f)", "Forcing = \"f\"", "FREC120", "not linear in f")]
    [InlineData("y'' = 1/f(x)", "Forcing = \"f\"", "FREC120", "not linear in f")]
    [InlineData("y'' = f*y", "Forcing = \"f\"", "FREC125", "cannot multiply")]
    [InlineData("y'' = f'", "Forcing = \"f\"", "FREC125", "differentiated")]
    [InlineData("y'' = df/dx", "Forcing = \"f\"", "FREC125", "differentiated")]
    [InlineData("y'' = (x*f(x))'", "Forcing = \"f\"", "FREC125", "differentiated")]
    [InlineData("y'' = g", "Forcing = \"f\"", "FREC125", "has no f")]
    [InlineData("y'' = f - f", "Forcing = \"f\"", "FREC125", "cancel")]
    [InlineData("y' = f", "Forcing = \"f\", Conditions = \"y(0) = f\"", "FREC125", "equation only")]
    [InlineData("y'' = f(2*x)", "Forcing = \"f\"", "FREC104", "f at another point")]
    [InlineData("y'' = exp(x)*f", "Forcing = \"f\"", "FREC121", "rational")]
    [InlineData("y'' = f", "Forcing = \"f, g\"", "FREC117", "one name")]
    [InlineData("y'' = tan(x)", null, "FREC300", "tan")]
    [InlineData("y'' = sin(x)*y", null, "FREC114", "coefficient")]
    [InlineData("y'' + E^2*y = 0", "Eigenvalue = \"E\"", "FREC126", "linearly")]
    [InlineData("y'' + sqrt(E)*y = 0", "Eigenvalue = \"E\"", "FREC126", "linearly")]
    [InlineData("y'' + y/(E + x) = 0", "Eigenvalue = \"E\"", "FREC126", "linearly")]
    [InlineData("y'' + E*y = 1", "Eigenvalue = \"E\"", "FREC126", "right side")]
    [InlineData("y'' + y = 0", "Eigenvalue = \"E\"", "FREC126", "has no E")]
    [InlineData("y'' + E*y = 0", "Eigenvalue = \"E\", Conditions = \"y(-1) = 0, y(1) = a\"", "FREC126", "homogeneous")]
    [InlineData("y'' + E*y = 0", "Eigenvalue = \"E\", Conditions = \"y(-1) = 0, y'(1) = E*y(1)\"", "FREC126", "equation only")]
    public void ABadDeclarationIsExplained(string equation, string options, string id, string cause)
    {
        Microsoft.CodeAnalysis.Diagnostic diagnostic = Assert.Single(new Built(equation, options, "ChebyshevT").Run.Diagnostics);
        Assert.Equal(id, diagnostic.Id);
        Assert.Contains(cause, diagnostic.GetMessage(null));
    }
}

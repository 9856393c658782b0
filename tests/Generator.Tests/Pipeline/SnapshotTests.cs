namespace FourierRec.Tests.Pipeline;

public class SnapshotTests
{
    public static TheoryData<string, string> Declarations =>
        new()
        {
            { "Exp", """[Ode("y' = a*y", Conditions = "y(0) = 1"), Basis(Family.ChebyshevT)]""" },
            { "RecurrenceOnly", """[Ode("(1 - x)*y' + m*y = 0"), Basis(Family.Jacobi, "alpha", "beta")]""" },
            {
                "Inhomogeneous",
                """[Ode("(1 + x)*y' = 1", Conditions = "y(0) + 2*y'(L) = exp(1)"), Basis(Family.Legendre, Interval = "[0, L]")]"""
            },
            {
                "Singular",
                """[Ode("2*(1 - x^2)*y' = x*y", Conditions = "coefficient(0) = 1", Endpoints = Endpoints.Singular), Basis(Family.ChebyshevT)]"""
            },
            { "Formula", """[Formula("sqrt(1 + x)*exp(x)"), Basis(Family.ChebyshevT)]""" },
            { "Forced", """[Ode("y'' - k^2*y = f", Forcing = "f", Conditions = "y(-1) = a, y(1) = 0"), Basis(Family.ChebyshevT)]""" },
            { "Tabulated", """[Ode("y'' = -y", Conditions = "y(0) = 1, y'(0) = 0"), Basis(Family.Taylor), CoefficientTable(Count = 7)]""" },
        };

    [Theory]
    [MemberData(nameof(Declarations))]
    public Task Generated(string name, string attributes)
    {
        Harness run = Harness.Run($"namespace Sample; {attributes} static partial class {name};");
        run.Load();
        return VerifyXunit.Verifier.Verify(run.Driver).UseDirectory("Snapshots").UseFileName(name);
    }

    [System.Runtime.CompilerServices.ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }
}

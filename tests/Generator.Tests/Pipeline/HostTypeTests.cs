using Microsoft.CodeAnalysis.CSharp;

namespace FourierRec.Tests.Pipeline;

public class HostTypeTests
{
    private const string Exp = """[Ode("y' = a*y", Conditions = "y(0) = 1"), Basis(Family.ChebyshevT)]""";

    [Theory]
    [InlineData("@ static partial class A;", "A")]
    [InlineData("@ partial struct A;", "A")]
    [InlineData(
        "@ readonly ref partial struct R; class A { static double[] Coefficients(int count, double a) => R.Coefficients(count, a); }",
        "A"
    )]
    [InlineData("@ partial record A(int X);", "A")]
    [InlineData("@ readonly partial record struct A(int X);", "A")]
    [InlineData("namespace @namespace.B; @ partial class @class;", "namespace.B.class")]
    [InlineData("partial interface I { internal partial record class B { @ internal partial class Δ; } }", "I+B+Δ")]
    [InlineData("namespace A { @ partial class Exp; } namespace B { @ partial class Exp; @ partial class EXP; }", "B.EXP")]
    [InlineData(
        "@ partial class Problem; class Solver; class Span; class Placement; class Arithmetic; namespace A.System { class B; }",
        "Problem"
    )]
    [InlineData("@ partial class A; @ partial class B : A;", "B")]
    public void AnyKindOfTypeGetsItsMembers(string source, string type)
    {
        double[] c = Harness.Run(source.Replace("@ ", Exp + " ", StringComparison.Ordinal)).Call<double[]>(type, "Coefficients", 1, 1.0);
        Assert.Equal(1.2660658777520084, c[0], 1e-15);
    }

    [Fact]
    public void GenericTypesOfOneNameStayApart()
    {
        Harness run = Harness.Run(
            $$"""
            {{Exp}} partial class A<T> where T : class;
            [Ode("y' = y"), Basis(Family.Hermite)] partial class A<T, U>;
            partial class I<T> { {{Exp}} partial class B; }
            static class Use { public static int Orders() => (10 * A<string>.Order) + A<int, int>.Order; }
            """
        );
        Assert.Equal(21, run.Call<int>("Use", "Orders"));
    }

    [Fact]
    public void AttributesMaySitOnDifferentParts()
    {
        Harness run = Harness.Run(
            """[Basis(Family.Taylor)] partial class A; [Ode("y' = 2*y", Conditions = "y(0) = 1")] partial class A;"""
        );
        Assert.Equal([1, 2, 2], run.Call<double[]>("A", "Coefficients", 3));
    }

    [Theory]
    [InlineData("class Outer { @ partial class A; }", "FREC001")]
    [InlineData("@ file partial class A;", "FREC001")]
    [InlineData("[Basis(Family.Legendre)] partial class A;", "FREC002")]
    [InlineData("[CoefficientTable(Count = 3)] partial class A;", "FREC002")]
    [InlineData("@ partial class A { static void Evaluate(string text) { } }", "FREC004")]
    [InlineData("@ partial class A { class CoefficientsBatch; }", "FREC004")]
    [InlineData("@ partial class Recurrence;", "FREC004")]
    [InlineData("@ partial class A<Row>;", "FREC004")]
    [InlineData("@ partial record A(int Order);", "FREC004")]
    [InlineData("""[Ode("y' = y", WorkBudget = 0), Basis(Family.Legendre)] partial class A;""", "FREC005")]
    public void AFaultyTypeIsReportedAndOthersStillGenerate(string source, string id)
    {
        Harness run = Harness.Run($"{source.Replace("@ ", Exp + " ", StringComparison.Ordinal)} {Exp} partial class Good;");
        Assert.Equal(id, Assert.Single(run.Diagnostics).Id);
        Assert.Contains("partial class Good", Assert.Single(run.Driver.GetRunResult().GeneratedTrees).ToString());
    }

    [Fact]
    public void OnlyNamesThatAreGeneratedAreTaken() =>
        Assert.Equal(
            7,
            Harness
                .Run("""[Ode("y' = y"), Basis(Family.Legendre)] partial class A { static int Evaluate() => 7; }""")
                .Call<int>("A", "Evaluate")
        );

    [Fact]
    public void AnOldLanguageVersionIsReported() =>
        Assert.Equal("FREC006", Assert.Single(Harness.Run(Exp + " partial class A { }", LanguageVersion.CSharp11).Diagnostics).Id);

    [Theory]
    [InlineData("[Ode, Basis] partial class A;")]
    [InlineData("[Ode(Missing), Basis(Family.Nope)] partial class A;")]
    [InlineData("""[Ode("y' = y", Conditions = 3), Basis(Family.Jacobi, 1, 2)] partial class A;""")]
    public void WhatTheCompilerRejectsIsLeftToIt(string source)
    {
        Harness run = Harness.Run(source);
        Assert.Empty(run.Diagnostics);
        Assert.NotEmpty(run.CompilerDiagnostics);
    }

    [Fact]
    public void NullArgumentsAreEmptyText() =>
        Assert.StartsWith("FREC1", Assert.Single(Harness.Run("[Ode(null), Basis(Family.Legendre, null)] partial class A;").Diagnostics).Id);
}

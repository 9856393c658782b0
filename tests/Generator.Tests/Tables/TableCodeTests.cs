using System.Numerics;
using MathNet.Numerics;

namespace FourierRec.Tests.Tables;

/// <summary>Tables as users meet them: compiled, or refused with a located diagnostic.</summary>
public class TableCodeTests
{
    private const string Exp = """[Ode("y' = a*y", Conditions = "y(0) = 1"), Basis(Family.ChebyshevT)]""";

    [Fact]
    public void EvaluateGivesTheFunctionInEveryShapeOfCode()
    {
        const string Cos = "\"y'' + y = 0\", Conditions = \"y(0) = 1, y'(0) = 0\"",
            Sin = "\"y'' + y = 0\", Conditions = \"y(0) = 0, y'(0) = 1\"",
            Decay = "\"y' = -y\", Conditions = \"y(0) = 1\"";
        string[] bases =
        [
            "ChebyshevT",
            "ChebyshevU, Orthonormal = true",
            "Legendre, Interval = \"[-0.9, 1.3]\"",
            "Gegenbauer, \"-1/4\"",
            "Jacobi, \"1/2\", \"2\", Orthonormal = true",
            "Laguerre, \"1\", Origin = \"1\", Scale = \"-1/4\"",
            "Hermite",
            "HermiteE, Orthonormal = true",
            "Bessel, \"3\"",
            "Taylor",
        ];
        (string Ode, string Basis, int Count, Func<double, double> Function)[] all =
        [
            .. bases.SelectMany(basis =>
                new (string, string, int, Func<double, double>)[]
                {
                    (Cos, basis, 50, Math.Cos),
                    (Sin, basis, 50, Math.Sin),
                    (Decay, basis, 50, x => Math.Exp(-x)),
                }
            ),
            (Cos, "ChebyshevT, Interval = \"[-300, 300]\"", 400, Math.Cos),
            (Sin, "Legendre, Interval = \"[-300, 300]\"", 400, Math.Sin),
            (Sin, "Jacobi, \"1\", \"0\", Interval = \"[-100, 120]\"", 180, Math.Sin),
            ("\"y' = 0\", Conditions = \"y(0) = -3\"", "Legendre", 4, _ => -3),
            ("\"y' = y\", Conditions = \"y(0) = 0\"", "Taylor", 4, _ => 0),
            ("\"y' = 1\", Conditions = \"y(0) = 0\"", "Laguerre, \"0\"", 4, x => x),
        ];
        Harness run = Harness.Run(
            string.Concat(
                all.Select(
                    (item, i) =>
                        $"[Ode({item.Ode}), Basis(Family.{item.Basis}), CoefficientTable(Count = {item.Count})] static partial class C{i} {{ }}\n"
                )
            )
        );
        Assert.All(all, (item, i) =>
            Assert.All([-0.8, 0, 0.3, 1], x =>
                Assert.Equal(item.Function(x), run.Call<double>($"C{i}+Table", "Evaluate", x), item.Count > 100 ? 1e-13 : 4e-15)
            )
        );
    }

    [Fact]
    public void ATypeHasSeveralTablesWithAllTheirMembers()
    {
        Harness run = Harness.Run(
            """
            [Ode("y' = a*y", Conditions = "y(0) = 1"), Basis(Family.Taylor)]
            [CoefficientTable(Count = 4, Arguments = "a = -1/2"), CoefficientTable(Count = 30, Arguments = "a = 1", Name = "class")]
            partial struct Exp<T>
            {
                public static string Small() => $"{Table.Coefficients[1] == -0.5} {Table.Numerators[2]}/{Table.Denominators[3]}";
                public static System.Numerics.BigInteger Large() => @class.Denominators[29];
                public static double[] InPlace(int room) { double[] x = [0, 1]; @class.Evaluate(x, x.AsSpan(0, room)); return x; }
            }
            static class Use
            {
                static string Small() => Exp<int>.Small();
                static System.Numerics.BigInteger Large() => Exp<int>.Large();
                static double[] InPlace(int room) => Exp<int>.InPlace(room);
            }
            """
        );
        Assert.Equal("True 1/48", run.Call<string>("Use", "Small"));
        Assert.Equal(SpecialFunctions.Factorial(new BigInteger(29)), run.Call<BigInteger>("Use", "Large"));
        Assert.Equal([1, Math.E], run.Call<double[]>("Use", "InPlace", 2));
        Assert.Throws<ArgumentException>(() => run.Call<double[]>("Use", "InPlace", 1));
        Assert.All(run.Load().GetType("Exp`1").GetNestedTypes(), table => Assert.Null(table.TypeInitializer));
    }

    [Theory]
    [InlineData("Arguments = \"a = 1\"", "FREC400", "CoefficientTable")]
    [InlineData("Count = 0, Arguments = \"a = 1\"", "FREC400", "0")]
    [InlineData("Tolerance = double.NaN, Arguments = \"a = 1\"", "FREC400", "double.NaN")]
    [InlineData("Count = 5, Tolerance = 1e-9, Arguments = \"a = 1\"", "FREC400", "1e-9")]
    [InlineData("Count = 5, Name = \"A { } class B\"", "FREC401", "A { } class B")]
    [InlineData("Count = 5, Name = \"Evaluate\"", "FREC401", "Evaluate")]
    [InlineData("Count = 5, Arguments = \"a = 1\", Name = \"Same\"), CoefficientTable(Count = 6, Name = \"Same\"", "FREC401", "Same")]
    [InlineData("Count = 5", "FREC402", "CoefficientTable")]
    [InlineData("Count = 5, Arguments = \"a = 1, b = 2\"", "FREC403", "b")]
    [InlineData("Count = 5, Arguments = \"a = 1, a = 2\"", "FREC403", "a")]
    [InlineData("Count = 5, Arguments = \"a = 2*i\"", "FREC403", "i")]
    [InlineData("Count = 5, Arguments = \"a = log(-1)\"", "FREC404", "log(-1)")]
    [InlineData("Count = 1000000, Arguments = \"a = 1\"", "FREC409", "1000000")]
    [InlineData("Count = 5, Arguments = \"a = 750\"", "FREC410", "CoefficientTable")]
    public void AFaultyTableIsLocatedAndLeavesTheOtherMembers(string options, string id, string underlined)
    {
        Harness run = Harness.Run($"{Exp} [CoefficientTable({options})] static partial class A {{ const int Generated = Order; }}");
        Assert.Equal(id, Assert.Single(run.Diagnostics).Id);
        Assert.StartsWith(underlined, Harness.Underlined(run.Diagnostics[0]).Trim('"'), StringComparison.Ordinal);
        Assert.Empty(run.CompilerDiagnostics);
    }

    [Theory]
    [InlineData("y' = y", null, "ChebyshevT", 405)]
    [InlineData("y' = y + 1", null, "ChebyshevT", 405)]
    [InlineData("y'' - 1001*y' + 1000*y = 0", "y(0) = 1", "ChebyshevT", 405)]
    [InlineData("y'' + pi^2*y = 0", "y(-1) = 0, y(1) = 0", "Legendre", 405)]
    [InlineData("y'' + pi^2*y = 0", "y(0) = 0, y(1) = 1", "Legendre", 406)]
    [InlineData("y' = y", "y(0) = 1, y(1) = 2.718281828459045", "ChebyshevT", 406)]
    [InlineData("(1 - 2*x)*y = 1", null, "Legendre", 407)]
    [InlineData("x^2*y' + y = x", null, "Taylor", 407)]
    [InlineData("y' = 2*x*y", "y(0) = 1", "Hermite", 407)]
    [InlineData("2*y' = y", "y(0) = 1", "Laguerre 0", 407)]
    [InlineData("y'' + 1600*y = 0", "y(0) = 1, y'(0) = 0", "Hermite", 410)]
    [InlineData("y' = y", "y(0) = 1", "Gegenbauer 0", 411)]
    public void AProblemWithNoTableIsRefused(string equation, string conditions, string basis, int rule) =>
        Assert.Equal(
            rule,
            Assert
                .Throws<Generator.Diagnostics.RefusalException>(() =>
                    Tabulate.Ode(equation, conditions, basis).Table(rule == 410 ? 1000 : 10)
                )
                .Finding.Rule.Number
        );

    [Theory]
    [InlineData("2*(1 - x^2)*y' = x*y", "y(1) = 1")]
    [InlineData("(1 - x^2)*y'' = x*y'", "y(0) = 0, y'(1) = 1")]
    [InlineData("(1 - x)*y' = y", "y(0) = 1")]
    public void ADivergentSumIsNeverGivenAValue(string equation, string conditions) =>
        Assert.Equal(
            407,
            Assert
                .Throws<Generator.Diagnostics.RefusalException>(() =>
                    Tabulate.Ode(equation, conditions, endpoints: Generator.Model.EndpointKind.Singular).Table(10)
                )
                .Finding.Rule.Number
        );

    [Fact]
    public void NoEvaluateAllocatesInDebug()
    {
        const string Source = """
            [Formula("1/(a + x)"), Basis(Family.Legendre, Interval = "[1, inf]", Map = "1/x")]
            [CoefficientTable(Count = 20, Arguments = "a = 1"), CoefficientTable(Count = 140, Arguments = "a = 1000", Name = "Long")]
            static partial class F
            {
                static long Allocated()
                {
                    double[] x = [1, 2, 3, 4, 5, 6, 7, 8, 9], y = new double[9];
                    Expansion f = Expand(a: 1);
                    long before = 0;
                    for (int round = 0; round < 2; round++)
                    {
                        before = GC.GetAllocatedBytesForCurrentThread();
                        y[0] = Table.Evaluate(2) + Long.Evaluate(2) + Evaluate(x, 2) + f.Evaluate(2);
                        Table.Evaluate(x, y);
                        Long.Evaluate(x, y);
                        f.Evaluate(x, y);
                    }

                    return GC.GetAllocatedBytesForCurrentThread() - before;
                }

                static void Overlap()
                {
                    double[] x = new double[9];
                    Table.Evaluate(x.AsSpan(0, 8), x.AsSpan(1));
                }
            }
            """;
        Harness run = Harness.Run(Source, level: Microsoft.CodeAnalysis.OptimizationLevel.Debug);
        Assert.Equal(0, run.Call<long>("F", "Allocated"));
        Assert.Throws<ArgumentException>(() => run.Call<object>("F", "Overlap"));
    }
}

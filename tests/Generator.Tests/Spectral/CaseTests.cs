using System.Numerics;
using System.Text.Json;

namespace FourierRec.Tests.Spectral;

public class CaseTests
{
    public static TheoryData<string> Names(string file) =>
        [.. Cases.Load(file).Select(problem => problem.Text("name").Split(' ')[0]).Distinct()];

    [Theory]
    [MemberData(nameof(Names), "boundary-problems")]
    public void BoundaryProblemsHaveTheirValues(string name)
    {
        JsonElement[] problems = [.. Cases.Load("boundary-problems").Where(problem => problem.Text("name").Split(' ')[0] == name)];
        var built = Built.Of(problems[0]);
        foreach (JsonElement problem in problems)
        {
            (string, object)[] parameters = Built.Arguments(problem, "parameters");
            double[][] Rows(string field) => problem.TryGetProperty(field, out JsonElement rows) ? rows.Deserialize<double[][]>() : [];
            if (problem.Text("tier") == "refuse")
            {
                _ = Assert.Throws<ExpansionException>(() => built.Call("Expand", parameters));
                _ = Assert.Throws<ExpansionException>(() => built.Call("Coefficients", [("count", 8), .. parameters]));
                continue;
            }

            Expansion f = built.Call<Expansion>("Expand", parameters);
            Assert.All(Rows("values"), row => Assert.Equal(row[1], f.Evaluate(row[0]), row[2]));
            double[] c = built.Call<double[]>("Coefficients", [("count", 11), .. parameters]);
            Assert.All(Rows("coefficients"), row => Assert.Equal(row[1], c[(int)row[0]], row[2]));
        }
    }

    [Theory]
    [MemberData(nameof(Names), "forcing")]
    public void ForcedProblemsHaveTheirCoefficients(string name)
    {
        JsonElement problem = Cases.Named("forcing", name);
        var built = Built.Of(problem, "Forcing = \"f\"");
        (string, object)[] parameters = Built.Arguments(problem, "parameters"),
            data = Built.Arguments(problem, "data");
        object[] numbers = [.. problem.GetProperty("f").EnumerateArray().Select(Built.Number)];
        Array f = numbers[0] is Complex ? numbers.Cast<Complex>().ToArray() : numbers.Cast<double>().ToArray(),
            solved = (Array)f.Clone();
        var direct = (Array)built.Call("Coefficients", [("count", f.Length), ("f", f), .. parameters, .. data]);
        object series = built.Call("Expand", [("f", f), .. parameters, .. data]);
        Array expanded = series is Expansion real ? real.Coefficients.ToArray() : ((ComplexExpansion)series).Coefficients.ToArray();
        double estimate = Built.Solve(built.Call("Factor", [("count", f.Length), .. parameters]), solved, [("f", solved), .. data]);
        Assert.InRange(estimate, 1e-17, 1e-11);
        foreach (JsonElement row in problem.GetProperty("coefficients").EnumerateArray())
        {
            int n = row[0].GetInt32();
            Array[] results = n < expanded.Length ? [direct, solved, expanded] : [direct, solved];
            Assert.All(results, c =>
                Assert.InRange((Built.ToComplex(c.GetValue(n)) - Built.ToComplex(Built.Number(row[1]))).Magnitude, 0, row[2].GetDouble())
            );
        }

        if (f is double[] v)
        {
            double[] u = (double[])direct;
            double first = problem.GetProperty("basis")[0].GetString() == "ChebyshevT" ? 2 : 1;
            (u[0], v[0]) = (u[0] * first, v[0] * first);
            Assert.All(Enumerable.Range(0, 12), n => Assert.InRange(built.Residual(n, u, v, parameters), 0, 1e-14));
        }
    }

    [Theory]
    [MemberData(nameof(Names), "eigenproblems")]
    public void EigenproblemsHaveTheirValues(string name)
    {
        JsonElement problem = Cases.Named("eigenproblems", name);
        JsonElement[] expected = [.. problem.GetProperty("eigenvalues").EnumerateArray()];
        object[] pairs = Built
            .Of(problem, "Eigenvalue = \"E\"")
            .Call<object[]>(
                "Eigenpairs",
                [("count", expected.Length), ("near", Built.Number(problem.GetProperty("near"))), .. Built.Arguments(problem, "parameters")]
            );
        Assert.Equal(expected.Length, pairs.Length);
        for (int i = 0; i < pairs.Length; i++)
        {
            (Complex value, double estimate) = pairs[i] is Eigenpair real
                ? (real.Value, real.ErrorEstimate)
                : (((ComplexEigenpair)pairs[i]).Value, ((ComplexEigenpair)pairs[i]).ErrorEstimate);
            Assert.InRange((value - Built.ToComplex(Built.Number(expected[i][0]))).Magnitude, 0, expected[i][1].GetDouble());
            Assert.InRange(estimate, 0, expected[i][1].GetDouble());
        }

        if (problem.TryGetProperty("ratio", out JsonElement ratio))
        {
            Expansion f = ((Eigenpair)pairs[0]).Function;
            Assert.Equal(ratio[2].GetDouble(), f.Evaluate(ratio[0].GetDouble()) / f.Evaluate(ratio[1].GetDouble()), 1e-13);
        }
    }
}

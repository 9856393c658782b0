namespace FourierRec.Tests.Tables;

/// <summary>The runtime and the tables share the recurrence and nothing else, so each is a witness to the other.</summary>
public class RuntimeAgainstTablesTests
{
    private const int Problems = 33;
    private const int Count = 24;

    private static readonly string[] Bases =
    [
        "ChebyshevT",
        "ChebyshevU",
        "Legendre",
        "Gegenbauer, \"7/4\"",
        "Jacobi, \"-1/4\", \"-3/4\"",
        "Jacobi, \"2\", \"1/3\"",
        "Taylor",
        "Bessel, \"5/2\"",
        "Laguerre, \"1/2\"",
        "Hermite",
        "HermiteE",
    ];

    [Theory]
    [InlineData(1)]
    public void TheyAgreeOnRandomEquations(int seed)
    {
        var random = new Random(seed);
        string[] classes = [.. Enumerable.Range(0, Problems).Select(i => Class(random, i))];
        Harness run = Harness.Run(string.Concat(classes));
        Assert.All(classes, (_, i) =>
        {
            double[] table = run.Call<double[]>($"C{i}", "Tabulated"),
                computed = run.Call<double[]>($"C{i}", "Coefficients", Count);
            Assert.InRange(table.Zip(computed, (x, y) => Math.Abs(x - y)).Max(), 0, 1e-12 * table.Max(Math.Abs));
        });
    }

    /// <summary>A problem that is sure to have an expansion: no singular point near an interval, and only slow growth on an infinite one.</summary>
    private static string Class(Random random, int i)
    {
        string basis = Bases[i % Bases.Length];
        bool isInterval = i % Bases.Length < 6,
            isInfinite = i % Bases.Length > 7;
        int order = random.Next(1, 5);
        string Number() => FormattableString.Invariant($"({random.Next(1, 40) * ((2 * random.Next(2)) - 1)}/{random.Next(7, 12)})");
        string Polynomial() => string.Join(" + ", Enumerable.Range(0, random.Next(1, 4)).Select(j => $"{Number()}*x^{j}"));
        string Derivative(int k) => "y" + new string('\'', k);

        string left = isInfinite
            ? Enumerable.Range(0, order).Aggregate("y", (inner, _) => $"({inner})' + {random.Next(1, 9)}/4*({inner})")
            : $"({random.Next(6, 12)} + x^{random.Next(3)})*{Derivative(order)}"
                + string.Concat(Enumerable.Range(0, order).Select(k => $" + ({Polynomial()})*{Derivative(k)}"));
        string Condition(int k) =>
            (random.Next(4), $"{random.Next(isInfinite ? 0 : -4, 5)}/4") switch
            {
                (0, _) when !isInfinite => $"coefficient({k}) = {Number()}",
                (1, var p) => $"{Derivative(k)}({p}) + {Number()}*y(0) = exp({Number()})",
                (_, var p) => $"{Derivative(k)}({p}) = {Number()}",
            };
        string options =
            (isInterval && random.Next(2) == 0 ? $", Interval = \"[-1, {random.Next(1, 4)}]\"" : "")
            + ((isInterval || isInfinite) && random.Next(2) == 0 ? ", Orthonormal = true" : "");
        return $$"""
            [Ode("{{left}} = {{(random.Next(2) == 0 ? "0" : Polynomial())}}", Conditions = "{{string.Join(
                ", ",
                Enumerable.Range(0, order).Select(Condition)
            )}}")]
            [Basis(Family.{{basis}}{{options}}), CoefficientTable(Count = {{Count}})]
            static partial class C{{i}} { static double[] Tabulated() => Table.Coefficients.ToArray(); }

            """;
    }
}

using System.Numerics;
using MathNet.Numerics;

namespace FourierRec.Tests.Formulas;

public class RandomFormulaTests
{
    private const int Count = 16;

    [Fact]
    public void ExpansionAgreesWithDirectEvaluation()
    {
        var random = new Random(8);
        Piece[] formulas = [.. Enumerable.Range(0, Count).Select(_ => Formula(random))];
        string[] families = ["ChebyshevT", "ChebyshevU", "Legendre"];
        Harness run = Harness.Run(
            string.Concat(
                formulas.Select((formula, i) => Sources.Class($"F{i}", formula.Text, i % 2 == 0 ? null : "[0, 1]", families[i % 3]))
            )
        );
        Assert.All(formulas, (formula, i) =>
        {
            // Small integers make terms cancel and put zeros on the points of the conditions.
            foreach (double a in (double[])[(4 * random.NextDouble()) - 2, random.Next(-1, 2)])
            {
                object expansion = run.Invoke($"F{i}", "Expand", new Dictionary<string, Complex> { ["a"] = a });
                double[] points = Generate.LinearSpaced(17, i % 2 == 0 ? -1 : 0, 1);
                double size = points.Max(x => Math.Abs(formula.Value(x, a)));
                Assert.All(points, x => Assert.Equal(formula.Value(x, a), expansion.At(x).Real, 1e-12 * (1 + size)));
            }
        });
    }

    private static Piece Formula(Random random)
    {
        // One costly function to a formula keeps the equations small enough for a quick test.
        int k = random.Next(1, 4);
        (Piece f, Piece z) = (Function(random), Argument(random, false));
        Piece g = random.Next(3) == 0 ? new($"cos({k}*x)", (x, _) => Math.Cos(k * x)) : new($"exp(-x/{k})", (x, _) => Math.Exp(-x / k));
        return random.Next(5) switch
        {
            0 => new($"{f.Text} + {g.Text}", (x, a) => f.Value(x, a) + g.Value(x, a)),
            1 => new($"{f.Text}*{g.Text}", (x, a) => f.Value(x, a) * g.Value(x, a)),
            2 => new($"({f.Text})^2", (x, a) => Math.Pow(f.Value(x, a), 2)),
            3 => new($"{f.Text}/(1 + ({z.Text})^2)", (x, a) => f.Value(x, a) / (1 + Math.Pow(z.Value(x, a), 2))),
            _ => new($"({z.Text})*{f.Text} - 1", (x, a) => (z.Value(x, a) * f.Value(x, a)) - 1),
        };
    }

    private static Piece Function(Random random)
    {
        Piece z = Argument(random, true);
        (string Text, Func<double, double> Value)[] functions =
        [
            ("exp(#)", Math.Exp),
            ("sin(#)", Math.Sin),
            ("cos(#)", Math.Cos),
            ("sinh(#)", Math.Sinh),
            ("atan(#)", Math.Atan),
            ("asinh(#)", Math.Asinh),
            ("erf(#)", SpecialFunctions.Erf),
            ("AiryAi(#)", SpecialFunctions.AiryAi),
            ("BesselJ(1, #)", y => Math.Sign(y) * SpecialFunctions.BesselJ(1, Math.Abs(y))),
            ("log(2 + (#)^2)", y => Math.Log(2 + (y * y))),
            ("(1 + (#)^2)^(1/3)", y => Math.Cbrt(1 + (y * y))),
            ("LegendreP(2, #)", y => (1.5 * y * y) - 0.5),
        ];

        (string text, Func<double, double> value) = functions[random.Next(functions.Length)];
        return new(text.Replace("#", z.Text, StringComparison.Ordinal), (x, a) => value(z.Value(x, a)));
    }

    private static Piece Argument(Random random, bool hasParameter)
    {
        int k = random.Next(1, 4);
        return random.Next(hasParameter ? 7 : 5) switch
        {
            0 => new($"{k}*x", (x, _) => k * x),
            1 => new($"x - 1/{k}", (x, _) => x - (1.0 / k)),
            2 => new($"x^2/{k}", (x, _) => x * x / k),
            3 => new($"{k}/(x + 2)", (x, _) => k / (x + 2)),
            4 => new($"sqrt(x + {k + 1})", (x, _) => Math.Sqrt(x + k + 1)),
            5 => new("a*x", (x, a) => a * x),
            _ => new("x + a", (x, a) => x + a),
        };
    }

    private sealed record Piece(string Text, Func<double, double, double> Value);
}

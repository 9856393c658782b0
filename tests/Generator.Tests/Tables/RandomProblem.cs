using static System.FormattableString;

namespace FourierRec.Tests.Tables;

/// <summary>Draws a problem that is sure to have an expansion, as a class that both tabulates and computes it.</summary>
internal sealed class RandomProblem(Random random)
{
    private const int Count = 24;
    private const int IntervalBases = 6;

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

    /// <summary>How many of each kind a seed draws. The argument counts them, so that every variant comes up.</summary>
    private static readonly (int Share, Func<RandomProblem, int, Text> Draw)[] Kinds =
    [
        (22, (p, i) => p.Smooth(i)),
        (6, (p, i) => p.NearRealPoint(i)),
        (3, (p, i) => p.NearComplexPoints(i)),
        (6, (p, i) => p.AnalyticAtSingularPoint(i)),
        (5, (p, i) => p.SingularEnd(i)),
        (8, (p, i) => p.Stiff(i)),
    ];

    private readonly List<double> arguments = [];
    private readonly int parameterLimit = random.Next(4);

    /// <summary>The classes C0, C1, …, each with the methods <c>Tabulated</c> and <c>Computed</c>.</summary>
    public static string[] Classes(int seed)
    {
        var random = new Random(seed);
        var plan = Kinds.SelectMany(kind => Enumerable.Range(0, kind.Share).Select(variant => (kind.Draw, Variant: variant)));
        return [.. plan.Select((entry, i) => new RandomProblem(random).Class($"C{i}", entry.Draw, entry.Variant))];
    }

    private static string Derivative(int k) => "y" + new string('\'', k);

    private string Class(string name, Func<RandomProblem, int, Text> draw, int variant)
    {
        Text text = draw(this, variant);
        string Arguments(string sign) => string.Join(", ", arguments.Select((value, i) => Invariant($"p{i}{sign} {value:R}")));
        string basis = text.Basis ?? Bases[random.Next(IntervalBases)] + Orthonormal(),
            comma = arguments.Count > 0 ? ", " : "";
        return $$"""
            [Ode("{{text.Equation}}", Conditions = "{{text.Conditions}}", Endpoints = Endpoints.{{text.Endpoints}})]
            [Basis(Family.{{basis}}), CoefficientTable(Count = {{Count}}, Arguments = "{{Arguments(" =")}}")]
            static partial class {{name}}
            {
                static double[] Tabulated() => Table.Coefficients.ToArray();
                static double[] Computed() => Coefficients({{Count}}{{comma}}{{Arguments(":")}});
            }

            """;
    }

    /// <summary>No singular point near an interval, and only slow growth on an infinite one.</summary>
    private Text Smooth(int variant)
    {
        int family = variant % Bases.Length,
            order = random.Next(1, 5);
        bool isInterval = family < IntervalBases,
            isInfinite = family > 7;
        string left = isInfinite
            ? Enumerable.Range(0, order).Aggregate("y", (inner, _) => $"({inner})' + {random.Next(1, 9)}/4*({inner})")
            : $"({random.Next(6, 12)} + x^{random.Next(3)})*{Derivative(order)}"
                + string.Concat(Enumerable.Range(0, order).Select(k => $" + ({Polynomial()})*{Derivative(k)}"));
        string Condition(int k) =>
            (random.Next(4), $"{random.Next(isInfinite ? 0 : -4, 5)}/4") switch
            {
                (0, _) when !isInfinite => $"coefficient({k}) = {Number()}",
                (1, var p) => $"{Derivative(k)}({p}) + {Number()}/6*y(0) = exp({Number()})",
                (_, var p) => $"{Derivative(k)}({p}) = {Number()}",
            };
        string options =
            (isInterval && random.Next(2) == 0 ? $", Interval = \"[-1, {random.Next(1, 4)}]\"" : "")
            + (isInterval || isInfinite ? Orthonormal() : "");
        return new($"{left} = {RightSide()}", string.Join(", ", Enumerable.Range(0, order).Select(Condition)), Bases[family] + options);
    }

    /// <summary>A pole or branch point beyond an end.</summary>
    private Text NearRealPoint(int variant)
    {
        string leading = $"(1 + {Small(1 + variant % 3)} {Sign()} x)";
        return variant < 3
            ? new($"{leading}*y' + ({Polynomial()})/4*y = {RightSide()}", $"y({Point()}) = {Number()}")
            : new($"{leading}*y'' + ({Polynomial()})/4*y' + {Number()}*y = {RightSide()}", BothEnds());
    }

    /// <summary>A pair m ± d·i. The nearest lie beside an end, since beside the middle they take more terms than a table may use.</summary>
    private Text NearComplexPoints(int variant)
    {
        string s = variant == 0 ? $"(x - {Point()})" : $"(x {Sign()} 1)",
            d = Small(1 + variant),
            leading = $"({s}^2 + {d}^2)",
            next = $"({Number()}*{s} + {Number()}*{d})/2";
        return random.Next(2) == 0
            ? new($"{leading}*y' + {next}*y = {RightSide()}", $"y({Point()}) = {Number()}")
            : new($"{leading}*y'' + {next}*y' + {Number()}/4*y = {RightSide()}", BothEnds());
    }

    /// <summary>A regular singular point inside or at an end. Its exponents are 0 and one that is not positive, so one solution is analytic.</summary>
    private Text AnalyticAtSingularPoint(int variant)
    {
        string point = variant % 2 == 0 ? Point() : $"({Sign()}1)",
            s = $"(x - {point})";
        return new(
            $"{s}*y'' + ({Dyadic(random.Next(4, 16) / 4.0)} + {Number()}*{s})*y' + ({Polynomial()})*y = {RightSide()}",
            $"y({(variant < 3 ? point : Point())}) = {Number()}"
        );
    }

    /// <summary>A fractional power or a logarithm at one end or at both.</summary>
    private Text SingularEnd(int variant)
    {
        string Exponent() => Dyadic((2 * random.Next(8) + 1) / 8.0);
        string s = $"(x {Sign()} 1)";
        string One() => $"y(-1/2) = {Number()}";
        string Two() => $"{One()}, y'({Point()}) = {Number()}";
        Text text = variant switch
        {
            0 => new($"{s}*y' = ({Exponent()} + {s}*({Polynomial()})/2)*y", One()),
            1 => new($"(1 - x^2)*y' = ({Exponent()}*(1 - x) - {Exponent()}*(1 + x) + {Number()}*(1 - x^2))*y", One()),
            2 => new($"{s}*y'' + (1 - {Exponent()} + {Number()}*{s})*y' + {Number()}*y = 0", Two()),
            3 => new($"{s}*y'' + (1 + {Number()}*{s})*y' + {Number()}*y = 0", Two()),
            _ => new($"(1 - x^2)*y'' - x*y' + {Number()}*y = 0", BothEnds()),
        };
        return text with { Endpoints = Endpoints.Singular };
    }

    /// <summary>A layer at one end, at both or inside, or a turning point.</summary>
    private Text Stiff(int variant)
    {
        string rest = (variant % 4) switch
        {
            0 => $"{Sign()} ({random.Next(2, 5)} + x)/4*y' - {random.Next(3)}*y",
            1 => $"- ({random.Next(1, 4)} + x^2)/8*y",
            2 => $"+ (x - {Point()})*y' - {random.Next(4)}/2*y",
            _ => $"- (x - {Point()})*y",
        };
        return new($"{Small(2 + variant / 4)}*y'' {rest} = {RightSide()}", BothEnds());
    }

    private string BothEnds() => $"y(-1) = {Number()}, y(1) = {Number()}";

    private string RightSide() => random.Next(2) == 0 ? "0" : Polynomial();

    private string Polynomial() => string.Join(" + ", Enumerable.Range(0, random.Next(1, 4)).Select(j => $"{Number()}*x^{j}"));

    private string Point() => Invariant($"({random.Next(-3, 4)}/4)");

    private char Sign() => "+-"[random.Next(2)];

    private string Orthonormal() => random.Next(2) == 0 ? ", Orthonormal = true" : "";

    private string Number()
    {
        int numerator = random.Next(1, 40) * (2 * random.Next(2) - 1);
        return Parameter(numerator / 8.0) ?? Invariant($"({numerator}/{random.Next(7, 12)})");
    }

    /// <summary>About 10^−digits.</summary>
    private string Small(int digits) => Parameter(Math.ScaleB(1, -10 * digits / 3)) ?? $"(1/10^{digits})";

    private string Dyadic(double value) => Parameter(value) ?? Invariant($"({value:R})");

    /// <summary>Now and then a new parameter, or else null. Its value is dyadic, so that the table's decimal and the call's double are equal.</summary>
    private string Parameter(double value)
    {
        if (arguments.Count == parameterLimit || random.Next(2) == 0)
        {
            return null;
        }

        arguments.Add(value);
        return $"p{arguments.Count - 1}";
    }

    private sealed record Text(string Equation, string Conditions, string Basis = null, Endpoints Endpoints = Endpoints.Automatic);
}

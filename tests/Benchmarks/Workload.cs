using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace FourierRec.Benchmarks;

/// <summary>Stores <paramref name="scale"/> times the function's value at each point.</summary>
internal delegate void Sampler(double[] points, double[] samples, double scale, double nudge);

/// <summary>One function, for both sides. Each lambda's last argument is a factor near 1 for every parameter that is not an integer.</summary>
/// <param name="Expand">Null for a slowly falling series, which has a <see cref="Count"/>.</param>
internal sealed record Workload(
    string Name,
    Action<Span<double>, double> Coefficients,
    Func<double, ExpansionBase> Expand,
    Expression<Func<double, double, double>> Real
)
{
    public Expression<Func<double, double, double>> Imaginary { get; init; }

    /// <summary>Where the peer samples. It takes a DCT whatever our family is.</summary>
    public (double From, double To) Nodes { get; init; } = (-1, 1);

    public int? Count { get; init; }

    /// <summary>How far the sides may differ. The peer aliases a slow series, and a weighted norm says little of values far out.</summary>
    public double Allowed { get; init; } = 1e-12;

    public Sampler[] Samplers() => Imaginary is null ? [Compile(Real)] : [Compile(Real), Compile(Imaginary)];

    /// <summary>Compiles the function into its loop, since a delegate call at each point would slow the peer.</summary>
    private static Sampler Compile(Expression<Func<double, double, double>> function)
    {
        ParameterExpression points = Parameter(typeof(double[])),
            samples = Parameter(typeof(double[])),
            scale = Parameter(typeof(double)),
            nudge = Parameter(typeof(double)),
            i = Variable(typeof(int));
        LabelTarget end = Label();
        Expression step = Block(
            Assign(ArrayAccess(samples, i), Multiply(scale, Invoke(function, ArrayIndex(points, i), nudge))),
            PreIncrementAssign(i)
        );
        Expression loop = Loop(IfThenElse(LessThan(i, ArrayLength(points)), step, Break(end)), end);
        return Lambda<Sampler>(Block([i], Assign(i, Constant(0)), loop), points, samples, scale, nudge).Compile();
    }
}

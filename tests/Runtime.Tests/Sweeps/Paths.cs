using FourierRec.Internal;
using FourierRec.Simd;
using FourierRec.Sweeps;

namespace FourierRec.Tests.Sweeps;

/// <summary>The ways to solve a generated class's problem, one at a time. Its struct is file-local, so it is found by reflection.</summary>
internal abstract class Paths
{
    public abstract string[] Parameters { get; }

    public static Paths Of(Type host) =>
        (Paths)
            Activator.CreateInstance(
                typeof(Paths<>).MakeGenericType(
                    host.Assembly.GetTypes()
                        .Single(type =>
                            type.IsAssignableTo(typeof(IProblem)) && type.Name.Contains($"_{host.Name}_", StringComparison.Ordinal)
                        )
                )
            );

    /// <summary>Null where the sweeps decline.</summary>
    public abstract double[] Fast(int count, double[] p, bool withoutVectors = false);

    /// <summary>Null where the general solver refuses.</summary>
    public abstract double[] General(int count, double[] p);

    /// <summary>The batch with each vector width, where it is accelerated, and without.</summary>
    public abstract IEnumerable<double[]> Batches(int count, double[] sets);
}

internal sealed class Paths<TProblem> : Paths
    where TProblem : struct, IProblem
{
    public override string[] Parameters => TProblem.ParameterNames;

    public override double[] Fast(int count, double[] p, bool withoutVectors = false)
    {
        double[] c = [.. Enumerable.Repeat(double.NaN, count)];
        return (withoutVectors ? FastPath.TrySolve<TProblem, Twice<Twice<Lanes1>>>(c, p) : FastPath.TrySolve<TProblem>(c, p)) ? c : null;
    }

    public override double[] General(int count, double[] p)
    {
        var c = new double[count];
        return Record.Exception(() => Solver.General<TProblem>(c, p)) switch
        {
            null => c,
            ExpansionException or ArgumentOutOfRangeException => null,
            Exception other => throw other,
        };
    }

    public override IEnumerable<double[]> Batches(int count, double[] sets) =>
        [
            Batch<Lanes1>(count, sets),
            .. LanesVector.IsAccelerated ? [Batch<LanesVector>(count, sets)] : (double[][])[],
            Batch<Lanes512>(count, sets),
        ];

    private double[] Batch<T>(int count, double[] sets)
        where T : unmanaged, ILanes<T>, IScalar<T>
    {
        double[] c = [.. Enumerable.Repeat(double.NaN, count * sets.Length / Parameters.Length)];
        BatchSweep.Solve<TProblem, T>(count, c, sets, Parameters.Length);
        return c;
    }
}

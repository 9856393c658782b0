using System.Buffers;
using System.ComponentModel;
using FourierRec.Sweeps;

namespace FourierRec.Internal;

/// <summary>One call of <c>CoefficientsBatch</c>: add each parameter's values, then solve. For generated code; outside the compatibility promise.</summary>
/// <param name="count">The number of coefficients for each set.</param>
/// <param name="destination">Receives set i from i·count on.</param>
/// <param name="parameterCount">The number of parameters in a set.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct Batch<TProblem>(int count, Span<double> destination, int parameterCount)
    where TProblem : struct, IProblem
{
    private readonly Span<double> destination = destination;

    // Set by set. Being a copy, it also lets the destination overlap the parameters.
    private double[] parameters = [];
    private int sets,
        added;

    /// <summary>Takes the next parameter's value in every set.</summary>
    public void Add(ReadOnlySpan<double> values)
    {
        if (added == 0)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(count);
            sets = values.Length;
            parameters = ArrayPool<double>.Shared.Rent(checked(sets * parameterCount));
        }
        else if (values.Length != sets)
        {
            string[] names = TProblem.ParameterNames;
            throw new ArgumentException(
                $"There are {sets} values of {names[0]} but {values.Length} of {names[added]}. Give each parameter one value for each set.",
                names[added]
            );
        }

        for (int i = 0; i < values.Length; i++)
        {
            parameters[i * parameterCount + added] = values[i];
        }

        added++;
    }

    /// <summary>Writes the coefficients of every set.</summary>
    public readonly void Solve()
    {
        if (destination.Length < (long)sets * count)
        {
            throw new ArgumentException(
                $"{sets} sets of {count} coefficients need room for {(long)sets * count}, not {destination.Length}.",
                nameof(destination)
            );
        }

        BatchSweep.Solve<TProblem>(count, destination, parameters.AsSpan(0, sets * parameterCount), parameterCount);
        ArrayPool<double>.Shared.Return(parameters);
    }
}

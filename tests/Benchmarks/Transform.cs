using System.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace FourierRec.Benchmarks;

/// <summary>A function as a struct, so that the sampling loop calls it directly.</summary>
internal interface IFunction
{
    double At(double x);
}

/// <summary>The rival: samples at Chebyshev points, then a DCT. The points and the plan are made in advance.</summary>
internal sealed unsafe class Transform : IDisposable
{
    private const int Redft10 = 5;
    private const uint Measure = 0;

    private readonly double[] points,
        input;
    private readonly Complex[] mirrored,
        twiddles;
    private readonly double* output;
    private readonly nint plan;

    public Transform(int length, double from, double to)
    {
        points = [.. Enumerable.Range(0, length).Select(i => (from + to) / 2 + (to - from) / 2 * double.CosPi((i + 0.5) / length))];
        twiddles =
        [
            .. Enumerable
                .Range(0, length)
                .Select(n => Complex.FromPolarCoordinates(n == 0 ? 0.5 : 1, -Math.PI * n / (2 * length)) / length),
        ];
        mirrored = new Complex[2 * length];
        input = GC.AllocateArray<double>(length, pinned: true);
        output = Native.AllocateReal(length);
        fixed (double* samples = input)
        {
            plan = Native.Plan(length, samples, output, Redft10, Measure);
        }
    }

    public ReadOnlySpan<double> Points => points;

    public ReadOnlySpan<double> ByFftw<TFunction>(TFunction function)
        where TFunction : struct, IFunction
    {
        double scale = 1.0 / points.Length;
        for (int i = 0; i < points.Length; i++)
        {
            input[i] = scale * function.At(points[i]);
        }

        return Execute();
    }

    public ReadOnlySpan<double> ByFftw(Sampler sampler, double nudge)
    {
        sampler(points, input, 1.0 / points.Length, nudge);
        return Execute();
    }

    /// <summary>Math.NET has no DCT, so this is the FFT of the mirrored samples.</summary>
    public ReadOnlySpan<double> ByMathNet<TFunction>(TFunction function)
        where TFunction : struct, IFunction
    {
        for (int i = 0; i < points.Length; i++)
        {
            mirrored[i] = mirrored[^(i + 1)] = function.At(points[i]);
        }

        Fourier.Forward(mirrored, FourierOptions.NoScaling);
        for (int n = 0; n < points.Length; n++)
        {
            output[n] = (mirrored[n] * twiddles[n]).Real;
        }

        return new(output, points.Length);
    }

    public void Dispose()
    {
        Native.DestroyPlan(plan);
        Native.Free(output);
    }

    private ReadOnlySpan<double> Execute()
    {
        Native.Execute(plan);
        output[0] /= 2;
        return new(output, points.Length);
    }
}

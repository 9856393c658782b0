using System.Reflection;
using System.Runtime.InteropServices;

namespace FourierRec.Benchmarks;

/// <summary>The peers. Short calls skip the runtime's GC transition, so that they cost what they would in C.</summary>
internal static unsafe partial class Native
{
    private const string Libm = "m",
        Fftw = "fftw3",
        Gsl = "gsl",
        Lapack = "lapack";

    static Native() => NativeLibrary.SetDllImportResolver(typeof(Native).Assembly, Load);

    [LibraryImport(Libm, EntryPoint = "erf"), SuppressGCTransition]
    public static partial double Erf(double x);

    [LibraryImport(Libm, EntryPoint = "erfc"), SuppressGCTransition]
    public static partial double Erfc(double x);

    [LibraryImport(Libm, EntryPoint = "j0"), SuppressGCTransition]
    public static partial double J0(double x);

    [LibraryImport(Libm, EntryPoint = "jn"), SuppressGCTransition]
    public static partial double Jn(int order, double x);

    [LibraryImport(Fftw, EntryPoint = "fftw_alloc_real")]
    public static partial double* AllocateReal(nint length);

    [LibraryImport(Fftw, EntryPoint = "fftw_free")]
    public static partial void Free(double* array);

    [LibraryImport(Fftw, EntryPoint = "fftw_plan_r2r_1d")]
    public static partial nint Plan(int length, double* input, double* output, int kind, uint flags);

    [LibraryImport(Fftw, EntryPoint = "fftw_execute"), SuppressGCTransition]
    public static partial void Execute(nint plan);

    [LibraryImport(Fftw, EntryPoint = "fftw_destroy_plan")]
    public static partial void DestroyPlan(nint plan);

    [LibraryImport(Gsl, EntryPoint = "gsl_set_error_handler_off")]
    public static partial nint IgnoreErrors();

    [LibraryImport(Gsl, EntryPoint = "gsl_sf_airy_Ai"), SuppressGCTransition]
    public static partial double AiryAi(double x, uint precision = 0);

    [LibraryImport(Gsl, EntryPoint = "gsl_sf_bessel_K0"), SuppressGCTransition]
    public static partial double K0(double x);

    [LibraryImport(Gsl, EntryPoint = "gsl_sf_dawson"), SuppressGCTransition]
    public static partial double Dawson(double x);

    [LibraryImport(Gsl, EntryPoint = "gsl_sf_bessel_Jnu"), SuppressGCTransition]
    public static partial double Jnu(double order, double x);

    [LibraryImport(Gsl, EntryPoint = "gsl_cheb_eval"), SuppressGCTransition]
    public static partial double ChebyshevEvaluate(ChebyshevSeries* series, double x);

    [LibraryImport(Lapack, EntryPoint = "dgttrf_"), SuppressGCTransition]
    public static partial void FactorTridiagonal(
        int* n,
        double* lower,
        double* diagonal,
        double* upper,
        double* fill,
        int* pivots,
        int* info
    );

    [LibraryImport(Lapack, EntryPoint = "dgttrs_"), SuppressGCTransition]
    public static partial void SolveTridiagonal(
        byte* transpose,
        int* n,
        int* columns,
        double* lower,
        double* diagonal,
        double* upper,
        double* fill,
        int* pivots,
        double* b,
        int* stride,
        int* info,
        nint flagLength = 1
    );

    [LibraryImport(Lapack, EntryPoint = "dggev_")]
    public static partial void Eigenvalues(
        byte* left,
        byte* right,
        int* n,
        double* a,
        int* strideA,
        double* b,
        int* strideB,
        double* real,
        double* imaginary,
        double* beta,
        double* leftVectors,
        int* strideLeft,
        double* rightVectors,
        int* strideRight,
        double* work,
        int* workLength,
        int* info,
        nint leftLength = 1,
        nint rightLength = 1
    );

    /// <summary>The peak resident memory of the largest descendant process that has ended, in bytes.</summary>
    public static long PeakOfChildren()
    {
        long* usage = stackalloc long[18];
        _ = ResourceUsage(-1, usage);
        return usage[4] * (OperatingSystem.IsMacOS() ? 1 : 1024);
    }

    [LibraryImport(Libm, EntryPoint = "getrusage")]
    private static partial int ResourceUsage(int who, long* usage);

    private static nint Load(string name, Assembly assembly, DllImportSearchPath? path) =>
        NativeLibrary.TryLoad(
            OperatingSystem.IsLinux() && name is Libm or Lapack ? $"lib{name}.so.{(name == Libm ? 6 : 3)}" : name,
            assembly,
            path,
            out nint handle
        )
            ? handle
            : throw new DllNotFoundException(
                $"lib{name} is missing. Install the peers with `sudo apt install libfftw3-dev libgsl-dev liblapack3` or `brew install fftw gsl lapack`."
            );

    /// <summary>GSL's gsl_cheb_series.</summary>
    [StructLayout(LayoutKind.Sequential)]
    public struct ChebyshevSeries
    {
        public double* Coefficients;
        public nint Order;
        public double From,
            To;
        public nint SinglePrecisionOrder;
        public double* Samples;
    }
}

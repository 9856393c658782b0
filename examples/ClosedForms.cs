using static System.Math;

namespace FourierRec.Examples;

/// <summary>
/// The closed forms in the examples of Benoit, Brisebarre and Salvy, found by the build from the formulas alone. Each is held against
/// the paper's own formula for it.
/// </summary>
internal static partial class ClosedForms
{
    private const double Alpha = 0.5,
        Beta = 1.5,
        T = 0.25;

    public static void Run()
    {
        Show("arccos x in Chebyshev", Arccos.ClosedForms, Arccos.Coefficient, n => n % 2 == 0 ? 0 : -4 / (PI * n * n));
        Show(
            "exp(s x) in Laguerre",
            Exp.ClosedForms,
            n => Exp.Coefficient(n, Alpha, s: T),
            n => Pow(T / (T - 1), n) / Pow(1 - T, Alpha + 1)
        );
        Show("(1 - x)^m in Jacobi", Power.ClosedForms, n => Power.Coefficient(n, Alpha, Beta, m: 12), n => Luke(n, m: 12));
        Show(
            "Bessel's generating function",
            Bessel.ClosedForms,
            n => Bessel.Coefficient(n, nu: Beta, T),
            n => Pow(T, n) / Rising(2 * Beta, n)
        );
        Show(
            "Jacobi's generating function",
            Jacobi.ClosedForms,
            n => Jacobi.Coefficient(n, Alpha, Beta, T),
            n => Rising(Alpha + Beta + 1, n) / Rising(Beta + 1, n) * Pow(T, n)
        );
        Show("a product of two 2F1", Product.ClosedForms, Product.Coefficient, n =>
            Rising(1 / 3.0, n) * Rising(17 / 12.0, n) / (Rising(1.5, n) * Rising(1.25, n) * Pow(5, n))
        );
        Console.WriteLine($"arccos x has c_1000001 = {Arccos.Coefficient(1_000_001)}");
        Check.That(XExp.Order == 2, $"x exp(x) has a recurrence of order 2: {XExp.Recurrence}");
    }

    private static void Show(string what, IReadOnlyList<ClosedForm> forms, Func<int, double> found, Func<int, double> published)
    {
        double error = Enumerable.Range(1, 12).Max(n => Abs(found(n) - published(n)) / (Abs(published(n)) + double.Epsilon));
        Check.That(forms.Count > 0 && error < 1e-14, what);
        foreach (ClosedForm form in forms)
        {
            Console.WriteLine($"       c_n = {form.Text} for n = {form.From}, {form.From + form.Step}, ...");
        }
    }

    private static double Rising(double start, int count) =>
        Enumerable.Range(0, count).Aggregate(1.0, (product, k) => product * (start + k));

    /// <summary>Luke's formula for a natural m, with its quotients of gamma functions as products.</summary>
    private static double Luke(int n, int m) =>
        Pow(2, m) * Rising(-m, n) * (Alpha + Beta + (2 * n) + 1) * Rising(Alpha + n + 1, m - n) / Rising(n + Alpha + Beta + 1, m + 1);

    [Formula("arccos(x)"), Basis(Family.ChebyshevT), FindCoefficients]
    private static partial class Arccos { }

    [Formula("exp(s*x)"), Basis(Family.Laguerre, "alpha"), FindCoefficients]
    private static partial class Exp { }

    [Formula("(1 - x)^m", Endpoints = Endpoints.SingularRight), Basis(Family.Jacobi, "alpha", "beta"), FindCoefficients]
    private static partial class Power { }

    [Formula("exp(x*t)*hypergeom([], [nu + 1/2], t^2*(x^2 - 1)/4)"), Basis(Family.Gegenbauer, "nu"), FindCoefficients]
    private static partial class Bessel { }

    [Formula("(1 + t)^(-alpha - beta - 1)*hypergeom([(alpha + beta + 1)/2, (alpha + beta + 2)/2], [beta + 1], 2*t*(x + 1)/(t + 1)^2)")]
    [Basis(Family.Jacobi, "alpha", "beta"), FindCoefficients]
    private static partial class Jacobi { }

    [Formula("hypergeom([1/3, 17/12], [3/2], (4/5 - sqrt(26/25 - 2*x/5))/2)*hypergeom([1/3, 17/12], [5/4], (6/5 - sqrt(26/25 - 2*x/5))/2)")]
    [Basis(Family.Jacobi, "1/2", "1/4"), FindCoefficients]
    private static partial class Product { }

    [Formula("x*exp(x)", Minimize = true), Basis(Family.ChebyshevT)]
    private static partial class XExp { }
}

using System.Numerics;
using FourierRec;

Console.WriteLine(Exp.Recurrence);
double[] c = Exp.Coefficients(20, a: 1.5);
double[] batch = new double[40];
Exp.CoefficientsBatch(20, batch, a: [0.5, 1.5]);

double[] errors =
[
    Exp.Evaluate(c, 0.3) - Math.Exp(0.45),
    Exp.Evaluate(batch.AsSpan(20), 0.3) - Math.Exp(0.45),
    Exp.Expand(a: 1.5).Evaluate(0.3) - Math.Exp(0.45),
    Complex.Abs(Exp.Expand(a: new Complex(0, 2)).Evaluate(0.3) - Complex.FromPolarCoordinates(1, 0.6)),
    Exp.Table.Evaluate(0.3) - Math.Exp(0.45),
    Sinc.Expand().Evaluate(2) - (Math.Sin(2) / 2),
];
Console.WriteLine($"Largest error: {errors.Max(Math.Abs):E1}");
return errors.All(error => Math.Abs(error) < 1e-14) ? 0 : 1;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT)]
[VerifyRecurrence("a*u(n-1) - a*u(n+1) = 2*n*u(n)")]
[CoefficientTable(Count = 20, Arguments = "a = 3/2")]
internal static partial class Exp;

[Formula("sin(x)/x")]
[Basis(Family.Legendre, Interval = "[0, pi]")]
internal static partial class Sinc;

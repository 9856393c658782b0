namespace FourierRec.Benchmarks;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class Exp;

[Ode("y'' + w^2*y = 0", Conditions = "y(0) = 1, y'(0) = 0")]
[Basis(Family.ChebyshevT)]
internal static partial class Cos;

[Ode("y'' + 2*x*y' = 0", Conditions = "y(0) = 0, y'(0) = 2/sqrt(pi)")]
[Basis(Family.ChebyshevT, Interval = "[-3, 3]")]
internal static partial class Erf;

[Ode("x*y'' + y' + x*y = 0", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT, Interval = "[0, L]")]
internal static partial class BesselJ0;

[Ode("x^2*y'' + x*y' + (x^2 - nu^2)*y = 0", Conditions = "y(600) = end")]
[Basis(Family.ChebyshevT, Interval = "[0, 600]")]
internal static partial class BesselJ;

[Ode("eps*y'' = x*y", Conditions = "y(-1) = left, y(1) = right")]
[Basis(Family.ChebyshevT)]
internal static partial class Airy;

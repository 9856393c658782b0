namespace FourierRec.Tests.Sweeps;

[Ode("y' = a*y", Conditions = "y(p) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class SweptExp;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class SweptRate;

[Ode("y' = a*y", Conditions = "y(1/2) = 2")]
[Basis(Family.Jacobi, "alpha", "beta")]
internal static partial class SweptJacobi;

[Ode("y'' = c*y", Conditions = "y(0) = 0, y'(0) = 1")]
[Basis(Family.Gegenbauer, "lambda", Orthonormal = true)]
internal static partial class SweptGegenbauer;

[Ode("y'' + w^2*y = 0", Conditions = "y(0) = 1, y'(0) = 0")]
[Basis(Family.ChebyshevT)]
internal static partial class SweptCos;

[Ode("y'' + w^2*y = 0", Conditions = "y(-1) = 1, y'(1) = v")]
[Basis(Family.Legendre)]
internal static partial class SweptWave;

[Ode("y'' + b*x*y' + c*y = 0", Conditions = "y(0) = 1, y'(0) = v")]
[Basis(Family.ChebyshevU)]
internal static partial class SweptWeber;

[Ode("y' = (exp(a) - 1)*y", Conditions = "y(0) = 1 - cos(a)", Parameters = "a")]
[Basis(Family.ChebyshevT, Interval = "[0, pi]")]
internal static partial class SweptConstants;

[Ode("eps*y'' = x*y", Conditions = "y(-1) = 1, y(1) = v")]
[Basis(Family.ChebyshevT)]
internal static partial class SweptAiry;

[Ode("eps*y'' + y' + y = 1 + x^2", Conditions = "y(0) - y'(0) = 0, y(1) = 1")]
[Basis(Family.ChebyshevT, Interval = "[0, 1]")]
internal static partial class SweptLayer;

[Ode("y' + 2*a*x*y = 0", Conditions = "y(p) = 1")]
[Basis(Family.Legendre)]
internal static partial class SweptGaussian;

[Ode("(1 + k*x^2)*y' + 2*k*x*y = 0", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class SweptRunge;

[Ode("(1 + k*x)*y = 1")]
[Basis(Family.Jacobi, "alpha", "beta")]
internal static partial class SweptQuotient;

[Ode("(1 + k*x)*y' = m*k*y", Conditions = "y(0) = 1")]
[Basis(Family.Gegenbauer, "lambda")]
internal static partial class SweptPower;

[Ode("y'''' + k*y = 1 + x", Conditions = "y(-1) = 0, y'(-1) = 0, y(1) = 0, y''(1) = v")]
[Basis(Family.ChebyshevT)]
internal static partial class SweptBeam;

[Ode("x^2*y'' + x*y' + (x^2 - m^2)*y = 0", Conditions = "y(L) = 1")]
[Basis(Family.ChebyshevT, Interval = "[0, L]")]
internal static partial class SweptBessel;

[Ode("x*y'' + (b - x)*y' - a*y = 0", Conditions = "y(0) = 1")]
[Basis(Family.Legendre, Interval = "[-L, L]")]
internal static partial class SweptKummer;

[Ode("(1 - x^2)*y'' - 2*x*y' + m*(m + 1)*y = 0", Conditions = "y(1) = 1")]
[Basis(Family.ChebyshevT, Interval = "[0, 1]")]
internal static partial class SweptLegendre;

[Ode("y' = a*y", Conditions = "y''(p) = 1")]
[Basis(Family.ChebyshevU)]
internal static partial class SweptSlope;

[Ode("y'' + b*y' + c*y = x", Conditions = "y(0) = 1, y'(p) = v")]
[Basis(Family.Hermite)]
internal static partial class SweptHermite;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.Laguerre, "alpha", Orthonormal = true)]
internal static partial class SweptLaguerre;

[Ode("y'' = (a + b*x)*y", Conditions = "y(0) = 1, y'(p) = v")]
[Basis(Family.Taylor)]
internal static partial class SweptTaylor;

[Ode("y''' = (a + x)*y", Conditions = "y(0) = 1, y''(1) = v, y'''(-1) = 1")]
[Basis(Family.Jacobi, "3", "0")]
internal static partial class SweptCurvature;

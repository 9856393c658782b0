// The core cases of coefficients.json.
namespace FourierRec.Tests.Solving.Declared;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class Exp;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.Legendre)]
internal static partial class ExpLegendre;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.Jacobi, "alpha", "beta")]
internal static partial class ExpJacobi;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.Gegenbauer, "lambda")]
internal static partial class ExpGegenbauer;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevU)]
internal static partial class ExpChebyshevU;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.Hermite)]
internal static partial class ExpHermite;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.HermiteE)]
internal static partial class ExpHermiteE;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.Laguerre, "alpha")]
internal static partial class ExpLaguerre;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.Taylor)]
internal static partial class ExpTaylor;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.Bessel, "b")]
internal static partial class ExpBessel;

[Ode("(1 + 25*x^2)*y' + 50*x*y = 0", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class Runge;

[Ode("(1 + 25*x^2)*y = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class RungeWithoutDerivative;

[Ode("y'' + 2*x*y' = 0", Conditions = "y(0) = 0, y'(0) = 2/sqrt(pi)")]
[Basis(Family.ChebyshevT, Interval = "[-3, 3]")]
internal static partial class Erf;

[Ode("(1 + k^2*x^2)*y' = k", Conditions = "y(0) = 0")]
[Basis(Family.ChebyshevT)]
internal static partial class Arctan;

[Ode("(1 + x)*y' = 1", Conditions = "y(0) = 0")]
[Basis(Family.Legendre, Interval = "[0, 1]")]
internal static partial class Log;

[Ode("y'' + w^2*y = 0", Conditions = "y(0) = 1, y'(0) = 0")]
[Basis(Family.ChebyshevT)]
internal static partial class Cos;

[Ode("eps*y'' = x*y", Conditions = "y(-1) = left, y(1) = right")]
[Basis(Family.ChebyshevT)]
internal static partial class Airy;

[Ode("x*y'' + y' + x*y = 0", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT, Interval = "[0, L]")]
internal static partial class BesselJ0;

[Ode("x*y'' + 2*y' + x*y = 0", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT, Interval = "[-10, 10]")]
internal static partial class Sinc;

[Ode("eps*y'' + y' + y = 0", Conditions = "y(0) = 0, y(1) = 1")]
[Basis(Family.ChebyshevT, Interval = "[0, 1]")]
internal static partial class BoundaryLayer;

[Ode("(1 - x^2)*y'' - 2*x*y' + m*(m + 1)*y = 0", Conditions = "y(1) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class LegendreInChebyshev;

[Ode("y' + 2*a*x*y = 0", Conditions = "y(0) = 1")]
[Basis(Family.Hermite)]
internal static partial class GaussianHermite;

[Ode("y' + 2*(x - 2)*y = 0", Conditions = "y(2) = 1")]
[Basis(Family.Hermite, Origin = "2", Scale = "s")]
internal static partial class ShiftedHermite;

[Ode("y'' = y", Conditions = "y(-1) - y'(-1) = 0, y(1) + 2*y'(1) = 3*exp(1)")]
[Basis(Family.Legendre)]
internal static partial class Robin;

[Ode("y'''' = q*(1 + x)", Conditions = "y(0) = 0, y'(0) = 0, y(1) = 0, y'(1) = 0")]
[Basis(Family.ChebyshevT, Interval = "[0, 1]")]
internal static partial class ClampedBeam;

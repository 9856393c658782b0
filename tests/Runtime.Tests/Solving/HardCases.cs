// The hard and refuse cases of coefficients.json.
namespace FourierRec.Tests.Solving.Declared;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class ExpLarge;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class ExpZeroRate;

[Ode("eps*y'' = x*y", Conditions = "y(-1) = left, y(1) = right")]
[Basis(Family.ChebyshevT)]
internal static partial class AiryTiny;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.Jacobi, "alpha", "beta")]
internal static partial class JacobiSumMinusOne;

[Ode("y'' = y", Conditions = "y(0) = 1, y'(0) = 1")]
[Basis(Family.Jacobi, "alpha", "beta")]
internal static partial class JacobiSumZero;

[Ode("(2 - x)*y' = y", Conditions = "y(1) = 1")]
[Basis(Family.Jacobi, "alpha", "beta")]
internal static partial class JacobiSumNearZero;

[Ode("y'' + 3*y' + 25/4*y = 0", Conditions = "y(0) = 1, y'(0) = -3/2")]
[Basis(Family.Laguerre, "0")]
internal static partial class DampedWaveLaguerre;

[Ode("y'' + w^2*y = 0", Conditions = "y(0) = 1, y'(0) = 0")]
[Basis(Family.Hermite, Orthonormal = true)]
internal static partial class CosHermiteOrthonormal;

[Ode("y' + 24*(x + 4.9)*y = 0", Conditions = "y(-4.9) = 1")]
[Basis(Family.ChebyshevT, Interval = "[-12, 12]")]
internal static partial class NarrowBump;

[Ode("x*y'' - y' + 4*x^3*y = 0", Conditions = "y(0) = 0, y''(0) = 2")]
[Basis(Family.ChebyshevT, Interval = "[0, 10]")]
internal static partial class Chirp;

[Ode("2*(1 + x)*y' = (3 + 2*x)*y", Conditions = "y(0) = 1", Endpoints = Endpoints.SingularLeft)]
[Basis(Family.ChebyshevT)]
internal static partial class SqrtTimesExp;

[Ode("(1 - x^2)*y'' - x*y' = 0", Conditions = "y(0) = pi/2, y'(0) = -1", Endpoints = Endpoints.Singular)]
[Basis(Family.ChebyshevT)]
internal static partial class Arccos;

[Ode("(1 - x^2)*y'' - x*y' = 0", Conditions = "coefficient(0) = pi/2, coefficient(1) = -4/pi", Endpoints = Endpoints.Singular)]
[Basis(Family.ChebyshevT)]
internal static partial class ArccosFromCoefficients;

[Ode("2*(1 - x^2)*y' = x*y", Conditions = "y(0) = 1", Endpoints = Endpoints.Singular)]
[Basis(Family.ChebyshevT)]
internal static partial class QuarterPower;

[Ode("x*y' = 0", Conditions = "coefficient(0) = 0, coefficient(1) = 1/sqrt(pi)")]
[Basis(Family.Hermite)]
internal static partial class SignHermite;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class Propagator;

[Ode(
    "(x^4 - 2*x^2 + 1)*y'''' + (10*x^3 - 10*x)*y''' + (2*k^2 + 2*k + 2*m^2 + 2*m + x^2*(-2*k^2 - 2*k - 2*m^2 - 2*m + 24) - 8)*y'' + (x*(-6*k^2 - 6*k - 6*m^2 - 6*m + 12))*y' + (k^4 + 2*k^3 - 2*k^2*m^2 - 2*k^2*m - k^2 - 2*k*m^2 - 2*k*m - 2*k + m^4 + 2*m^3 - m^2 - 2*m)*y = 0",
    Conditions = "y(1) = 1, y(-1) = -1"
)]
[Basis(Family.Legendre)]
internal static partial class LegendreLinearization;

[Ode("x*y' = m*y", Conditions = "y(1) = 1")]
[Basis(Family.Gegenbauer, "3/2")]
internal static partial class Monomial;

[Ode("y'' + pi^2*y = 0", Conditions = "y(0) = 0, y'(0) = pi")]
[Basis(Family.Legendre, Orthonormal = true)]
internal static partial class SinLegendreOrthonormal;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.Laguerre, "0")]
internal static partial class ExpOutgrowsLaguerre;

[Ode("(1 - k*x)*y' = k*y", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class PoleInside;

[Ode("y'' + w^2*y = 0", Conditions = "y(0) = 0, y(1) = 1")]
[Basis(Family.ChebyshevT, Interval = "[0, 1]")]
internal static partial class Resonance;

// The reference case, with leading coefficient 1, is refused by the build. A parameter there leaves it to the solver.
[Ode("(9 + w*x)*y'' + w^2*y = 0", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class TooFewConditions;

[Ode("y' = a*y", Conditions = "y(0) = 1, y(1) = 1")]
[Basis(Family.ChebyshevT)]
internal static partial class ConflictingConditions;

[Ode("(1 - x^2)*y'' - x*y' = 0", Conditions = "y(0) = pi/2, y'(0) = -1")]
[Basis(Family.ChebyshevT)]
internal static partial class ArccosAsIfRegular;

[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.Jacobi, "alpha", "0")]
internal static partial class AlphaOutOfRange;

namespace FourierRec.Tests.Solving;

/// <summary>Assertions on the solver's results. Expected values are closed forms, or from mpmath at 30 digits.</summary>
internal static class Expect
{
    public static void Close(double expected, double actual, double tolerance = 1e-14) =>
        Assert.True(Math.Abs(actual - expected) <= tolerance * Math.Abs(expected), $"{actual:R} is not within {tolerance} of {expected:R}");

    public static void Value(Expansion expansion, double x, double expected, double tolerance = 1e-13) =>
        Close(expected, expansion.Evaluate(x), tolerance);

    public static void Refusal(string cause, Func<object> call) => Assert.Contains(cause, Assert.Throws<ExpansionException>(call).Message);
}

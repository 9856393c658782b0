using Microsoft.CodeAnalysis;

namespace FourierRec.Tests.Pipeline;

public class LocationTests
{
    [Theory]
    [InlineData("\"y'' + sin(x)*y = 0\"", "sin(x)")]
    [InlineData("\"y\\u2032\\'\\t+\\x20\\U0001D465*y + sin(\\u0078)*y = 0\"", "sin(\\u0078)")]
    [InlineData("@\"y\"\"\r\n + sin(x)*y = 0\"", "sin(x)")]
    [InlineData("\"\"\"y'' + sin(x)*y = 0\"\"\"", "sin(x)")]
    [InlineData("\"\"\"\r\n    y''\r\n\r\n      + sin(x)*y = 0\r\n    \"\"\"", "sin(x)")]
    [InlineData("\"y'' \" + (\"+ sin(x)*y\" + \" = 0\")", "sin(x)")]
    [InlineData("Text", "Text")]
    [InlineData("\"\"", "\"\"")]
    public void AFaultIsUnderlinedInAnyKindOfString(string literal, string underlined)
    {
        Harness run = Harness.Run(
            $$"""[Ode({{literal}}), Basis(Family.Legendre)] partial class A { const string Text = "y' = sin(x)*y"; }"""
        );
        Assert.Equal(underlined, Harness.Underlined(Assert.Single(run.Diagnostics)));
    }

    [Theory]
    [InlineData("""Family.Jacobi, "1", "2 + ?" """)]
    [InlineData("""Family.Jacobi, new[] { "1", "2 + ?" } """)]
    [InlineData("""parameters: ["1", "2 + ?"], family: Family.Jacobi""")]
    [InlineData("""Family.Legendre, Interval = "[0, ?]" """)]
    public void AFaultIsUnderlinedInItsOwnArgument(string basis)
    {
        Diagnostic diagnostic = Assert.Single(Harness.Run($"""[Ode("y' = y"), Basis({basis})] partial class A;""").Diagnostics);
        Assert.Equal("?", Harness.Underlined(diagnostic));
    }
}

using System.Text.Json;
using FourierRec.Generator.Model;
using FourierRec.Generator.Parse;
using FourierRec.Tests;

namespace FourierRec.Generator.Tests.Parse;

public class CaseTests
{
    [Theory]
    [InlineData("recurrences")]
    [InlineData("coefficients")]
    [InlineData("claims")]
    [InlineData("tables")]
    public void EveryCaseBinds(string file) => Assert.All(Cases.Load(file), item =>
    {
        Problem problem = Binder.Bind(Declarations.Of(item));
        string equation = item.Text("equation");
        Assert.Equal(Enumerable.Range(0, 10).Last(order => equation.Contains("y" + new string('\'', order), StringComparison.Ordinal)), problem.Equation.Order);
        Assert.Equal(item.Text("conditions")?.Count(c => c == '=') ?? 0, problem.Conditions.Count);
        if (item.TryGetProperty("parameters", out JsonElement parameters))
        {
            Assert.Equal(parameters.EnumerateObject().Select(parameter => parameter.Name).Order(StringComparer.Ordinal), problem.Parameters);
        }
    });
}

using FourierRec.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FourierRec.Tests.Pipeline;

public class IncrementalityTests
{
    private const string Source = """
        [Ode("y' = a*y", Conditions = "y(0) = 1"), Basis(Family.Jacobi, "alpha", "1/2")]
        partial class Good { }
        [Ode("y' = y^2"), Basis(Family.Legendre)]
        partial class Bad { }
        """;

    [Theory]
    [InlineData("[Ode(\"y' = a*y\"", "// A comment.\nclass Unrelated { }\n[Ode(\"y' = a*y\"")]
    [InlineData("Good { }", "Good {\n static int Twice(int x) => 2 * x; }")]
    public void AnUnrelatedEditDerivesNothingAgain(string before, string after)
    {
        GeneratorRunResult result = Edit(before, after);
        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached], Derivations(result));

        // The diagnostic has moved with its text all the same.
        Assert.Equal("y^2", Harness.Underlined(Assert.Single(result.Diagnostics)));
    }

    [Fact]
    public void AnEditedEquationIsDerivedAlone() =>
        Assert.Equal([IncrementalStepRunReason.Modified, IncrementalStepRunReason.Cached], Derivations(Edit("a*y", "2*a*y")));

    [Fact]
    public void CancellationReachesTheAlgebra()
    {
        var declaration = new Generator.Model.Declaration("y' = a*y", new(Generator.Model.FamilyKind.Legendre));
        var request = new Generator.Model.Request(new("A", null, new(["partial class A"]), default), declaration);
        Assert.Throws<OperationCanceledException>(() => Generator.Pipeline.Run(request, new CancellationToken(canceled: true)));
    }

    private static GeneratorRunResult Edit(string before, string after)
    {
        Compilation project = Harness.Compile(Source);
        GeneratorDriver driver = Harness.NewDriver().RunGenerators(project);
        SyntaxTree old = project.SyntaxTrees.First();
        SyntaxTree edited = CSharpSyntaxTree.ParseText(
            Source.Replace(before, after, StringComparison.Ordinal),
            (CSharpParseOptions)old.Options,
            old.FilePath
        );
        return driver.RunGenerators(project.ReplaceSyntaxTree(old, edited)).GetRunResult().Results[0];
    }

    private static IEnumerable<IncrementalStepRunReason> Derivations(GeneratorRunResult result) =>
        result.TrackedSteps[RecurrenceGenerator.DeriveStep].SelectMany(step => step.Outputs).Select(output => output.Reason);
}

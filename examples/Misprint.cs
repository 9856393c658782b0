using FourierRec.Generator;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace FourierRec.Examples;

/// <summary>
/// The Chebyshev coefficients of exp(a x) are 2 I_n(a), so they obey DLMF 10.29.1. This file builds because that claim
/// was proved. A misprint of it would stop the build, so it is shown in a compilation of its own.
/// </summary>
[Ode("y' = a*y", Conditions = "y(0) = 1")]
[Basis(Family.ChebyshevT)]
[VerifyRecurrence(Published)]
internal static partial class Misprint
{
    private const string Published = "u(n-1) - u(n+1) = (2*n/a)*u(n)";
    private const string Misprinted = "u(n-1) + u(n+1) = (2*n/a)*u(n)";

    public static void Run()
    {
        Check.That(Build(Published) is [], $"proved:  {Published}");
        Diagnostic[] verdict = Build(Misprinted);
        Check.That(verdict is [{ Severity: DiagnosticSeverity.Error }], $"refuted: {Misprinted}");
        Array.ForEach(verdict, Console.WriteLine);
    }

    private static Diagnostic[] Build(string claim)
    {
        string source = $$"""
            using FourierRec;
            [Ode("y' = a*y", Conditions = "y(0) = 1")]
            [Basis(Family.ChebyshevT)]
            [VerifyRecurrence("{{claim}}")]
            static partial class Exp { }
            """;
        string core = typeof(object).Assembly.Location;
        string[] references =
        [
            core,
            Path.Combine(Path.GetDirectoryName(core)!, "System.Runtime.dll"),
            typeof(OdeAttribute).Assembly.Location,
        ];
        var project = CSharpCompilation.Create(
            "Claim",
            [CSharpSyntaxTree.ParseText(source, path: "Exp.cs")],
            references.Select(path => MetadataReference.CreateFromFile(path))
        );
        return [.. CSharpGeneratorDriver.Create(new RecurrenceGenerator()).RunGenerators(project).GetRunResult().Diagnostics];
    }
}

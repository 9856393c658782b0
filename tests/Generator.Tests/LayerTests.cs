using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace FourierRec.Tests;

public class LayerTests
{
    /// <summary>From the bottom up, as the architecture page lists them.</summary>
    private static readonly string[] RuntimeLayers =
    [
        "Contracts",
        "Numbers",
        "Bases",
        "Expansions",
        "Functions",
        "Analysis",
        "Kernels",
        "Solving",
        "Spectra",
    ];

    [Fact]
    public void EachFolderOfTheRuntimeUsesOnlyThoseBelowIt()
    {
        SyntaxTree[] files =
        [
            .. Directory
                .GetFiles(Path.Combine(AppContext.BaseDirectory, "runtime"), "*.cs", SearchOption.AllDirectories)
                .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path)),
        ];
        SyntaxTree usings = CSharpSyntaxTree.ParseText(
            "global using System; global using System.Collections.Generic; global using System.Linq; global using System.Threading;"
        );
        var runtime = CSharpCompilation.Create(
            "Runtime",
            [usings, .. files],
            Basic.Reference.Assemblies.Net80.References.All,
            new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true)
        );
        static int Layer(SyntaxTree file) => Array.IndexOf(RuntimeLayers, Path.GetFileName(Path.GetDirectoryName(file.FilePath)));

        Assert.Empty(runtime.GetDeclarationDiagnostics().Where(d => d.Severity == DiagnosticSeverity.Error));
        Assert.Equal(["GlobalUsings.cs"], files.Where(file => Layer(file) < 0).Select(file => Path.GetFileName(file.FilePath)));
        Assert.Empty(
            from file in files
            where Layer(file) >= 0
            let model = runtime.GetSemanticModel(file)
            from name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where
                symbol is not (null or INamespaceSymbol)
                && symbol.Locations.Any(place => place.IsInSource && Layer(place.SourceTree) > Layer(file))
            select $"{Path.GetFileName(file.FilePath)} uses {symbol}"
        );
    }
}

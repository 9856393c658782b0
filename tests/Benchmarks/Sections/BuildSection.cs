using System.Diagnostics;
using System.Text.Json;
using FourierRec.Tests;

namespace FourierRec.Benchmarks;

internal sealed record BuildSection() : Section("build", "a project in a cold compiler, against the same project with no classes", Rank: 9)
{
    private const int Rounds = 5;
    private const double MostMebibytes = 1024;

    public override void Run(Report report)
    {
        (string Name, double Target, JsonElement[] Classes)[] projects =
        [
            ("No classes", 1, []),
            ("The core problems", 2, [.. Cases.Load("coefficients").Where(item => item.Text("tier") == "core")]),
            ("The paper's recurrences", 5, Cases.Load("recurrences")),
        ];
        double[] best = Array.ConvertAll(projects, _ => double.MaxValue);
        DirectoryInfo folder = Directory.CreateTempSubdirectory("fourierrec-build-");
        try
        {
            File.WriteAllText(Path.Combine(folder.FullName, "Consumer.csproj"), Project(AppContext.BaseDirectory));
            Dotnet(folder, "restore");
            for (int turn = 0; turn < Rounds * projects.Length; turn++)
            {
                int i = turn % projects.Length;
                File.WriteAllLines(
                    Path.Combine(folder.FullName, "Classes.cs"),
                    ["using FourierRec;", .. projects[i].Classes.Select(Class)]
                );
                best[i] = Math.Min(best[i], Timing.Seconds(() => Dotnet(folder, "build --no-restore -p:UseSharedCompilation=false")));
            }
        }
        finally
        {
            folder.Delete(recursive: true);
        }

        Report.Header("Project", "Classes", "Build", "Slower by", "Target");
        foreach (var ((name, target, classes), time) in projects.Zip(best))
        {
            Report.Row(
                name,
                $"{classes.Length}",
                Report.Time(time),
                Report.Ratio(time / best[0]),
                classes.Length == 0 ? "" : Report.Verdict($"{target}×", time <= target * best[0])
            );
        }

        double peak = Native.PeakOfChildren() / 1048576.0;
        Console.WriteLine(
            $"\nPeak memory of the largest process: {peak:F0} MiB (target {Report.Verdict($"{MostMebibytes} MiB", peak < MostMebibytes)})."
        );
    }

    private static string Project(string binaries) =>
        $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <WarningsAsErrors>CS8032;CS8785;CS9057</WarningsAsErrors>
              </PropertyGroup>
              <ItemGroup>
                <Reference Include="{binaries}FourierRec.dll" />
                <Analyzer Include="{binaries}FourierRec.Generator.dll;{binaries}Rationals.dll" />
              </ItemGroup>
            </Project>
            """;

    /// <summary>The constant makes the build fail unless the generator ran.</summary>
    private static string Class(JsonElement item)
    {
        string Option(string name, string format) =>
            item.Text(name.ToLowerInvariant()) is { } value ? $", {name} = {format.Replace("_", value)}" : "";
        string[] basis = [.. item.GetProperty("basis").EnumerateArray().Select(entry => entry.GetString())];
        return $$"""
            [Ode("{{item.Text("equation")}}"{{Option("Conditions", "\"_\"")}}{{Option("Endpoints", "Endpoints._")}})]
            [Basis(Family.{{basis[0]}}{{string.Concat(basis[1..].Select(parameter => $", \"{parameter}\""))}}{{Option(
                "Interval",
                "\"_\""
            )}}{{Option("Origin", "\"_\"")}}{{Option("Scale", "\"_\"")}})]
            public static partial class {{item.Text("name")}} { public const int Generated = Order; }
            """;
    }

    private static void Dotnet(DirectoryInfo folder, string arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", arguments + " -nodeReuse:false")
            {
                WorkingDirectory = folder.FullName,
                RedirectStandardOutput = true,
            }
        );
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"dotnet {arguments} failed:\n{output}");
        }
    }
}

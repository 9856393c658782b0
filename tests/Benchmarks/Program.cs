using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using FourierRec.Benchmarks;

Section[] all =
[
    .. typeof(Section)
        .Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(Section)) && !type.IsAbstract)
        .Select(type => (Section)Activator.CreateInstance(type))
        .OrderBy(section => section.Rank)
        .ThenBy(section => section.Name),
];
if (args.FirstOrDefault(name => all.All(section => section.Name != name)) is { } unknown)
{
    Console.Error.WriteLine(
        $"There is no section '{unknown}'. Name any of {string.Join(", ", all.Select(section => section.Name))}, or none to run them all."
    );
    return 2;
}

int width =
    Vector512.IsHardwareAccelerated ? 512
    : Vector256.IsHardwareAccelerated ? 256
    : Vector128.IsHardwareAccelerated ? 128
    : 64;
Console.WriteLine(
    $"{RuntimeInformation.FrameworkDescription}, {RuntimeInformation.RuntimeIdentifier}, {Environment.ProcessorCount} cores, {width}-bit vectors"
);
var report = new Report();
foreach (Section section in all.Where(section => args.Length == 0 || args.Contains(section.Name)))
{
    Console.WriteLine($"\n## {section.Name}: {section.Title}\n");
    report.Attempt(() => section.Run(report));
}

return report.Failed ? 1 : 0;

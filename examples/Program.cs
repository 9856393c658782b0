using FourierRec.Examples;

(string Name, Action Run)[] examples =
[
    ("exp", Exponential.Run),
    ("layer", BoundaryLayer.Run),
    ("propagator", WavePacket.Run),
    ("schrodinger", Schrodinger.Run),
    ("orr-sommerfeld", OrrSommerfeld.Run),
    ("kernel", BesselKernel.Run),
    ("functions", WholeFunctions.Run),
    ("connection", Connection.Run),
    ("closed-forms", ClosedForms.Run),
    ("misprint", Misprint.Run),
];

if (args.FirstOrDefault(name => !examples.Any(example => example.Name == name)) is { } unknown)
{
    Console.Error.WriteLine(
        $"There is no example '{unknown}'. Choose from: {string.Join(", ", examples.Select(example => example.Name))}."
    );
    return 2;
}

foreach ((string name, Action run) in examples.Where(example => args.Length == 0 || args.Contains(example.Name)))
{
    Console.WriteLine($"== {name}");
    run();
    Console.WriteLine();
}

return Check.Failed ? 1 : 0;

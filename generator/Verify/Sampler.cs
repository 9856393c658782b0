using FourierRec.Generator.Algebra;
using FourierRec.Generator.Model;
using Rationals;

namespace FourierRec.Generator.Verify;

/// <summary>The fixed parameter values at which claims are tried.</summary>
internal sealed class Sampler
{
    /// <summary>
    /// In hundredths, the first parameter's value and the step to the next: below and above 1, rising and falling, then tiny,
    /// large and negative, so that some set is in the domain of most problems.
    /// </summary>
    private static readonly (int Start, int Step)[] Regions = [(30, 7), (170, 45), (70, -7), (4, 3), (930, -60), (-35, 3)];

    private static readonly int[] Degrees = [3, 6];

    public Sampler(Declaration declaration, Facts facts)
    {
        IReadOnlyList<string> names = facts.Problem.Parameters;
        Sample At((int Start, int Step) region, Func<string, int?> degree, bool isInteger) =>
            new(declaration, facts, [.. names.Select((name, i) => degree(name) ?? Value(region.Start + (i * region.Step), i))], isInteger);

        Generic = [.. Regions.Take(names.Count == 0 ? 1 : Regions.Length).Select(region => At(region, _ => null, isInteger: false))];
        List<string> degrees = [.. names.Where(name => MayBeDegree(facts, facts.Symbols.Intern(name)))];
        IEnumerable<List<string>> choices = degrees.Select(name => new List<string> { name }).Concat(degrees.Count > 1 ? [degrees] : []);
        Integers = choices.Select(chosen =>
            Degrees.Select(degree =>
                At(Regions[0], name => chosen.Contains(name) ? degree + (2 * chosen.IndexOf(name)) : null, isInteger: true)
            )
        );
    }

    /// <summary>Values with no small integer relation among them.</summary>
    public IReadOnlyList<Sample> Generic { get; }

    /// <summary>For each parameter that may be a polynomial's degree, and for all of them together, an odd and an even value.</summary>
    public IEnumerable<IEnumerable<Sample>> Integers { get; }

    /// <summary>A fraction near the target whose denominator is a prime of the parameter's own.</summary>
    private static Rational Value(int hundredths, int position)
    {
        int prime = Enumerable.Range(29, int.MaxValue - 29).Where(p => Enumerable.Range(2, p - 2).All(d => p % d != 0)).ElementAt(position);
        int numerator = hundredths * prime / 100;
        return new Rational(numerator % prime == 0 ? numerator + 1 : numerator, prime);
    }

    /// <summary>A series can end only where the recurrence's first or last coefficient vanishes.</summary>
    private static bool MayBeDegree(Facts facts, int parameter) =>
        !facts.Problem.Basis.Parameters.Any(value => value.Contains(parameter))
        && new[] { facts.First, facts.Derivation.Recurrence.Order }
            .SelectMany(k => facts.Derivation.Recurrence.Terms[k].Factors)
            .Any(power => power.Factor.Contains(Symbols.Index) && power.Factor.Contains(parameter));
}

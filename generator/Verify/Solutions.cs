using FourierRec.Generator.Algebra;
using FourierRec.Generator.Derive;
using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;
using FourierRec.Generator.Precision;

namespace FourierRec.Generator.Verify;

/// <summary>
/// Two views of the first u(n) of a problem without parameters. The sequences that satisfy the exact relations include every
/// solution, and some that are no function's coefficients. The solver's are all genuine, but may not be all there are.
/// </summary>
internal sealed class Solutions
{
    private readonly Facts facts;
    private readonly Sample sample;
    private readonly int bits;
    private readonly Lazy<SolutionSet?> sequences;
    private readonly Lazy<SolutionSet?> functions;

    /// <param name="bits">The precision that should be left in the exact sequences once a claim has been imposed on them.</param>
    public Solutions(Sample sample, long count, int bits)
    {
        (this.sample, facts, this.bits) = (sample, sample.Facts, bits);
        Count = facts.Window(count);
        sequences = new(() => Eliminate(facts));
        functions = new(Solve);
    }

    public int Count { get; }

    public bool HasConditions => Problem.Conditions.Count > 0;

    /// <summary>Null if there are none, or only zero where that is no answer.</summary>
    public SolutionSet? Sequences => sequences.Value;

    /// <summary>Null if the solver found none; <see cref="Refusal"/> then says why.</summary>
    public SolutionSet? Functions => functions.Value;

    public Trial Refusal { get; private set; } =
        new(Standing.Unusable, "the equation has no nonzero solution that meets the hypothesis of Endpoints and has an expansion");

    /// <summary>Whether the solver's solutions are all there are: none can be pieced together at a singular point, or be singular at an end.</summary>
    public bool AreFunctionsComplete =>
        HasConditions || (Basis.Support == Support.None ? HasFullDimension : !IsSingularInside() && (!HasSingularEnd || HasFullDimension));

    private bool HasFullDimension => Functions?.Directions.Count == Problem.Equation.Order;

    private Problem Problem => facts.Problem;

    private PreciseBasis Basis => new(Problem.Basis, new Numbers(facts.Symbols, Reach.Bits));

    private Polynomial Leading => facts.Derivation.Equation.Coefficients[Problem.Equation.Order];

    private bool HasSingularEnd => Basis.Ends.Any(end => Leading.Substitute(Symbols.Variable, end).IsZero);

    /// <summary>The most binary digits in a coefficient.</summary>
    public static int Digits(IEnumerable<Polynomial> polynomials) =>
        polynomials.SelectMany(polynomial => polynomial.Terms).Select(term => Integers.Digits(term.Coefficient)).Append(0).Max();

    /// <summary>Whether no sequence satisfies the rows, even under the weakest hypothesis on the ends.</summary>
    public bool Contradict(IReadOnlyList<ClaimRow> rows)
    {
        if (Sequences?.Impose(rows).Fails != true)
        {
            return false;
        }

        Problem widest = Problem with { Endpoints = EndpointKind.Singular, Scheme = SchemeKind.RightHorner, Minimize = false };
        return Problem.Endpoints == EndpointKind.Singular
            || !HasSingularEnd
            || Eliminate(new Facts(widest, Deriver.Derive(widest)))?.Impose(rows).Fails != false;
    }

    /// <summary>Where rows that contradict the relations first fail. Sequences that are no function's coefficients can last longer.</summary>
    public Fit FirstFailure(IReadOnlyList<ClaimRow> rows)
    {
        bool areFunctions = HasConditions
            ? facts.AreConditionsExact && Sequences!.Directions.Count == 0
            : Sequences!.Directions.Count == (Sequences.ExcludesZero ? 1 : 0);
        return !areFunctions && Functions?.Impose(rows) is { Fails: true } fit && AreFunctionsComplete ? fit : Sequences!.Impose(rows);
    }

    private bool IsSingularInside()
    {
        (Polynomial inner, int[] ends) = (Leading, Basis.Ends);
        foreach (int end in ends)
        {
            while (inner.TryDivide(Polynomial.Variable(Symbols.Variable) - end, out Polynomial? quotient))
            {
                inner = quotient;
            }
        }

        return new Numbers(facts.Symbols, bits)
            .Of(inner, Symbols.Variable)
            .HasRoot(ends.Length > 0 ? ends.Min() : default(Scalar?), ends.Length > 1 ? ends.Max() : default(Scalar?));
    }

    private SolutionSet? Eliminate(Facts known)
    {
        int count = known.Window(Count);
        Elimination relations = known.Relations(count);
        if (relations.IsInconsistent)
        {
            return null;
        }

        // Dominant sequences must cancel to leave the wanted ones, which takes about as many digits as the exact values have.
        Dictionary<int, RationalFunction>[] values =
        [
            .. Enumerable
                .Range(0, count)
                .Select(n => relations.Reduce([(n, RationalFunction.One)]).ToDictionary(term => term.Column, term => term.Value)),
        ];
        int precision =
            bits + (2 * Digits(values.SelectMany(value => value.Values).SelectMany(value => new[] { value.Numerator, value.Denominator })));
        Ball[] Vector(int column) =>
            Array.ConvertAll(values, value =>
                value.TryGetValue(column, out RationalFunction? entry) ? entry.Express(known.Symbols).Enclose(precision) : 0
            );

        // Zeros here show that a sequence is zero only if the recurrence determines the rest.
        bool excludesZero =
            count >= known.Settled + known.Operator.Order
            && Problem.Equation.RightSide.IsZero
            && (!HasConditions || Problem.Conditions.Any(condition => !Constants.Evaluate(condition.Value, Reach.Bits).IsZero));
        return
            new SolutionSet(
                Vector(Elimination.Constant),
                [.. Enumerable.Range(0, count).Where(relations.IsFree).Select(Vector)],
                excludesZero
            )
                is { IsEmpty: false } set
            ? set
            : null;
    }

    private SolutionSet? Solve()
    {
        try
        {
            using Work share = Work.Begin(sample.SolverBudget);
            IReadOnlyList<BigFloat[]> found = HasConditions
                ? [PreciseSolver.Solve(Problem, Count, Reach.Bits)]
                : PreciseSolver.SolutionSpace(Problem, Count, Reach.Bits);
            Ball[] factors = [.. Enumerable.Range(0, Count).Select(n => sample.Evaluator.Of(Normalisation.Factor(Problem, n)))];
            Ball[][] vectors = [.. found.Select(vector => vector.Select((c, n) => c.Enclose(Reach.Bits) * factors[n]).ToArray())];
            return vectors.Length == 0 ? null
                : HasConditions || !Problem.Equation.RightSide.IsZero
                    ? new SolutionSet(vectors[0], [.. vectors.Skip(1)], ExcludesZero: false)
                : new SolutionSet([.. Enumerable.Repeat<Ball>(0, Count)], vectors, ExcludesZero: true);
        }
        catch (RefusalException refusal)
        {
            Refusal = Sample.Refused(refusal);
        }
        catch (WorkExceededException)
        {
            Refusal = Sample.Spent;
        }

        return null;
    }
}

using FourierRec.Generator.Algebra;
using FourierRec.Generator.Diagnostics;
using FourierRec.Generator.Model;

namespace FourierRec.Generator.Parse;

/// <summary>Reads the strings of a declaration, resolves their names, and gives the problem that they state.</summary>
internal static class Binder
{
    /// <summary>The share of the work budget that reading may take, so that a hopeless input is refused at once.</summary>
    private const long Budget = Work.DefaultBudget / 20;

    public static Problem Bind(Declaration declaration) => Bind(declaration, new Dictionary<string, Expression>());

    /// <summary>The problem with some parameters replaced by constant expressions.</summary>
    public static Problem Bind(Declaration declaration, IReadOnlyDictionary<string, Expression> values, bool isForTable = false)
    {
        Problem problem;
        try
        {
            using Work work = Work.Begin(Budget * Math.Max(1, declaration.WorkBudget));
            problem = Read(declaration, values);
        }
        catch (WorkExceededException)
        {
            throw SyntaxRules.PastLimit.At(
                new Place(Field.Equation),
                "Multiplying this declaration out takes more work than the limit allows. Lower the powers, give some parameters their values, or raise WorkBudget."
            );
        }

        if (problem.Source is not null)
        {
            problem = Formulas.RightSides.Complete(problem);
            return isForTable ? Formulas.RightSides.Eliminate(problem) : problem;
        }

        return !declaration.IsFormula ? problem
            : isForTable ? Formulas.Parts.ForTable(problem, declaration.Endpoints)
            : Formulas.FormulaBinder.Complete(problem, declaration.Endpoints);
    }

    private static Problem Read(Declaration declaration, IReadOnlyDictionary<string, Expression> values)
    {
        var options = new NameOptions(declaration);
        Statement statement = Statement.Read(declaration, options);
        Roles roles = statement.Roles;
        // A table gives the eigenvalue a value, like any parameter.
        Scope scope = options.Scope with { Unknown = roles.Unknown, Eigenvalue = values.Count == 0 ? options.Scope.Eigenvalue : null };
        var basis = new BasisBinder(declaration.Basis, scope);
        List<List<Expression>> conditions = Parser.ParseEqualities(declaration.Conditions ?? "", new Place(Field.Conditions), scope);
        foreach (Expression expression in basis.Expressions)
        {
            roles.RequireConstant(expression);
        }

        List<Name> elsewhere =
        [
            .. basis.Expressions.Concat(conditions.SelectMany(chain => chain)).SelectMany(expression => expression.Nodes()).OfType<Name>(),
        ];
        SpectralOptions.CheckNames(options, roles, elsewhere);
        List<Name> used = Parameters(statement.Nodes.OfType<Name>().Concat(elsewhere), roles);
        new MisleadingNames(declaration, statement, used, elsewhere).Check(scope);
        List<string> parameters = options.Parameters(used, roles);
        var symbols = new Symbols(options.Index(parameters, roles), roles.Variable);
        parameters.RemoveAll(values.ContainsKey);
        (string Name, int Position)? forcing = options.Forcing is { Text: var given } ? (given, parameters.IndexOf(given)) : null;
        parameters.RemoveAll(name => name == forcing?.Name);
        parameters.ForEach(name => symbols.Intern(name));

        Expression Valued(Expression expression) => values.Count == 0 ? expression : expression.Substitute(values);

        var equationBinder = new EquationBinder(roles.Unknown, symbols, scope);

        // A formula's equation is found later, from the problem that holds the formula.
        DifferentialEquation equation = declaration.IsFormula
            ? new DifferentialEquation([Polynomial.One], Polynomial.Zero)
            : equationBinder.Bind(Valued(statement.Left), statement.Right is null ? null : Valued(statement.Right));
        var conditionBinder = new ConditionBinder(roles, symbols);
        var problem = new Problem(
            symbols,
            parameters,
            equation,
            basis.Bind(symbols, values),
            [.. conditions.SelectMany(chain => conditionBinder.Bind(chain.ConvertAll(Valued)))],
            declaration.Endpoints == EndpointKind.Automatic ? EndpointKind.Regular : declaration.Endpoints,
            declaration.Scheme,
            declaration.Minimize
        )
        {
            Unknown = roles.Unknown,
            Formula = declaration.IsFormula ? Valued(statement.Left) : null,
            Forcing = forcing,
            Eigenvalue = scope.Eigenvalue,
        };
        if (values.Count == 0 && options.Eigenvalue is { } eigenvalue)
        {
            SpectralOptions.CheckEigenproblem(problem, eigenvalue);
        }

        return equationBinder.Source is { } source
            ? problem with
            {
                Source = new(symbols, parameters, equation, problem.Basis, []) { Formula = source },
            }
            : problem;
    }

    /// <summary>Each parameter at its first place.</summary>
    private static List<Name> Parameters(IEnumerable<Name> names, Roles roles)
    {
        HashSet<string> seen = [];
        List<Name> parameters = [.. names.Where(name => roles.IsParameter(name.Text) && seen.Add(name.Text))];
        if (parameters.Count > 0)
        {
            Limit.Symbols.Check(parameters.Count, parameters[parameters.Count - 1].Place);
        }

        return parameters;
    }
}

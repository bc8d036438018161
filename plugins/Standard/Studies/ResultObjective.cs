namespace FsiFramework.Standard.Studies;

[Objective("maximize", "Seeks the greatest value of one result, within limits on others.")]
internal sealed record MaximizeObjective : ResultObjective
{
    public override bool IsMaximized => true;
}

[Objective("minimize", "Seeks the least value of one result, within limits on others.")]
internal sealed record MinimizeObjective : ResultObjective
{
    public override bool IsMaximized => false;
}

/// <summary>Judges a design by a number in its tables. Where several rows are chosen, the worst of them counts.</summary>
internal abstract record ResultObjective : ResultChoice, IObjective
{
    [Setting("Bounds on other results. Every row that a limit chooses must keep it.")]
    public IReadOnlyList<ResultLimit> Limits { get; init; } = [];

    public abstract bool IsMaximized { get; }

    public Score Judge(PostContext context)
    {
        var values = Read(context.Earlier, "").Numbers;
        var violation = Limits.Select((limit, index) => limit.Violation(context.Earlier, $"limits.{index}.")).Sum();
        return new Score(IsMaximized ? values.Min() : values.Max(), violation);
    }
}

/// <summary>Bounds on some numbers of a result.</summary>
internal sealed record ResultLimit : ResultChoice, IChecksSettings
{
    [Setting("The least value allowed.")]
    public CaseValue? Min { get; init; }

    [Setting("The greatest value allowed.")]
    public CaseValue? Max { get; init; }

    public void CheckSettings()
    {
        if ((Min ?? Max) is null || Min is { Number: null } || Max is { Number: null } || Min?.Number > Max?.Number)
        {
            throw new CaseException("A limit needs a number as 'min' or 'max', or both with 'min' the smaller.");
        }
    }

    /// <summary>How far the worst row lies outside, as a fraction of the bound.</summary>
    public double Violation(Result result, string path)
    {
        var (column, numbers) = Read(result, path);
        double Beyond(CaseValue? bound, double value, int side, string key)
        {
            RequireUnit(bound, column, path + key);
            return bound?.Number is { } limit ? Math.Max(0, side * (value - limit)) / (limit == 0 ? 1 : Math.Abs(limit)) : 0;
        }

        return Beyond(Min, numbers.Min(), -1, "min") + Beyond(Max, numbers.Max(), 1, "max");
    }
}

/// <summary>Chooses some numbers from the tables of a result.</summary>
internal abstract record ResultChoice
{
    [Setting("The table, such as modes.")]
    public required string Table { get; init; }

    [Setting("Its column, such as q_factor.")]
    public required string Column { get; init; }

    [Setting("Keeps only the rows with these values in other columns, such as { mode: 1 }.")]
    public IReadOnlyDictionary<string, CaseValue> Where { get; init; } = new Dictionary<string, CaseValue>();

    /// <param name="result">The result.</param>
    /// <param name="path">What precedes this choice's keys in the case.</param>
    /// <exception cref="CaseException">There is no such table or column.</exception>
    /// <exception cref="NumericalException">This design has no such number.</exception>
    protected (Column Column, IReadOnlyList<double> Numbers) Read(Result result, string path)
    {
        var table = result.Find(Table)
            ?? throw CaseException.UnknownName("table", Table, result.Tables.Select(known => known.Name), path + "table");
        var column = Find(table, Column, path + "column");
        var rows = table.Rows.AsEnumerable();
        foreach (var (name, wanted) in Where)
        {
            var key = Find(table, name, $"{path}where.{name}");
            RequireUnit(wanted, table.Columns[key], $"{path}where.{name}");
            rows = rows.Where(row => Matches(row[key], wanted));
        }

        double[] numbers = [.. rows.Select(row => row[column].Number).OfType<double>()];
        return numbers.Length > 0
            ? (table.Columns[column], numbers)
            : throw new NumericalException($"The table '{Table}' has no number in '{Column}'"
                + string.Concat(Where.Select(key => $" where {key.Key} is {key.Value}")) + ".");
    }

    protected static void RequireUnit(CaseValue? value, Column column, string key)
    {
        // Only plain units are compared, since a compound one has many spellings.
        if (value?.Unit is { } unit && column.Unit is { } own && unit != own && (unit + own).All(char.IsLetter))
        {
            throw new CaseException($"'{column.Name}' is in {own}, which {value} is not.", key);
        }
    }

    private static bool Matches(Value cell, CaseValue wanted) =>
        cell.Number is { } number
            ? Math.Abs(number - (wanted.Number ?? double.NaN)) <= 1e-9 * Math.Abs(number)
            : cell.Text == wanted.ToString();

    private static int Find(Table table, string column, string key) => table.IndexOf(column) is >= 0 and var index
        ? index
        : throw CaseException.UnknownName($"column in '{table.Name}' called", column, table.Columns.Select(known => known.Name), key);
}

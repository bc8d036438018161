namespace FsiFramework.Standard.Studies;

/// <summary>One number of a result, named by the keys of its row and by its column: <c>mode 1 frequency_hz</c>.</summary>
internal sealed record ResultQuantity(string Name, Table Table, int Row, Column Column, double Value)
{
    /// <summary>The numbers of all tables, the headline tables first, column by column.</summary>
    /// <remarks>
    /// Left out are labels, which are whole numbers without a unit, and error estimates, whose names end in <c>_error</c>.
    /// </remarks>
    public static IReadOnlyList<ResultQuantity> AllOf(Result result)
    {
        var taken = new HashSet<string>();
        return
        [
            .. result.Tables.OrderByDescending(table => table.IsHeadline).SelectMany(table => AllOf(table, result))
                .Select(quantity =>
                    taken.Add(quantity.Name) ? quantity : quantity with { Name = $"{quantity.Table.Name} {quantity.Name}" }),
        ];
    }

    /// <summary>
    /// What tells each row of a table from the others, such as <c>mode 1</c>. Empty for the one row of a table without keys.
    /// </summary>
    public static string[] RowNames(Table table, Result result)
    {
        var keys = table.Columns.Index().Where(column => column.Item.IsKey)
            .Select(key => (key.Index, Name: KeyNames(table, key.Item.Name, result))).ToList();
        string NameOf(Value[] row) => string.Concat(keys.Where(key => row[key.Index] != default).Select(key => key.Name(row[key.Index])));
        string[] names = [.. table.Rows.Select(NameOf)];
        var repeated = names.CountBy(name => name).Where(name => name.Value > 1).ToDictionary(name => name.Key, _ => 0);
        return [.. names.Select(name => repeated.ContainsKey(name) ? $"{name}row {++repeated[name]} " : name)];
    }

    // A key that the analysis has found, such as the frequency of a resonance, differs from run to run, so its rank stands for it.
    // Other numbers keep ten digits, so that a frequency from a range matches the same one from a list.
    private static Func<Value, string> KeyNames(Table table, string key, Result result)
    {
        var analysis = result.Tables[0];
        var found = analysis.Columns.Any(column => column.Name == key && !column.IsKey) ? analysis.Values(key).Distinct().ToList() : [];
        return found.Count > 0 && table.Values(key).All(found.Contains)
            ? value => $"{key} #{found.IndexOf(value) + 1} "
            : value => $"{key} {value.Text ?? $"{value.Number:G10}"} ";
    }

    private static IEnumerable<ResultQuantity> AllOf(Table table, Result result)
    {
        var rows = RowNames(table, result);
        return table.Columns.Where(column => !column.IsKey && !column.Name.EndsWith("_error", StringComparison.Ordinal))
            .SelectMany(column =>
        {
            var numbers = table.Numbers(column.Name);
            var isLabel = column.Unit is null && numbers.All(number => double.IsInteger(number ?? 0));
            return numbers.Index().Where(number => number.Item is not null && !isLabel)
                .Select(number => new ResultQuantity(rows[number.Index] + column.Name, table, number.Index, column, number.Item!.Value));
        });
    }
}

namespace FsiFramework.Standard.Studies;

/// <summary>One number of a result, named by the keys of its row and by its column: <c>mode 1 frequency_hz</c>.</summary>
internal sealed record ResultQuantity(string Name, Table Table, int Row, Column Column, double Value)
{
    /// <summary>The numbers of all tables, the headline tables first, column by column.</summary>
    /// <param name="result">The result.</param>
    /// <param name="withLabels">Whether to include the columns of whole numbers without a unit, such as counts of nodal lines.</param>
    public static IReadOnlyList<ResultQuantity> AllOf(Result result, bool withLabels = false)
    {
        var taken = new HashSet<string>();
        return
        [
            .. result.Tables.OrderByDescending(table => table.IsHeadline).SelectMany(table => AllOf(table, withLabels))
                .Select(quantity => taken.Add(quantity.Name) ? quantity : quantity with { Name = $"{quantity.Table.Name} {quantity.Name}" }),
        ];
    }

    /// <summary>What tells each row of a table from the others, such as <c>mode 1</c>. Empty for the one row of a table without keys.</summary>
    public static string[] RowNames(Table table)
    {
        var keys = table.Columns.Index().Where(column => column.Item.IsKey).ToList();
        string[] names =
        [
            .. table.Rows.Select(row => string.Concat(keys.Where(key => row[key.Index] != default).Select(key => $"{key.Item.Name} {Brief(row[key.Index])} "))),
        ];
        var repeated = names.CountBy(name => name).Where(name => name.Value > 1).ToDictionary(name => name.Key, _ => 0);
        return [.. names.Select(name => repeated.ContainsKey(name) ? $"{name}row {++repeated[name]} " : name)];
    }

    private static IEnumerable<ResultQuantity> AllOf(Table table, bool withLabels)
    {
        var rows = RowNames(table);
        return table.Columns.Where(column => !column.IsKey).SelectMany(column =>
        {
            var numbers = table.Numbers(column.Name);
            var isLabel = column.Unit is null && numbers.All(number => double.IsInteger(number ?? 0));
            return numbers.Index().Where(number => number.Item is not null && (withLabels || !isLabel))
                .Select(number => new ResultQuantity(rows[number.Index] + column.Name, table, number.Index, column, number.Item!.Value));
        });
    }

    // Ten digits, so that a frequency from a range matches the same one from a list.
    private static string Brief(Value key) => key.Text ?? $"{key.Number:G10}";
}

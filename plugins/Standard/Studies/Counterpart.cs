namespace FsiFramework.Standard.Studies;

/// <summary>Finds the quantities of a reference in the result of another point: modes by their pairing, other rows by their keys.</summary>
internal sealed class Counterpart
{
    private readonly Dictionary<string, (Table Table, int[] Rows)> tables = [];

    public Counterpart(PointResult reference, PointResult other)
    {
        if (reference.Result.Tables.FirstOrDefault(ModePairing.ListsModes) is { } modes && other.Result.Find(modes.Name) is { } otherModes
            && ModePairing.ListsModes(otherModes))
        {
            Pairing = ModePairing.Of(new ModeSet(modes, reference.Measures), new ModeSet(otherModes, other.Measures));
        }

        foreach (var table in reference.Result.Tables)
        {
            if (other.Result.Find(table.Name) is { } match)
            {
                var rows = ResultQuantity.RowNames(match, other.Result).Index().DistinctBy(row => row.Item)
                    .ToDictionary(row => row.Item, row => row.Index);
                var wanted = ResultQuantity.RowNames(Renumbered(table), reference.Result);
                tables[table.Name] = (match, [.. wanted.Select(name => rows.GetValueOrDefault(name, -1))]);
            }
        }
    }

    /// <summary>How the modes were paired; null if there are none.</summary>
    public ModePairing? Pairing { get; }

    /// <summary>True if the other point has the quantity, or if it belongs to a mode that found no partner.</summary>
    public bool Has(ResultQuantity quantity) =>
        ValueOf(quantity) is not null || (Pairing is not null && ModePairing.ListsModes(quantity.Table) && PairOf(quantity) is null);

    public double? ValueOf(ResultQuantity quantity) =>
        tables.TryGetValue(quantity.Table.Name, out var match) && match.Rows[quantity.Row] is >= 0 and var row
        && match.Table.IndexOf(quantity.Column.Name) is >= 0 and var column
            ? match.Table.Rows[row][column].Number
            : null;

    public ModePair? PairOf(ResultQuantity quantity) =>
        quantity.Table.IndexOf(ModePairing.Key) is >= 0 and var column ? PairOf(quantity.Table.Rows[quantity.Row][column]) : null;

    private ModePair? PairOf(Value mode) => Pairing?.Pairs.ElementAtOrDefault((int)(mode.Number ?? 0) - 1);

    // The reference's table with the other point's numbers for its modes.
    private Table Renumbered(Table table)
    {
        var column = table.IndexOf(ModePairing.Key);
        Value[] Renumber(Value[] row) => [.. row[..column], (PairOf(row[column])?.Mode ?? -1) + 1, .. row[(column + 1)..]];
        return Pairing is null || column < 0 ? table : table with { Rows = [.. table.Rows.Select(Renumber)] };
    }
}

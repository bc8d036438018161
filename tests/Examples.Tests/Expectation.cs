using System.Text.Json;
using System.Text.Json.Serialization;

namespace FsiFramework.Examples.Tests;

/// <summary>A claim about one column: its values, its sum, its bounds, or that it equals another column.</summary>
internal sealed record Expectation(string Table, string Column)
{
    /// <summary>Keeps only the rows with these values in these columns.</summary>
    public Dictionary<string, JsonElement> Where { get; init; } = [];

    public bool Sum { get; init; }

    /// <summary>True if more rows may follow the expected ones.</summary>
    public bool First { get; init; }

    public JsonElement? Value { get; init; }

    public JsonElement[]? Values { get; init; }

    [JsonPropertyName("equals")]
    public string? EqualColumn { get; init; }

    public double? Min { get; init; }

    public double? Max { get; init; }

    [JsonPropertyName("rel")]
    public double Relative { get; init; }

    [JsonPropertyName("abs")]
    public double Absolute { get; init; }

    public void Verify(Result result)
    {
        var table = result.Find(Table)!;
        var rows = table.Rows.Where(
            row => Where.All(filter => Matches(row[table.IndexOf(filter.Key)], ValueOf(filter.Value), 1e-9, 0))).ToList();
        var cells = rows.ConvertAll(row => row[table.IndexOf(Column)]);
        Assert.NotEmpty(cells);
        cells = Sum ? [cells.Sum(cell => cell.Number!.Value)] : cells;
        if ((Min ?? Max) is not null)
        {
            Assert.All(cells, cell => Assert.InRange(cell.Number!.Value, Min ?? double.NegativeInfinity, Max ?? double.PositiveInfinity));
            return;
        }

        var expected = EqualColumn is null
            ? [.. (Values ?? [Value!.Value]).Select(ValueOf)]
            : rows.ConvertAll(row => row[table.IndexOf(EqualColumn)]);
        Assert.Equal(expected.Count, First ? Math.Min(cells.Count, expected.Count) : cells.Count);
        Assert.All(cells.Zip(expected), pair =>
            Assert.True(Matches(pair.First, pair.Second, Relative, Absolute), $"{Table}.{Column} is {pair.First}, not {pair.Second}."));
    }

    private static Value ValueOf(JsonElement json) => json.ValueKind == JsonValueKind.String ? (Value)json.GetString() : json.GetDouble();

    private static bool Matches(Value cell, Value expected, double relative, double absolute) => expected.Number is { } number
        ? Math.Abs((cell.Number ?? double.NaN) - number) <= relative * Math.Abs(number) + absolute
        : cell.ToString() == expected.ToString();
}

using System.Text.Json;

namespace FsiFramework.Host.Storage;

/// <summary>The stored form of a result, less its attachments. Numbers come back bit for bit.</summary>
internal static class ResultJson
{
    public static void WriteResult(this Utf8JsonWriter json, Result result)
    {
        json.WriteObjects("tables", result.Tables, json.WriteTable);
        json.WriteList("warnings", result.Warnings, json.WriteStringValue);
        json.WriteList("notes", result.Notes, json.WriteStringValue);
        json.WriteFacts("model", result.Model);
        json.WriteFacts("evidence", result.Evidence);
    }

    public static Result ReadResult(this JsonElement json) => new()
    {
        Tables = json.List("tables", ReadTable),
        Warnings = json.Texts("warnings"),
        Notes = json.Texts("notes"),
        Model = json.Facts("model"),
        Evidence = json.Facts("evidence"),
    };

    public static void WriteFacts(this Utf8JsonWriter json, string name, IEnumerable<Fact> facts) => json.WriteObjects(name, facts, fact =>
    {
        json.WriteString("name", fact.Name);
        json.WritePropertyName("value");
        json.WriteValue(fact.Value);
    });

    public static Fact[] Facts(this JsonElement json, string name) =>
        json.List(name, fact => new Fact(fact.Text("name"), ReadValue(fact.GetProperty("value"))));

    public static void WriteColumns(this Utf8JsonWriter json, IEnumerable<Column> columns) =>
        json.WriteObjects("columns", columns, column =>
    {
        json.WriteString("name", column.Name);
        json.WriteString("label", column.Label);
        json.WriteString("unit", column.Unit);
        json.WriteBoolean("key", column.IsKey);
    });

    public static Column[] Columns(this JsonElement json) => json.List("columns", column =>
        new Column(column.Text("name"), column.Text("label"), column.GetProperty("unit").GetString())
        {
            IsKey = column.GetProperty("key").GetBoolean(),
        });

    public static void WriteValue(this Utf8JsonWriter json, Value value)
    {
        if (value.Number is { } number && double.IsFinite(number))
        {
            json.WriteNumberValue(number);
        }
        else
        {
            json.WriteStringValue(value == default ? null : value.ToString());
        }
    }

    public static Value ReadValue(JsonElement json) => json.ValueKind == JsonValueKind.Number ? (Value)json.GetDouble() : json.GetString();

    private static void WriteTable(this Utf8JsonWriter json, Table table)
    {
        json.WriteString("name", table.Name);
        json.WriteBoolean("headline", table.IsHeadline);
        json.WriteColumns(table.Columns);
        json.WriteObjects("charts", table.Charts, chart =>
        {
            json.WriteString("title", chart.Title);
            json.WriteString("x", chart.X);
            json.WriteList("y", chart.Y, json.WriteStringValue);
            json.WriteBoolean("logarithmic", chart.IsLogarithmic);
            json.WriteBoolean("scatter", chart.IsScatter);
            json.WriteString("marks", chart.MarksFrom);
        });
        json.WriteList("rows", table.Rows, row =>
        {
            json.WriteStartArray();
            foreach (var value in row)
            {
                json.WriteValue(value);
            }

            json.WriteEndArray();
        });
    }

    private static Table ReadTable(JsonElement json) => new(json.Text("name"), json.Columns(), json.List("rows", ReadRow))
    {
        IsHeadline = json.GetProperty("headline").GetBoolean(),
        Charts = json.List("charts", chart => new Chart(chart.Text("title"), chart.Text("x"), chart.Texts("y"))
        {
            IsLogarithmic = chart.GetProperty("logarithmic").GetBoolean(),
            IsScatter = chart.GetProperty("scatter").GetBoolean(),
            MarksFrom = chart.GetProperty("marks").GetString(),
        }),
    };

    private static Value[] ReadRow(JsonElement json)
    {
        var (row, column) = (new Value[json.GetArrayLength()], 0);
        foreach (var cell in json.EnumerateArray())
        {
            row[column++] = ReadValue(cell);
        }

        return row;
    }
}

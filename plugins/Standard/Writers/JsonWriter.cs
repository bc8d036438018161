using System.Text.Json;

namespace FsiFramework.Standard.Writers;

/// <summary>Writes <c>results.json</c>, which docs/results.md describes.</summary>
[Writer("json", "Writes results.json: every table, with the resolved case, versions, warnings and timings.")]
internal sealed record JsonWriter : IWriter
{
    private const int Format = 1;
    private const int BlockLength = 1 << 15;

    public IEnumerable<Attachment> Write(RunRecord run) => [new Attachment("results.json", stream => Write(run, stream))];

    private static void Write(RunRecord run, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, new JsonWriterOptions { SkipValidation = true });
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("title", run.Title);
        json.WriteString("started", run.Started);
        WriteFacts(json, "versions", run.Versions);
        json.WritePropertyName("case");
        json.WriteRawValue(run.ResolvedCase, skipInputValidation: true);
        WriteTexts(json, "warnings", run.Result.Warnings);
        WriteTexts(json, "notes", run.Result.Notes);
        WriteFacts(json, "model", run.Result.Model);
        WriteFacts(json, "evidence", run.Result.Evidence);
        WriteFacts(json, "timings", run.Timings);
        WriteTexts(json, "files", run.Result.Attachments.Select(file => file.Path));
        json.WriteStartObject("tables");
        foreach (var table in run.Result.Tables)
        {
            WriteTable(json, table);
        }

        json.WriteEndObject();
        json.WriteEndObject();
    }

    private static void WriteTable(Utf8JsonWriter json, Table table)
    {
        json.WriteStartObject(table.Name);
        WriteTexts(json, "columns", table.Columns.Select(column => column.Name));
        WriteTexts(json, "units", table.Columns.Select(column => column.Unit));
        WriteTexts(json, "keys", table.Columns.Where(column => column.IsKey).Select(column => column.Name));
        json.WriteStartArray("rows");
        foreach (var row in table.Rows)
        {
            json.WriteStartArray();
            foreach (var value in row)
            {
                WriteValue(json, value);
            }

            json.WriteEndArray();
            if (json.BytesPending >= BlockLength)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string?> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    private static void WriteFacts(Utf8JsonWriter json, string name, IEnumerable<Fact> facts)
    {
        var seen = new Dictionary<string, int>();
        json.WriteStartObject(name);
        foreach (var fact in facts)
        {
            var times = seen[fact.Name] = seen.GetValueOrDefault(fact.Name) + 1;
            json.WritePropertyName(times == 1 ? fact.Name : $"{fact.Name} ({times})");
            WriteValue(json, fact.Value);
        }

        json.WriteEndObject();
    }

    private static void WriteValue(Utf8JsonWriter json, Value value)
    {
        if (value.Number is { } number && double.IsFinite(number))
        {
            json.WriteNumberValue(number);
        }
        else
        {
            json.WriteStringValue(value.Text);
        }
    }
}

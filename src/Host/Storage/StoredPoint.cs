using System.Runtime.InteropServices;
using System.Text.Json;

namespace FsiFramework.Host.Storage;

/// <summary>A point of a study that has been tried: its result, or the cause of its failure.</summary>
internal sealed record StoredPoint(string Label, IReadOnlyList<Value> Keys)
{
    public PointResult? Found { get; init; }

    public string? Failure { get; init; }

    /// <summary>True if its attachments include the report's pictures.</summary>
    public bool IsIllustrated { get; init; }

    /// <summary>Reads a point whose attachments lie in a folder. Null if it, or one of them, is missing or cut short.</summary>
    public static StoredPoint? Read(string path, string attachments) => StoredJson.Read(path, json =>
        new StoredPoint(json.Text("label"), json.List("keys", ResultJson.ReadValue))
        {
            IsIllustrated = json.GetProperty("illustrated").GetBoolean(),
            Failure = json.GetProperty("failure").GetString(),
            Found = json.TryGetProperty("tables", out _) ? ReadFound(json, attachments) : null,
        });

    /// <summary>Stores the point, and gives it back with attachments that read the stored files and so hold on to no solution.</summary>
    public StoredPoint Write(string path, string attachments)
    {
        var files = Found?.Result.Attachments ?? [];
        foreach (var file in files)
        {
            AtomicFile.Write(Path.Combine(attachments, file.Path), file.Write);
        }

        StoredJson.Write(path, json =>
        {
            json.WriteString("label", Label);
            json.WriteList("keys", Keys, json.WriteValue);
            json.WriteBoolean("illustrated", IsIllustrated);
            json.WriteString("failure", Failure);
            if (Found is not null)
            {
                WriteFound(json, Found, attachments);
            }
        });
        var copies = files.Select(file => file with { Write = AtomicFile.CopyOf(Path.Combine(attachments, file.Path)) });
        return Found is null ? this : this with { Found = Found with { Result = Found.Result with { Attachments = [.. copies] } } };
    }

    private static void WriteFound(Utf8JsonWriter json, PointResult found, string attachments)
    {
        json.WriteNumber("unknowns", found.Unknowns);
        json.WriteNumber("seconds", found.Seconds);
        json.WriteResult(found.Result);
        json.WriteList("measures", found.Measures, numbers => json.WriteBase64StringValue(MemoryMarshal.AsBytes(numbers.AsSpan())));
        json.WriteObjects("attachments", found.Result.Attachments, file =>
        {
            json.WriteString("path", file.Path);
            json.WriteString("caption", file.Caption);
            json.WriteNumber("length", new FileInfo(Path.Combine(attachments, file.Path)).Length);
        });
    }

    private static PointResult ReadFound(JsonElement json, string attachments) =>
        new(json.ReadResult() with { Attachments = json.List("attachments", file => ReadAttachment(file, attachments)) })
        {
            Unknowns = json.GetProperty("unknowns").GetInt32(),
            Seconds = json.GetProperty("seconds").GetDouble(),
            Measures = json.List("measures", numbers => MemoryMarshal.Cast<byte, double>(numbers.GetBytesFromBase64()).ToArray()),
        };

    private static Attachment ReadAttachment(JsonElement json, string attachments)
    {
        var path = SafePath.Of(json.Text("path"));
        var file = new FileInfo(Path.Combine(attachments, path));
        return file.Exists && file.Length == json.GetProperty("length").GetInt64()
            ? new Attachment(path, AtomicFile.CopyOf(file.FullName)) { Caption = json.GetProperty("caption").GetString() }
            : throw new JsonException($"The attachment '{path}' is missing or cut short.");
    }
}

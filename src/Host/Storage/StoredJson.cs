using System.Text.Json;

namespace FsiFramework.Host.Storage;

/// <summary>The JSON files under <c>.fsi</c>. Each is one object that starts with the version of its format.</summary>
internal static class StoredJson
{
    private const int Format = 1;

    public static void Write(string path, Action<Utf8JsonWriter> writeProperties) => AtomicFile.Write(path, stream =>
    {
        using var json = new Utf8JsonWriter(stream);
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        writeProperties(json);
        json.WriteEndObject();
    });

    /// <summary>Reads a file, or gives null if it is absent or damaged, as it may be after a power cut.</summary>
    /// <exception cref="ResultFolderException">A later release wrote it.</exception>
    public static T? Read<T>(string path, Func<JsonElement, T> read)
        where T : class
    {
        try
        {
            using var document = File.Exists(path) ? JsonDocument.Parse(File.ReadAllBytes(path)) : null;
            return document?.RootElement.GetProperty("format").GetInt32() switch
            {
                null => null,
                <= Format => read(document.RootElement),
                var later => throw new ResultFolderException(
                    $"'{path}' has format {later}, and this fsi reads format {Format}. Use a later fsi, or another folder."),
            };
        }
        catch (Exception damage) when (damage is JsonException or KeyNotFoundException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    public static void WriteList<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeItem)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            writeItem(item);
        }

        json.WriteEndArray();
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeProperties) =>
        json.WriteList(name, items, item =>
        {
            json.WriteStartObject();
            writeProperties(item);
            json.WriteEndObject();
        });

    public static T[] List<T>(this JsonElement json, string name, Func<JsonElement, T> readItem) =>
        [.. json.GetProperty(name).EnumerateArray().Select(readItem)];

    public static string[] Texts(this JsonElement json, string name) => json.List(name, item => item.GetString() ?? "");

    public static string Text(this JsonElement json, string name) => json.GetProperty(name).GetString() ?? "";
}

namespace FsiFramework.Host.Storage;

/// <summary>Makes names that come from cases and plugins into paths that stay inside a folder, on any system.</summary>
internal static class SafePath
{
    private const int LongestName = 80;

    /// <summary>The path with each troublesome character replaced. An ordinary relative path is unchanged.</summary>
    public static string Of(string path) => string.Join('/', path.Split('/').Select(Name));

    /// <summary>The files under safe paths, numbered where two would otherwise share one.</summary>
    public static IReadOnlyList<Attachment> Distinct(IEnumerable<Attachment> files)
    {
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        return [.. files.Select(file => file with { Path = Numbered(Of(file.Path), "-").First(taken.Add) })];
    }

    /// <summary>The path, and then the path with the separator and 2, 3, … before its extension.</summary>
    public static IEnumerable<string> Numbered(string path, string separator)
    {
        var extension = Path.GetExtension(path);
        return Enumerable.Range(1, int.MaxValue).Select(n => n == 1 ? path : $"{path[..^extension.Length]}{separator}{n}{extension}");
    }

    private static string Name(string name)
    {
        var letters = string.Concat(name.Select(letter => char.IsControl(letter) || "<>:\"\\|?*".Contains(letter) ? '_' : letter));
        return letters switch
        {
            "" => "_",
            ['.', .. var rest] => Name("_" + rest),
            { Length: > LongestName } => letters[..(LongestName - 16)] + letters[^16..],
            _ => letters,
        };
    }
}

using System.Text;
using System.Text.Unicode;

namespace FsiFramework.Host.Cases;

/// <summary>Reads a text file in whichever encoding an editor or a spreadsheet saved it.</summary>
internal static class TextFile
{
    private const int WesternCodePage = 1252;

    /// <exception cref="InvalidCaseException">The file is missing, unreadable or too large.</exception>
    public static string Read(string path, string shownAs, int mostBytes)
    {
        var place = new SourceLocation(shownAs, 0, 0);
        try
        {
            return Decode(ReadAtMost(path, mostBytes) ?? throw TooLarge(place, mostBytes));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidCaseException(place, Directory.Exists(path) ? "This is a folder, not a file."
                : File.Exists(path) ? $"The file cannot be read: {fault.Message}" : "There is no such file.");
        }
    }

    public static InvalidCaseException TooLarge(SourceLocation place, int mostBytes) =>
        new(place, $"The file is larger than the limit of {mostBytes >> 20} MB.");

    public static string Decode(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, .. var rest] => Decode8Bit(rest),
        [0xFF, 0xFE, 0, 0, .. var rest] => Encoding.UTF32.GetString(rest),
        [0xFF, 0xFE, .. var rest] => Encoding.Unicode.GetString(rest),
        [0xFE, 0xFF, .. var rest] => Encoding.BigEndianUnicode.GetString(rest),
        [not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
        [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
        _ => Decode8Bit(bytes),
    };

    /// <summary>Turns every line ending into LF, and the no-break and thin spaces of pasted text into plain ones.</summary>
    public static string Tidy(string text)
    {
        var letters = text.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).ToCharArray();
        for (var index = 0; index < letters.Length; index++)
        {
            letters[index] = letters[index] switch
            {
                '\r' => '\n',
                '\u00A0' or (>= '\u2000' and <= '\u200A') or '\u202F' or '\u205F' or '\u3000' => ' ',
                var letter => letter,
            };
        }

        return new string(letters);
    }

    private static string Decode8Bit(ReadOnlySpan<byte> bytes) =>
        Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : DecodeWestern(bytes);

    private static string DecodeWestern(ReadOnlySpan<byte> bytes) =>
        CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!.GetString(bytes);

    // The length is not asked for, as a pipe has none.
    private static byte[]? ReadAtMost(string path, int mostBytes)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var bytes = new MemoryStream();
        var block = new byte[1 << 16];
        while (bytes.Length <= mostBytes && file.Read(block) is > 0 and var count)
        {
            bytes.Write(block, 0, count);
        }

        return bytes.Length <= mostBytes ? bytes.ToArray() : null;
    }
}

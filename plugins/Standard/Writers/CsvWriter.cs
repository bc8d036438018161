using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace FsiFramework.Standard.Writers;

/// <summary>Writes each table as RFC 4180 text in UTF-8, with line feeds.</summary>
[Writer("csv", "Writes each table to NAME.csv, in SI, with numbers that read back exactly.")]
internal sealed record CsvWriter : IWriter
{
    private const int LongestNumber = 32;
    private const int BlockLength = 1 << 15;

    // Semicolons and tabs separate cells in some locales.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    public IEnumerable<Attachment> Write(RunRecord run) =>
        run.Result.Tables.Select(table => new Attachment(table.Name.Replace('/', '_') + ".csv", stream => Write(table, stream)));

    private static void Write(Table table, Stream stream)
    {
        var block = new ArrayBufferWriter<byte>(2 * BlockLength);
        WriteRow([.. table.Columns.Select(column => (Value)column.Name)], block);
        foreach (var row in table.Rows)
        {
            WriteRow(row, block);
            if (block.WrittenCount >= BlockLength)
            {
                stream.Write(block.WrittenSpan);
                block.ResetWrittenCount();
            }
        }

        stream.Write(block.WrittenSpan);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void WriteRow(Value[] row, ArrayBufferWriter<byte> block)
    {
        for (var column = 0; column < row.Length; column++)
        {
            if (row[column].Number is { } number)
            {
                number.TryFormat(block.GetSpan(LongestNumber), out var length, provider: CultureInfo.InvariantCulture);
                block.Advance(length);
            }
            else if (row[column].Text is { } text)
            {
                Encoding.UTF8.GetBytes(Quote(Defuse(text)), block);
            }

            block.GetSpan(1)[0] = column == row.Length - 1 ? (byte)'\n' : (byte)',';
            block.Advance(1);
        }
    }

    // A spreadsheet evaluates a cell that starts with one of these signs, quoted or not, unless an apostrophe comes first.
    private static string Defuse(string text) =>
        text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', _, ..] && !double.TryParse(text, CultureInfo.InvariantCulture, out _)
            ? "'" + text
            : text;

    private static string Quote(string text) =>
        text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
}

using System.Globalization;

namespace FsiFramework.Reporting.Exports;

/// <summary>Writes the exchange format of Boisvert, Pozo and Remington (NISTIR 5935, 1996), with every digit.</summary>
internal static class MatrixMarket
{
    /// <summary>All entries of a sparse matrix; as real numbers if none has an imaginary part.</summary>
    public static void WriteMatrix(Stream stream, SparsePattern pattern, Complex[] values)
    {
        var isReal = Array.TrueForAll(values, value => value.Imaginary == 0);
        using var text = Start(stream, "coordinate", isReal, $"{pattern.Size} {pattern.Size} {values.Count(value => value != 0)}");
        for (var row = 0; row < pattern.Size; row++)
        {
            for (var entry = pattern.RowStarts[row]; entry < pattern.RowStarts[row + 1]; entry++)
            {
                if (values[entry] != 0)
                {
                    text.WriteLine($"{row + 1} {pattern.Columns[entry] + 1} {Number(values[entry], isReal)}");
                }
            }
        }
    }

    public static void WriteVector(Stream stream, Complex[] values)
    {
        var isReal = Array.TrueForAll(values, value => value.Imaginary == 0);
        using var text = Start(stream, "array", isReal, $"{values.Length} 1");
        foreach (var value in values)
        {
            text.WriteLine(Number(value, isReal));
        }
    }

    private static StreamWriter Start(Stream stream, string format, bool isReal, string sizes)
    {
        var text = new StreamWriter(stream, leaveOpen: true) { NewLine = "\n" };
        text.WriteLine($"%%MatrixMarket matrix {format} {(isReal ? "real" : "complex")} general");
        text.WriteLine(sizes);
        return text;
    }

    private static string Number(Complex value, bool isReal) => isReal
        ? value.Real.ToString("R", CultureInfo.InvariantCulture)
        : string.Create(CultureInfo.InvariantCulture, $"{value.Real:R} {value.Imaginary:R}");
}

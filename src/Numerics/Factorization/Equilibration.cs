using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>Scales that bring the largest entry of every row and column near 1 (Ruiz, 2001), whatever the diagonal holds.</summary>
internal sealed record Equilibration(double[] Rows, double[] Columns)
{
    // Each sweep halves the logarithm of the imbalance, so these cover the whole range of doubles.
    private const int Sweeps = 16;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Equilibration Of<T>(SparsePattern pattern, ReadOnlySpan<T> values)
        where T : unmanaged
    {
        double[] rows = new double[pattern.Size], columns = new double[pattern.Size];
        double[] rowPeaks = new double[pattern.Size], columnPeaks = new double[pattern.Size];
        Array.Fill(rows, 1);
        Array.Fill(columns, 1);
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            Array.Clear(rowPeaks);
            Array.Clear(columnPeaks);
            for (var row = 0; row < rows.Length; row++)
            {
                for (var entry = pattern.RowStarts[row]; entry < pattern.RowStarts[row + 1]; entry++)
                {
                    var column = pattern.Columns[entry];
                    var size = rows[row] * Scalar.Size(values[entry]) * columns[column];
                    rowPeaks[row] = double.MaxNative(rowPeaks[row], size);
                    columnPeaks[column] = double.MaxNative(columnPeaks[column], size);
                }
            }

            if (Rescale(rows, rowPeaks) & Rescale(columns, columnPeaks))
            {
                break;
            }
        }

        ScaleEmptyLines(rows, rowPeaks);
        ScaleEmptyLines(columns, columnPeaks);
        return new(rows, columns);
    }

    /// <summary>The size of a full diagonal entry under these scales, for each unknown in the order given.</summary>
    public void WriteMagnitudes(int[] order, double[] magnitudes)
    {
        for (var step = 0; step < order.Length; step++)
        {
            magnitudes[step] = 1 / (Rows[order[step]] * Columns[order[step]]);
        }
    }

    private static bool Rescale(double[] scales, double[] peaks)
    {
        var balanced = true;
        for (var index = 0; index < scales.Length; index++)
        {
            if (double.IsNormal(peaks[index]))
            {
                scales[index] /= Math.Sqrt(peaks[index]);
                balanced &= peaks[index] is > 0.25 and < 4;
            }
        }

        return balanced;
    }

    // A line of zeros has no scale of its own. It takes that of the weakest other line, so that its pivot is tiny beside them all.
    private static void ScaleEmptyLines(double[] scales, double[] peaks)
    {
        var largest = 0.0;
        for (var index = 0; index < scales.Length; index++)
        {
            largest = peaks[index] > 0 ? Math.Max(largest, scales[index]) : largest;
        }

        for (var index = 0; index < scales.Length && largest > 0; index++)
        {
            scales[index] = peaks[index] > 0 ? scales[index] : largest;
        }
    }
}

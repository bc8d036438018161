using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FsiFramework.Numerics;

/// <summary>A real square sparse matrix, which need not be symmetric.</summary>
public sealed unsafe class SparseMatrix
{
    private const int RowsPerTask = 8192;

    /// <summary>Wraps values, given in the order of the pattern, without copying them.</summary>
    public SparseMatrix(SparsePattern pattern, double[] values)
    {
        Shape.Require(values.Length, pattern.Count);
        Pattern = pattern;
        Values = values;
    }

    /// <summary>Where the entries lie.</summary>
    public SparsePattern Pattern { get; }

    /// <summary>The entries, in the order of the pattern.</summary>
    public double[] Values { get; }

    /// <summary>The number of rows, and of columns.</summary>
    public int Size => Pattern.Size;

    /// <summary>The sum of dense blocks. Its pattern holds exactly the blocks' entries, zeros included.</summary>
    public static SparseMatrix Assemble(int size, IReadOnlyList<DenseBlock> blocks) => BlockAssembly.Assemble(size, blocks);

    /// <summary>A linear combination, on the union of the patterns.</summary>
    public static SparseMatrix Sum(int size, IReadOnlyList<(double Factor, SparseMatrix Matrix)> terms)
    {
        var pattern = terms.Count > 0 ? terms[0].Matrix.Pattern : new(new int[size + 1], []);
        foreach (var (_, matrix) in terms)
        {
            Shape.Require(matrix.Size, size);
            pattern = SparseSum.Union(pattern, matrix.Pattern);
        }

        var values = LargeArray.Uninitialized<double>(pattern.Count);
        SparseSum.Write(terms, pattern, values);
        return new(pattern, values);
    }

    /// <summary>The product this · other.</summary>
    public RealMatrix Multiply(RealMatrix other)
    {
        Shape.Require(other.Rows, Size);
        var result = RealMatrix.Uninitialized(Size, other.Columns);
        SparseProduct.Multiply(this, other, 0, other.Columns, result.Values);
        return result;
    }

    /// <summary>Adds factor · this · vector to the result, which must not overlap the vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MultiplyAdd(Complex factor, ReadOnlySpan<Complex> vector, Span<Complex> result)
    {
        Shape.Require(vector.Length, Size);
        Shape.Require(result.Length, Size);
        fixed (Complex* source = vector)
        {
            for (var row = 0; row < result.Length; row++)
            {
                result[row] += factor * RowProduct(row, source);
            }
        }
    }

    /// <summary>The form xᴴ A x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Complex HermitianForm(ReadOnlySpan<Complex> vector)
    {
        Shape.Require(vector.Length, Size);
        var sum = Complex.Zero;
        fixed (Complex* source = vector)
        {
            for (var row = 0; row < vector.Length; row++)
            {
                sum += Complex.Conjugate(vector[row]) * RowProduct(row, source);
            }
        }

        return sum;
    }

    /// <summary>The projection Vᵀ A V on the columns of a basis.</summary>
    public RealMatrix Project(RealMatrix basis)
    {
        const int Batch = 2 * RowBlock.Width;
        Shape.Require(basis.Rows, Size);

        // A batch at a time, so that no second copy of a large basis is needed.
        var result = new RealMatrix(basis.Columns, basis.Columns);
        var images = ArrayPool<double>.Shared.Rent(Size * Math.Min(Batch, basis.Columns));
        fixed (double* vectors = basis.Values, image = images, sums = result.Values)
        {
            for (var first = 0; first < basis.Columns; first += Batch)
            {
                var count = Math.Min(Batch, basis.Columns - first);
                SparseProduct.Multiply(this, basis, first, count, images);
                InnerProducts.Add(Size, new(vectors, Size), basis.Columns, new(image, Size), count, sums + first * basis.Columns);
            }
        }

        ArrayPool<double>.Shared.Return(images);
        return result;
    }

    /// <summary>A copy of the diagonal, with zeros where the pattern has no entry.</summary>
    public double[] Diagonal()
    {
        var diagonal = new double[Size];
        Parallelism.ForRanges(Size, RowsPerTask, (start, end) =>
        {
            for (var row = start; row < end; row++)
            {
                diagonal[row] = Pattern.Find(row, row) is >= 0 and var place ? Values[place] : 0;
            }
        });
        return diagonal;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Complex RowProduct(int row, Complex* vector)
    {
        var columns = Pattern.Row(row);
        var values = Values.AsSpan(Pattern.RowStarts[row], columns.Length);
        var sum = Vector128<double>.Zero;
        for (var entry = 0; entry < columns.Length; entry++)
        {
            sum += Vector128.Load((double*)(vector + columns[entry])) * values[entry];
        }

        return new(sum[0], sum[1]);
    }
}

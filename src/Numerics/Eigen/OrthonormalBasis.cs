namespace FsiFramework.Numerics;

/// <summary>A growing set of vectors that are orthonormal in the inner product of the mass matrix.</summary>
internal sealed unsafe class OrthonormalBasis(SparseMatrix mass)
{
    private const int Passes = 10;

    // A column that is still cancelling after this many passes was nothing but rounding error.
    private const int PassesBeforeReplacing = 4;

    private readonly int size = mass.Size;
    private readonly double[] masses = mass.Diagonal();
    private readonly List<RowBlock> blocks = [];
    private ulong randomState = 1;

    public int Count { get; private set; }

    /// <summary>The blocks that hold the columns from one on, which must be the first of its block.</summary>
    public List<RowBlock> From(int first)
    {
        var block = blocks.Count;
        for (var column = Count; column > first; column -= blocks[block].Columns)
        {
            block--;
        }

        return blocks[block..];
    }

    /// <summary>Drops the blocks from a column on and puts orthonormal combinations of the columns in their place.</summary>
    public void Replace(int first, RealMatrix combinations)
    {
        var (old, kept) = (From(0), blocks.Count - From(first).Count);
        blocks.RemoveRange(kept, blocks.Count - kept);
        Count = first + combinations.Columns;
        for (var column = 0; column < combinations.Columns; column += RowBlock.Width)
        {
            blocks.Add(new(size));
            RowBlockProducts.Multiply(old, combinations, column, blocks[^1]);
        }
    }

    /// <summary>The inner products of all columns with a block, given M times that block.</summary>
    public RealMatrix Components(RowBlock image) => RowBlockProducts.Inner(blocks, image);

    /// <summary>Adds a block of random directions, and overwrites the image with M times them.</summary>
    public void AppendRandom(int count, RowBlock image)
    {
        var block = new RowBlock(size, count);
        Randomize(block, 0, RowBlock.Width);
        Append(block, image);
    }

    /// <summary>
    /// Extends the basis by as many columns as the block has, so that it spans the block; returns the block's components.
    /// </summary>
    /// <remarks>
    /// Projection and Cholesky QR repeat until a pass cancels little, which leaves the new columns orthonormal to rounding.
    /// The basis keeps the block for the new columns, and the image is overwritten with M times them.
    /// </remarks>
    public RealMatrix Append(RowBlock block, RowBlock image)
    {
        var width = block.Columns;
        var onBasis = new RealMatrix(Count, width);
        var onBlock = RealMatrix.Identity(width);
        var removed = new RealMatrix(Count, width);
        var isImageExact = false;
        for (var pass = 0; pass < Passes; pass++)
        {
            if (pass > 0)
            {
                removed = Components(image);
                RowBlockProducts.Subtract(blocks, removed, block);
                AddTo(onBasis, removed.Multiply(onBlock));
            }

            SparseProduct.Multiply(mass, block, image);
            var triangle = CholeskyQR.Orthonormalize(block, image);
            onBlock = triangle.Multiply(onBlock);
            (var settled, isImageExact) = (isImageExact, true);
            for (var column = 0; column < width; column++)
            {
                var kept = triangle[column, column] * triangle[column, column];
                var length = SquaredLength(triangle.Column(column));
                var cancelled = !(kept > 0.25 * (SquaredLength(removed.Column(column)) + length));
                settled &= !cancelled;

                // Dividing by a poorly conditioned triangle leaves an image too rough for the last projection.
                isImageExact &= kept > 1e-3 * length;
                if (kept == 0 || (cancelled && pass == PassesBeforeReplacing))
                {
                    Randomize(block, column, column + 1);
                    isImageExact = false;
                    for (var other = 0; other < width; other++)
                    {
                        onBlock[column, other] = 0;
                    }
                }
            }

            if (settled)
            {
                blocks.Add(block);
                Count += width;
                return RealMatrix.Join(onBasis.Transpose(), onBlock.Transpose()).Transpose();
            }
        }

        throw new NumericalException("The eigenvectors could not be made orthogonal: the mass matrix is not positive definite.");
    }

    private static double SquaredLength(Span<double> vector)
    {
        fixed (double* pinned = vector)
        {
            return Vectors.Dot(vector.Length, pinned, pinned);
        }
    }

    private static void AddTo(RealMatrix target, RealMatrix source)
    {
        fixed (double* from = source.Values, to = target.Values)
        {
            Vectors.Add(source.Values.Length, from, to);
        }
    }

    // A generator of our own (Knuth's 64-bit congruence) gives the same start on every runtime.
    private void Randomize(RowBlock block, int firstColumn, int endColumn)
    {
        var state = randomState;
        for (var row = 0; row < size; row++)
        {
            var scale = 1 / (long.MaxValue * Math.Sqrt(masses[row]));
            for (var column = firstColumn; column < endColumn; column++)
            {
                state = state * 6364136223846793005 + 1442695040888963407;
                block[row, column] = scale * (long)state;
            }
        }

        randomState = state;
    }
}

using System.Runtime.CompilerServices;

namespace FsiFramework.Numerics;

/// <summary>A growing set of vectors that are orthonormal in the inner product of the mass matrix.</summary>
internal sealed unsafe class OrthonormalBasis(SparseMatrix mass)
{
    private const int Passes = 10;

    // A column that is still cancelling after this many passes was nothing but rounding error.
    private const int PassesBeforeReplacing = 4;

    private readonly int size = mass.Size;
    private readonly double[] masses = mass.Diagonal();
    private double[] values = [];
    private ulong randomState = 1;

    public int Count { get; private set; }

    public void Reserve(int columns)
    {
        if ((long)Math.Min(columns, size) * size > values.Length)
        {
            var larger = LargeArray.Uninitialized<double>(Shape.Entries(size, Math.Min(size, Math.Max(columns, Count + Count / 2))));
            LargeArray.Copy(values, Count * size, larger, 0);
            values = larger;
        }
    }

    /// <summary>Drops the columns from one on and puts others, already orthonormal, in their place.</summary>
    public void Replace(int first, RealMatrix columns)
    {
        Reserve(first + columns.Columns);
        LargeArray.Copy(columns.Values, columns.Values.Length, values, first * size);
        Count = first + columns.Columns;
    }

    /// <summary>Writes M times the columns from one on.</summary>
    public void MultiplyByMass(int first, RealMatrix target)
    {
        fixed (double* basis = values, result = target.Values)
        {
            SparseProduct.Multiply(mass, new(basis + first * size, size), target.Columns, new(result, size));
        }
    }

    /// <summary>The inner products of all columns with a block, given M times that block.</summary>
    public RealMatrix Components(RealMatrix image)
    {
        var components = new RealMatrix(Count, image.Columns);
        fixed (double* basis = values, right = image.Values, result = components.Values)
        {
            InnerProducts.Add(size, new(basis, size), Count, new(right, size), image.Columns, result);
        }

        return components;
    }

    /// <summary>Adds sign times a combination of the columns from one on.</summary>
    public void Combine(int first, RealMatrix weights, double sign, RealMatrix target)
    {
        fixed (double* basis = values, right = weights.Values, result = target.Values)
        {
            var left = new MatrixView<double>(basis + first * size, size);
            Combinations.Add(new(size, weights.Columns, weights.Rows, sign, left, new(right, weights.Rows), new(result, size)));
        }
    }

    public void AppendRandom(int count)
    {
        var block = new RealMatrix(size, count);
        for (var column = 0; column < count; column++)
        {
            Randomize(block.Column(column));
        }

        Append(block, new RealMatrix(size, count));
    }

    /// <summary>
    /// Extends the basis by as many columns as the block has, so that it spans the block; returns the block's components.
    /// </summary>
    /// <remarks>
    /// Projection and Cholesky QR repeat until a pass cancels little, which leaves the new columns orthonormal to rounding.
    /// The block is overwritten with the new columns, and the image with M times them.
    /// </remarks>
    public RealMatrix Append(RealMatrix block, RealMatrix image)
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
                Combine(0, removed, -1, block);
                AddTo(onBasis, removed.Multiply(onBlock));
            }

            fixed (double* source = block.Values, target = image.Values)
            {
                SparseProduct.Multiply(mass, new(source, size), width, new(target, size));
            }

            var triangle = CholeskyQR.Orthonormalize(block, image, block.TransposeMultiply(image));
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
                    Randomize(block.Column(column));
                    isImageExact = false;
                    for (var other = 0; other < width; other++)
                    {
                        onBlock[column, other] = 0;
                    }
                }
            }

            if (settled)
            {
                Replace(Count, block);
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
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Randomize(Span<double> vector)
    {
        for (var row = 0; row < vector.Length; row++)
        {
            randomState = randomState * 6364136223846793005 + 1442695040888963407;
            vector[row] = (double)(long)randomState / long.MaxValue / Math.Sqrt(masses[row]);
        }
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FsiFramework.Numerics;

/// <summary>A product of real column-major matrices that may be a few combinations of many long columns.</summary>
/// <remarks>Such a product uses each entry on the left so few times that it is streamed from memory and not packed.</remarks>
internal static unsafe class Combinations
{
    private const int FewColumns = 8;
    private const int ManyRows = 512;
    private const int RowsPerTask = 2048;

    // The columns that are read side by side.
    private const int Group = 4;

    public static void Add(Product<double> product)
    {
        if (product.Columns > FewColumns || product.Rows < ManyRows)
        {
            product.Run();
        }
        else
        {
            Parallelism.ForRanges(product.Rows, RowsPerTask, (start, end) => Stream(product, start, end));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Stream(in Product<double> product, int start, int end)
    {
        var weights = stackalloc double[Group * FewColumns];
        for (var inner = 0; inner < product.Depth; inner += Group)
        {
            var depth = Math.Min(Group, product.Depth - inner);
            for (var index = 0; index < Group * product.Columns; index++)
            {
                weights[index] = index % Group < depth ? product.Sign * *product.Right.At(inner + index % Group, index / Group) : 0;
            }

            AddGroup(end - start, product.Left.From(start, inner), depth, weights, product.Target.From(start, 0), product.Columns);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddGroup(nint rows, MatrixView<double> left, int depth, double* weights, MatrixView<double> target, int columns)
    {
        // The last column stands in for missing ones, whose weights are zero.
        double* a = left.Origin, b = left.At(0, Math.Min(1, depth - 1)), c = left.At(0, Math.Min(2, depth - 1)), d = left.At(0, depth - 1);
        nint row = 0;
        for (; row + 8 <= rows; row += 8)
        {
            Vector256<double> a0 = Vector256.Load(a + row), a1 = Vector256.Load(a + row + 4);
            Vector256<double> b0 = Vector256.Load(b + row), b1 = Vector256.Load(b + row + 4);
            Vector256<double> c0 = Vector256.Load(c + row), c1 = Vector256.Load(c + row + 4);
            Vector256<double> d0 = Vector256.Load(d + row), d1 = Vector256.Load(d + row + 4);
            var sums = target.Origin + row;
            for (var w = weights; w < weights + Group * columns; w += Group, sums += target.ColumnStep)
            {
                Vector256<double> wa = Vector256.Create(w[0]), wb = Vector256.Create(w[1]);
                Vector256<double> wc = Vector256.Create(w[2]), wd = Vector256.Create(w[3]);
                Fuse(wd, d0, Fuse(wc, c0, Fuse(wb, b0, Fuse(wa, a0, Vector256.Load(sums))))).Store(sums);
                Fuse(wd, d1, Fuse(wc, c1, Fuse(wb, b1, Fuse(wa, a1, Vector256.Load(sums + 4))))).Store(sums + 4);
            }
        }

        for (; row < rows; row++)
        {
            for (var column = 0; column < columns; column++)
            {
                var w = weights + Group * column;
                target.At(0, column)[row] += w[0] * a[row] + w[1] * b[row] + w[2] * c[row] + w[3] * d[row];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Fuse(Vector256<double> left, Vector256<double> right, Vector256<double> addend) =>
        Vector256.MultiplyAddEstimate(left, right, addend);
}

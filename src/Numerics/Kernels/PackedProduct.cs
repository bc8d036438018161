using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FsiFramework.Numerics;

/// <summary>A matrix product on one thread, through panels packed to suit the caches (Goto and van de Geijn, 2008).</summary>
/// <remarks>
/// Complex products use the real tile: each left column a is packed as the two real columns a and i·a, and each right row
/// as its real and imaginary rows (the 1m method of Van Zee, 2020).
/// </remarks>
internal static unsafe class PackedProduct<T, TSimd, TVector>
    where T : unmanaged, INumberBase<T>
    where TSimd : struct, ISimd<TVector>
    where TVector : unmanaged
{
    private static int Parts => sizeof(T) / sizeof(double);

    private static int TileHeight => 3 * TSimd.Lanes;

    private static int TileRows => TileHeight / Parts;

    private static int TileColumns => TSimd.TileColumns;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Run(in Product<T> product)
    {
        var tile = PackingBuffer.Get(product.Columns);
        var left = tile + PackingBuffer.TileLength;
        var right = left + PackingBuffer.Depth * PackingBuffer.Rows;

        // Processors without AVX-512 tend to have a smaller second-level cache.
        var blockRows = PackingBuffer.Rows / Parts / (TSimd.Lanes == 8 ? 1 : 2);
        var blockDepth = PackingBuffer.Depth / Parts;
        for (var first = 0; first < product.Columns; first += PackingBuffer.Columns)
        {
            var columns = Math.Min(PackingBuffer.Columns, product.Columns - first);
            for (var inner = 0; inner < product.Depth; inner += blockDepth)
            {
                var depth = Math.Min(blockDepth, product.Depth - inner);
                PackRight(product.Right.From(inner, first), product.Weights.From(inner, inner), depth, columns, right);
                for (var top = product.LowerOnly ? first : 0; top < product.Rows; top += blockRows)
                {
                    var rows = Math.Min(blockRows, product.Rows - top);
                    PackLeft(product.Left.From(top, inner), rows, depth, left);
                    var diagonal = product.LowerOnly ? top - first : columns;
                    AddBlock(rows, columns, depth * Parts, diagonal, product.Sign, left, right, product.Target.From(top, first), tile);
                }
            }
        }
    }

    /// <summary>Multiplies packed panels, leaving out the tiles wholly above column = row + diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddBlock(
        int rows, int columns, int depth, int diagonal, double sign, double* left, double* right, MatrixView<T> target, double* tile)
    {
        for (var column = 0; column < columns; column += TileColumns, right += depth * TileColumns)
        {
            var width = Math.Min(TileColumns, columns - column);
            for (var row = Math.Max(0, column - diagonal) / TileRows * TileRows; row < rows; row += TileRows)
            {
                var height = Math.Min(TileRows, rows - row) * Parts;
                var panel = left + row * Parts * depth;
                var corner = (double*)target.At(row, column);
                var step = target.ColumnStep * Parts;
                if (height == TileHeight && width == TileColumns)
                {
                    RegisterTile<TSimd, TVector>.AddProduct(depth, sign, panel, TileHeight, right, corner, step);
                    continue;
                }

                for (var index = 0; index < width * TileHeight; index += TSimd.Lanes)
                {
                    TSimd.Store(default, tile + index);
                }

                RegisterTile<TSimd, TVector>.AddProduct(depth, sign, panel, TileHeight, right, tile, TileHeight);
                for (var index = 0; index < width; index++)
                {
                    Vectors.AddScaled(height, 1.0, tile + index * TileHeight, corner + index * step);
                }
            }
        }
    }

    /// <summary>Packs real lines that run along the depth, reading two at a time from end to end. The width of a panel is even.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Transpose(double* source, nint lineStep, nint depthStep, int lines, int depth, int width, double* packed)
    {
        for (var line = 0; line < (lines + width - 1) / width * width; line += 2)
        {
            // The last line stands in for missing ones, whose products are dropped.
            double* first = source + Math.Min(line, lines - 1) * lineStep, second = source + Math.Min(line + 1, lines - 1) * lineStep;
            var target = packed + line / width * width * depth + line % width;
            for (nint inner = 0, end = depth * depthStep; inner < end; inner += depthStep, target += width)
            {
                Vector128.Create(first[inner], second[inner]).Store(target);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void PackLeft(MatrixView<T> source, int rows, int depth, double* packed)
    {
        if (Parts == 1 && source.RowStep != 1)
        {
            Transpose((double*)source.Origin, source.RowStep, source.ColumnStep, rows, depth, TileHeight, packed);
            return;
        }

        var panelLength = TileHeight * depth * Parts;
        for (var inner = 0; inner < depth; inner++, packed += TileHeight * Parts)
        {
            var target = packed;
            for (var row = 0; row < rows; row += TileRows, target += panelLength)
            {
                var from = source.At(row, inner);
                var height = Math.Min(TileRows, rows - row);
                if (height == TileRows && source.RowStep == 1)
                {
                    TSimd.Store(TSimd.Load((double*)from), target);
                    TSimd.Store(TSimd.Load((double*)from + TSimd.Lanes), target + TSimd.Lanes);
                    TSimd.Store(TSimd.Load((double*)from + 2 * TSimd.Lanes), target + 2 * TSimd.Lanes);
                }
                else
                {
                    TSimd.Store(default, target);
                    TSimd.Store(default, target + TSimd.Lanes);
                    TSimd.Store(default, target + 2 * TSimd.Lanes);
                    for (var index = 0; index < height; index++, from += source.RowStep)
                    {
                        ((T*)target)[index] = *from;
                    }
                }

                for (var index = 0; Parts == 2 && index < TileHeight; index += 2)
                {
                    (Vectors.SwapParts(Vector128.Load(target + index)) * Vector128.Create(-1.0, 1)).Store(target + TileHeight + index);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void PackRight(MatrixView<T> source, MatrixView<T> weights, int depth, int columns, double* packed)
    {
        if (Parts == 1 && source.ColumnStep != 1 && weights.Origin == null)
        {
            Transpose((double*)source.Origin, source.ColumnStep, source.RowStep, columns, depth, TileColumns, packed);
            return;
        }

        for (var column = 0; column < columns; column += TileColumns)
        {
            var width = Math.Min(TileColumns, columns - column);
            var contiguous = Parts == 1 && width == TileColumns && source.ColumnStep == 1;
            for (var inner = 0; inner < depth; inner++, packed += TileColumns * Parts)
            {
                var from = source.At(inner, column);
                var weight = weights.Origin == null ? T.One : *weights.At(inner, inner);
                var scale = TSimd.Broadcast(Scalar.Real(weight));
                for (var index = 0; index < TileColumns * Parts; index += TSimd.Lanes)
                {
                    var values = contiguous ? TSimd.Load((double*)from + index) : default;
                    TSimd.Store(TSimd.MultiplyAdd(values, scale, default), packed + index);
                }

                for (var index = 0; !contiguous && index < width; index++, from += source.ColumnStep)
                {
                    var value = *from * weight;
                    packed[index] = Scalar.Real(value);
                    if (Parts == 2)
                    {
                        packed[TileColumns + index] = ((Complex)(object)value).Imaginary;
                    }
                }
            }
        }
    }
}

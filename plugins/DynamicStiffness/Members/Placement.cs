using FsiFramework.DynamicStiffness.Motions;

namespace FsiFramework.DynamicStiffness.Members;

/// <summary>Where a motion's two freedoms lie among those of a node. The two directions are orthonormal.</summary>
/// <param name="first">The share of each of the node's freedoms in the motion's first.</param>
/// <param name="second">The same for its second; empty for a rod.</param>
internal sealed class Placement(double[] first, double[] second)
{
    private readonly (int Local, int Freedom, double Weight)[] shares =
        [.. SharesOf(0, first), .. SharesOf(1, second)];

    /// <summary>The number of a node's freedoms.</summary>
    public int Width { get; } = first.Length;

    /// <summary>The motion's share of a unit value of one of the node's freedoms.</summary>
    public Pair Of(int freedom) => new(first[freedom], second.Length == 0 ? 0 : second[freedom]);

    public Pair Gather(ReadOnlySpan<Complex> node)
    {
        Span<Complex> local = [0, 0];
        foreach (var (index, freedom, weight) in shares)
        {
            local[index] += node[freedom].Times(weight);
        }

        return new Pair(local[0], local[1]);
    }

    public void Scatter(in Pair forces, Span<Complex> node)
    {
        foreach (var (index, freedom, weight) in shares)
        {
            node[freedom] += (index == 0 ? forces.First : forces.Second).Times(weight);
        }
    }

    /// <summary>Adds a motion's stiffness to the matrix on the freedoms of both nodes.</summary>
    public void Scatter(in Stiffness stiffness, Span<Complex> matrix)
    {
        ReadOnlySpan<Complex> even = [stiffness.Even.K11, stiffness.Even.K12, stiffness.Even.K22];
        ReadOnlySpan<Complex> odd = [stiffness.Odd.K11, stiffness.Odd.K12, stiffness.Odd.K22];
        var (width, size) = (Width, 2 * Width);
        foreach (var row in shares)
        {
            var rowMirror = row.Local == 0 ? stiffness.Mirror : -stiffness.Mirror;
            foreach (var column in shares)
            {
                var (entry, weight) = (row.Local + column.Local, row.Weight * column.Weight / 2);
                var (near, far) = ((even[entry] + odd[entry]).Times(weight), (even[entry] - odd[entry]).Times(weight * rowMirror));
                matrix[row.Freedom * size + column.Freedom] += entry == 1 ? -near : near;
                matrix[row.Freedom * size + width + column.Freedom] += far;
                matrix[(width + column.Freedom) * size + row.Freedom] += far;
                matrix[(width + row.Freedom) * size + width + column.Freedom] += near;
            }
        }
    }

    private static IEnumerable<(int, int, double)> SharesOf(int local, double[] weights) =>
        weights.Index().Where(weight => weight.Item != 0).Select(weight => (local, weight.Index, weight.Item));
}

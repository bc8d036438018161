namespace FsiFramework.Numerics;

/// <summary>Consecutive pivots that share their rows in the factor, and so are eliminated together in one dense front.</summary>
/// <param name="First">The first pivot, counted in the order of elimination.</param>
/// <param name="Pivots">The number of pivots.</param>
/// <param name="Boundary">The later unknowns that the pivots are coupled to, ascending.</param>
/// <param name="Children">The supernodes whose first boundary unknown is a pivot here. All come earlier.</param>
internal sealed record Supernode(int First, int Pivots, int[] Boundary, int[] Children)
{
    /// <summary>The rows of the front: the pivots, then the boundary.</summary>
    public int Rows => Pivots + Boundary.Length;
}

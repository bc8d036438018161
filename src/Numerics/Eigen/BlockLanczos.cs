namespace FsiFramework.Numerics;

/// <summary>An estimate of an eigenvalue θ = 1 / (λ + σ) of the inverted problem.</summary>
/// <param name="Value">The estimate, which rises towards θ.</param>
/// <param name="Residual">The norm of the residual, which bounds the error.</param>
/// <param name="Index">The column of a locked vector in the basis, or else of the weights of the active ones.</param>
/// <param name="IsLocked">Whether the vector is final.</param>
internal sealed record RitzValue(double Value, double Residual, int Index, bool IsLocked);

/// <summary>The block Lanczos process on (K + σM)⁻¹ M, with full reorthogonalisation (Grimes, Lewis and Simon, 1994).</summary>
/// <remarks>
/// The basis holds locked eigenvectors, then the active vectors to which the operator has been applied, then those that
/// wait for it. Once the basis fills the space the result is exact, so small models need no other method.
/// </remarks>
internal sealed class BlockLanczos(ShiftedPencil pencil, SparseMatrix mass)
{
    public const int BlockSize = RowBlock.Width;

    // Rounding errors are ε times the largest active θ. Where that would spoil the smaller ones, the largest are locked
    // and the process starts again without them: at once after a wide gap, as above null modes, and else at a wide range.
    private const double WideGap = 1e-4;
    private const double WideRange = 1e-7;
    private const double LockingTolerance = 1e-13;

    private readonly int size = mass.Size;
    private readonly OrthonormalBasis basis = new(mass);
    private readonly List<RitzValue> locked = [];

    // For each active vector, the components of its image in the basis as it then stood.
    private readonly List<double[]> images = [];
    private readonly RowBlock massBlock = new(mass.Size);
    private bool holdsWaitingBlock;
    private RealMatrix weights = new(0, 0);

    /// <summary>The estimates as of the last advance, largest first.</summary>
    public List<RitzValue> Estimates { get; private set; } = [];

    public int Active => images.Count;

    public bool IsComplete => Applied == size;

    private int Applied => locked.Count + images.Count;

    /// <summary>Adds random directions. A block finds no more copies of a repeated eigenvalue than it has columns.</summary>
    public void Widen(int count)
    {
        for (; count > 0 && basis.Count < size; count -= BlockSize)
        {
            holdsWaitingBlock = basis.Count == Applied;
            basis.AppendRandom(Math.Min(BlockSize, size - basis.Count), massBlock);
        }
    }

    /// <summary>Applies the operator to about this many more vectors, and updates the estimates.</summary>
    public void Advance(int count, CancellationToken cancellation)
    {
        if (basis.Count == Applied)
        {
            Widen(BlockSize);
        }

        for (var goal = Applied + Math.Max(count, basis.Count - Applied); Applied < goal && !IsComplete;)
        {
            cancellation.ThrowIfCancellationRequested();
            Step();
        }

        var active = Estimate();
        var dominant = CountDominant(active);
        if (dominant > 0)
        {
            Lock(active[..dominant]);
            active.Clear();
        }

        Estimates = [.. locked, .. active];
        Estimates.Sort((left, right) => right.Value.CompareTo(left.Value));
    }

    /// <summary>The components of the vectors of some estimates, orthonormal but for the squares of their residuals.</summary>
    /// <remarks>
    /// Each active one is the operator's image of its Ritz vector, which costs no solve. That damps what remains of the
    /// random start, whose strain energy would be large however small its norm.
    /// </remarks>
    public RealMatrix Combinations(List<RitzValue> estimates)
    {
        var combination = new RealMatrix(basis.Count, estimates.Count);
        for (var column = 0; column < estimates.Count; column++)
        {
            var estimate = estimates[column];
            var target = combination.Column(column);
            if (estimate.IsLocked)
            {
                target[estimate.Index] = 1;
                continue;
            }

            weights.Column(estimate.Index).CopyTo(target[locked.Count..]);
            var residual = Residual(estimate.Index);
            for (var row = 0; row < residual.Length; row++)
            {
                target[Applied + row] = residual[row] / estimate.Value;
            }
        }

        return combination;
    }

    /// <summary>Writes the vectors of as many combinations as fit, from one on.</summary>
    public void Combine(RealMatrix combinations, int first, RowBlock target) =>
        RowBlockProducts.Multiply(basis.From(0), combinations, first, target);

    private static int CountDominant(List<RitzValue> active)
    {
        var largest = active.Count > 0 ? active[0].Value : 0;
        var count = active.FindIndex(estimate => estimate.Residual > LockingTolerance * largest || estimate.Value < WideGap * largest);
        if (count <= 0)
        {
            return 0;
        }

        var reached = active.FindLast(estimate => estimate.Residual <= 1e-2 * Math.Abs(estimate.Value)) ?? active[0];
        return active[count].Value < WideGap * active[count - 1].Value || reached.Value < WideRange * largest ? count : 0;
    }

    private void Step()
    {
        var (first, waiting) = (Applied, basis.From(Applied)[0]);
        var width = waiting.Columns;
        if (size - basis.Count < width)
        {
            Widen(size - basis.Count);
        }

        if (!holdsWaitingBlock)
        {
            SparseProduct.Multiply(mass, waiting, massBlock);
        }

        var block = new RowBlock(size);
        pencil.Solve(massBlock, block);
        var (start, recurrence) = Recurrence(first, block);
        var recent = basis.From(start);
        RowBlockProducts.Subtract(recent[..(recent.IndexOf(waiting) + 1)], recurrence, block);

        holdsWaitingBlock = basis.Count == first + width && basis.Count < size;
        if (basis.Count == size)
        {
            SparseProduct.Multiply(mass, block, massBlock);
        }

        var components = basis.Count < size ? basis.Append(block, massBlock) : basis.Components(massBlock);
        for (var column = 0; column < width; column++)
        {
            var image = components.Column(column).ToArray();
            for (var row = 0; row < recurrence.Rows; row++)
            {
                image[start + row] += recurrence[row, column];
            }

            images.Add(image);
        }
    }

    /// <summary>The large components of a new image, on the vectors from a start on; symmetry gives those on earlier blocks.</summary>
    private (int Start, RealMatrix Components) Recurrence(int first, RowBlock block)
    {
        var width = block.Columns;
        var earlier = images.Count - 1 - images.FindLastIndex(image => image.Length <= first);
        var own = RowBlockProducts.Inner([massBlock], block);
        var components = new RealMatrix(earlier + width, width);
        for (var column = 0; column < width; column++)
        {
            own.Column(column).CopyTo(components.Column(column)[earlier..]);
            for (var row = 0; row < earlier; row++)
            {
                var image = images[images.Count - earlier + row];
                components[row, column] = first + column < image.Length ? image[first + column] : 0;
            }
        }

        return (first - earlier, components);
    }

    private List<RitzValue> Estimate()
    {
        var projection = new RealMatrix(Active, Active);
        for (var column = 0; column < Active; column++)
        {
            images[column].AsSpan(locked.Count..Math.Min(Applied, images[column].Length)).CopyTo(projection.Column(column));
        }

        (var values, weights) = DenseEigen.Symmetric(projection);
        List<RitzValue> active = [];
        for (var index = values.Length - 1; index >= 0; index--)
        {
            var square = 0.0;
            foreach (var component in Residual(index))
            {
                square += component * component;
            }

            active.Add(new(values[index], Math.Sqrt(square), index, IsLocked: false));
        }

        return active;
    }

    /// <summary>The components of a Ritz vector's image on the waiting vectors.</summary>
    private double[] Residual(int index)
    {
        var residual = new double[basis.Count - Applied];
        for (var column = Active - 1; column >= 0 && images[column].Length > Applied; column--)
        {
            for (var row = Applied; row < images[column].Length; row++)
            {
                residual[row - Applied] += images[column][row] * weights[column, index];
            }
        }

        return residual;
    }

    private void Lock(List<RitzValue> estimates)
    {
        basis.Replace(locked.Count, Combinations(estimates));
        estimates.ForEach(estimate => locked.Add(estimate with { Index = locked.Count, IsLocked = true }));
        images.Clear();
    }
}

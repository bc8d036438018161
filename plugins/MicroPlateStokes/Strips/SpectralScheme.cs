namespace FsiFramework.MicroPlateStokes.Strips;

/// <summary>Expands Δp on each piece in Chebyshev polynomials over √(1 − s²), which holds its singularity at the edges exactly.</summary>
/// <param name="terms">The polynomials for each piece.</param>
internal sealed class SpectralScheme(int terms) : IStripScheme
{
    /// <summary>The same for 32 terms and for 64, so that both touch the same unknowns.</summary>
    private readonly int samples = Math.Max(2 * terms, 128);

    private RealMatrix Transform => field ??= Cosines(samples);

    private RealMatrix Transposed => field ??= Transform.Transpose();

    public double[] Points(Cut cut) => [.. cut.Pieces.SelectMany(piece => Midpoints(piece, samples))];

    public RealMatrix Coefficients(RealMatrix deflections) => OnEachPiece(Transform, deflections);

    public RealMatrix Forces(RealMatrix reactions) => OnEachPiece(Transposed, reactions);

    public ComplexMatrix Inertia(Cut cut, Complex omegaOverNu)
    {
        var matrix = new ComplexMatrix(terms * cut.Pieces.Count, terms * cut.Pieces.Count);
        foreach (var (index, piece) in cut.Pieces.Index())
        {
            var squared = piece.HalfWidth * piece.HalfWidth;
            Place(StripKernel.Of(terms).Evaluate(omegaOverNu * squared), index, index, 1 / squared);
            for (var other = 0; other < index; other++)
            {
                Place(Interaction(piece, cut.Pieces[other], omegaOverNu), index, other, 1);
            }
        }

        var inverse = ComplexMatrix.Identity(matrix.Rows);
        new ComplexLU(matrix).Solve(inverse.Values);
        return inverse;

        void Place(ComplexMatrix block, int first, int second, double factor)
        {
            for (var column = 0; column < terms; column++)
            {
                for (var row = 0; row < terms; row++)
                {
                    var (i, j) = (first * terms + row, second * terms + column);
                    matrix[i, j] = matrix[j, i] = factor * block[row, column];
                }
            }
        }
    }

    public Complex Pressure(Cut cut, Complex[] reaction, int piece, double y)
    {
        var (centre, halfWidth) = cut.Pieces[piece];
        var angle = Math.Acos((y - centre) / halfWidth);
        return Enumerable.Range(0, terms).Aggregate(Complex.Zero, (sum, n) => sum + reaction[piece * terms + n] * Math.Cos(n * angle))
            / (halfWidth * Math.Sin(angle));
    }

    // Column by column the pieces follow each other, so all can be transformed as columns of one wide matrix.
    private static RealMatrix OnEachPiece(RealMatrix transform, RealMatrix values) => new(
        values.Rows / transform.Columns * transform.Rows,
        values.Columns,
        transform.Multiply(new RealMatrix(transform.Columns, values.Values.Length / transform.Columns, values.Values)).Values);

    private static IEnumerable<double> Midpoints(Piece piece, int count) =>
        Enumerable.Range(0, count).Select(point => piece.Centre + piece.HalfWidth * Math.Cos(Math.PI * (point + 0.5) / count));

    /// <summary>The midpoint rule for ∫ cos mθ f(θ) dθ over (0, π), a row for each m.</summary>
    private RealMatrix Cosines(int count)
    {
        var matrix = new RealMatrix(terms, count);
        for (var point = 0; point < count; point++)
        {
            for (var m = 0; m < terms; m++)
            {
                matrix[m, point] = Math.PI / count * Math.Cos(m * Math.PI * (point + 0.5) / count);
            }
        }

        return matrix;
    }

    /// <summary>∫∫ cos mθ cos nθ′ g(y − y′) dθ dθ′ between two pieces, where the kernel is smooth.</summary>
    private ComplexMatrix Interaction(Piece first, Piece second, Complex omegaOverNu)
    {
        var (count, alpha) = (terms + 16, OscillatingStokeslet.Alpha(omegaOverNu));
        Complex[] values = [.. Midpoints(second, count)
            .SelectMany(_ => Midpoints(first, count), (from, to) => OscillatingStokeslet.Kernel(to - from, alpha))];
        var cosines = Cosines(count);
        return ComplexMatrix.From(cosines).Multiply(new ComplexMatrix(count, count, values))
            .Multiply(ComplexMatrix.From(cosines.Transpose()));
    }
}

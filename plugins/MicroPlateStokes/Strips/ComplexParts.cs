namespace FsiFramework.MicroPlateStokes.Strips;

/// <summary>A complex matrix as two real ones, for products with real matrices.</summary>
internal sealed record ComplexParts(RealMatrix Real, RealMatrix Imaginary)
{
    public static ComplexParts Of(ComplexMatrix matrix)
    {
        var parts = new ComplexParts(new(matrix.Rows, matrix.Columns), new(matrix.Rows, matrix.Columns));
        for (var entry = 0; entry < matrix.Values.Length; entry++)
        {
            (parts.Real.Values[entry], parts.Imaginary.Values[entry]) = (matrix.Values[entry].Real, matrix.Values[entry].Imaginary);
        }

        return parts;
    }

    /// <summary>The result of a real linear map.</summary>
    public ComplexMatrix Map(Func<RealMatrix, RealMatrix> map) => ComplexMatrix.From(map(Real), map(Imaginary));
}

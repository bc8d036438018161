namespace FsiFramework.MicroPlateStokes.Strips;

/// <summary>Lets real matrices, whose products are the quicker, act on complex ones.</summary>
internal static class ComplexParts
{
    /// <summary>Applies a real linear map to the real and the imaginary part in turn.</summary>
    public static ComplexMatrix Map(ComplexMatrix matrix, Func<RealMatrix, RealMatrix> map)
    {
        RealMatrix real = new(matrix.Rows, matrix.Columns), imaginary = new(matrix.Rows, matrix.Columns);
        for (var entry = 0; entry < matrix.Values.Length; entry++)
        {
            (real.Values[entry], imaginary.Values[entry]) = (matrix.Values[entry].Real, matrix.Values[entry].Imaginary);
        }

        return ComplexMatrix.From(map(real), map(imaginary));
    }
}

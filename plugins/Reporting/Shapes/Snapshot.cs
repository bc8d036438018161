namespace FsiFramework.Reporting.Shapes;

/// <summary>A vibrating field at the instant when it is largest.</summary>
/// <param name="Vectors">Its value at each point, scaled to a greatest length of 1; a scalar lies along z.</param>
/// <param name="Amplitude">The greatest amplitude at any point, in SI.</param>
internal sealed record Snapshot(Point[] Vectors, double Amplitude)
{
    /// <param name="components">The complex values of one or three components.</param>
    /// <param name="keepsSign">False to turn the shape so that its largest value is positive, as the sign of a mode means nothing.</param>
    public static Snapshot Of(Complex[][] components, bool keepsSign)
    {
        var (squares, largest, amplitude) = (Complex.Zero, Complex.Zero, 0.0);
        for (var point = 0; point < components[0].Length; point++)
        {
            var length = 0.0;
            foreach (var component in components)
            {
                var value = component[point];
                squares += value * value;
                length = double.Hypot(length, value.Magnitude);

                // Of the equal extremes of a symmetric shape, the first counts, whatever the rounding.
                largest = value.Magnitude > 1.001 * largest.Magnitude ? value : largest;
            }

            amplitude = Math.Max(amplitude, length);
        }

        var turn = Complex.FromPolarCoordinates(1, -squares.Phase / 2);
        turn = keepsSign || (turn * largest).Real >= 0 ? turn : -turn;
        Point[] vectors = [.. components[0].Select((first, point) => components.Length == 1
            ? new Point(0, 0, (turn * first).Real)
            : new Point((turn * first).Real, (turn * components[1][point]).Real, (turn * components[2][point]).Real))];
        var longest = vectors.Max(vector => vector.Length);
        return longest > 0 && double.IsFinite(longest)
            ? new Snapshot(Array.ConvertAll(vectors, vector => 1 / longest * vector), amplitude)
            : new Snapshot(new Point[vectors.Length], 0);
    }
}

namespace FsiFramework.Reporting.Shapes;

/// <summary>Fills a face with bands of colour for values from −1 to 1, and traces the line where they vanish.</summary>
/// <param name="pixels">Where each point of the lattice is drawn.</param>
/// <param name="values">The value at each point.</param>
internal sealed class Contours(Pixel[] pixels, double[] values)
{
    public const int Bands = 15;

    // Just off zero, so that rounding noise on a support or a line of symmetry draws nothing of its own.
    private const double NodalLevel = 1e-5;

    public static string ColourOf(int band) => Palette.Signed(2.0 * band / (Bands - 1) - 1);

    /// <summary>
    /// Draws the bands in rising order. Where the value is the height towards the viewer, nearer parts then hide farther ones.
    /// </summary>
    public void Draw(Svg svg, Face face)
    {
        Chains[] bands = [.. Enumerable.Range(0, Bands).Select(_ => new Chains())];
        var nodal = new Chains();
        Span<int> corners = stackalloc int[3];
        foreach (var triangle in face.Triangles)
        {
            // Turned all one way in the picture, the pieces of a band add up to its area even where the face folds over.
            triangle.CopyTo(corners);
            var (first, second, third) = (pixels[corners[0]], pixels[corners[1]], pixels[corners[2]]);
            if ((second.X - first.X) * (third.Y - first.Y) < (second.Y - first.Y) * (third.X - first.X))
            {
                corners.Reverse();
            }

            var low = Math.Min(values[corners[0]], Math.Min(values[corners[1]], values[corners[2]]));
            var high = Math.Max(values[corners[0]], Math.Max(values[corners[1]], values[corners[2]]));
            for (var band = BandOf(low); band <= BandOf(high); band++)
            {
                AddPiece(bands[band], corners, band);
            }

            if (low < NodalLevel && high >= NodalLevel && high - low > 10 * NodalLevel)
            {
                AddNodalEdge(nodal, corners);
            }
        }

        foreach (var (band, chains) in bands.Index())
        {
            svg.Polygons(Lines(chains), ColourOf(band), new Pen(ColourOf(band), 0.5));
        }

        svg.Lines(Lines(nodal), new Pen(Palette.Ink, 0.9));
    }

    private static int BandOf(double value) => Math.Clamp((int)((value + 1) / 2 * Bands), 0, Bands - 1);

    private static IEnumerable<IEnumerable<Pixel>> Lines(Chains chains) => chains.Trace().Select(line => line.Select(Chains.Unpack));

    private void AddPiece(Chains chains, ReadOnlySpan<int> corners, int band)
    {
        Span<int> piece = stackalloc int[9];
        var count = 0;
        for (var side = 0; side < 3; side++)
        {
            var (start, end) = (corners[side], corners[(side + 1) % 3]);
            var (from, to) = (BandOf(values[start]), BandOf(values[end]));
            if (from == band)
            {
                piece[count++] = Chains.Pack(pixels[start]);
            }
            else if (from < band ? to >= band : to <= band)
            {
                piece[count++] = Crossing(start, end, Level(from < band ? band : band + 1));
            }

            if (to < band ? from >= band : to > band && from <= band)
            {
                piece[count++] = Crossing(start, end, Level(to < band ? band : band + 1));
            }
        }

        for (var corner = 0; corner < count; corner++)
        {
            chains.Add(piece[corner], piece[(corner + 1) % count]);
        }

        static double Level(int band) => 2.0 * band / Bands - 1;
    }

    private void AddNodalEdge(Chains chains, ReadOnlySpan<int> corners)
    {
        Span<int> ends = stackalloc int[2];
        for (var side = 0; side < 3; side++)
        {
            var (start, end) = (corners[side], corners[(side + 1) % 3]);
            if (values[start] < NodalLevel != values[end] < NodalLevel)
            {
                ends[values[start] < NodalLevel ? 0 : 1] = Crossing(start, end, NodalLevel);
            }
        }

        chains.Add(ends[0], ends[1]);
    }

    // Always from the lower-numbered end, so that both triangles on a side find the very same pixel.
    private int Crossing(int start, int end, double level)
    {
        (start, end) = (Math.Min(start, end), Math.Max(start, end));
        var fraction = (level - values[start]) / (values[end] - values[start]);
        return Chains.Pack(
            new Pixel(double.Lerp(pixels[start].X, pixels[end].X, fraction), double.Lerp(pixels[start].Y, pixels[end].Y, fraction)));
    }
}

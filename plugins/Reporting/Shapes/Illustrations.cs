using FsiFramework.Reporting.Charts;

namespace FsiFramework.Reporting.Shapes;

/// <summary>The pictures that need the solution itself: each body's mesh, and its shapes.</summary>
internal static class Illustrations
{
    private const int MostBodies = 8;
    private const int Triangles = 2400;

    public static IEnumerable<Attachment> Of(PostContext context)
    {
        var (poses, takenNames) = (Pose.Choose(context), new HashSet<string>());
        foreach (var body in context.Model.Structure.Bodies.Where(body => body.Mesh.Cells[0].Shape != CellShape.Point).Take(MostBodies))
        {
            context.Cancellation.ThrowIfCancellationRequested();
            yield return new MeshPicture(body, context.Model.Probes).Draw(takenNames);
            if (poses.Count > 0 && Shapes(body, poses, context.Solver.Regime == Regime.Free, takenNames) is { } shapes)
            {
                yield return shapes;
            }
        }
    }

    private static Attachment? Shapes(Body body, List<Pose> poses, bool areModes, HashSet<string> takenNames)
    {
        var lattice = Lattice.Fit(body, Triangles);
        var fields = Field.On(lattice);
        if (ProfilePlot.Suits(lattice))
        {
            return ProfilePlot.Of(lattice, fields, poses, areModes) is { } plot ? PlotPainter.Paint(plot, takenNames) : null;
        }

        return fields.Count > 0 ? new ShapeSheet(lattice, fields, areModes).Draw(poses, takenNames) : null;
    }
}

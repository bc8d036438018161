using System.Diagnostics;
using System.Text.Json.Nodes;
using FsiFramework.Numerics;
using FsiFramework.Numerics.Tests;

// Each measurement runs on one thread, takes the best of several repeats and prints one line of JSON.
using var limit = Parallelism.Limit(1);
JsonObject[]? results = args switch
{
    [] => [Product(), Factor(null)],
    ["product"] => [Product()],
    ["factor"] => [Factor(null)],
    ["factor", "--write", var path] => [Factor(path)],
    _ => null,
};
if (results == null)
{
    Console.Error.WriteLine("Usage: Kernels [product | factor [--write FILE]]");
    return 2;
}

Array.ForEach(results, result => Console.WriteLine(result.ToJsonString()));
return 0;

static JsonObject Product()
{
    const int Size = 1024;
    var random = new Random(1);
    var matrix = new RealMatrix(Size, Size, [.. Enumerable.Range(0, Size * Size).Select(_ => random.NextDouble())]);
    var seconds = BestSeconds(15, () => matrix.Multiply(matrix));
    return new() { ["kernel"] = "product", ["size"] = Size, ["seconds"] = seconds, ["gflops"] = 2e-9 * Size * Size * Size / seconds };
}

static JsonObject Factor(string? path)
{
    var (stiffness, _, coordinates) = Plate.Create(160, 160, Support.Cantilever);
    if (path != null)
    {
        Write(stiffness, path);
    }

    var structure = new SparseStructure(stiffness.Pattern) { Coordinates = coordinates, IsSymmetric = true };
    var factorization = new SupernodalSolver().AnalyzeReal(structure);
    var analysisSeconds = BestSeconds(5, () => new SupernodalSolver().AnalyzeReal(structure));
    var seconds = BestSeconds(5, () => factorization.Factor(stiffness.Values));

    // A peer that solves the same load shows by this number that it factored the same matrix.
    var response = new RealMatrix(stiffness.Size, 1);
    response.Values[^4] = 1;
    factorization.Solve(response);
    return new()
    {
        ["kernel"] = "factor",
        ["unknowns"] = stiffness.Size,
        ["seconds"] = seconds,
        ["analysis_seconds"] = analysisSeconds,
        ["corner_deflection"] = response.Values[^4],
    };
}

static double BestSeconds(int repeats, Action action)
{
    var best = double.PositiveInfinity;
    for (var repeat = 0; repeat < repeats; repeat++)
    {
        var start = Stopwatch.GetTimestamp();
        action();
        best = Math.Min(best, Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    return best;
}

// Little-endian: the size, the row starts and the columns as 32-bit integers, then the values as doubles.
static void Write(SparseMatrix matrix, string path)
{
    using var writer = new BinaryWriter(File.Create(path));
    writer.Write(matrix.Size);
    Array.ForEach(matrix.Pattern.RowStarts, writer.Write);
    Array.ForEach(matrix.Pattern.Columns, writer.Write);
    Array.ForEach(matrix.Values, writer.Write);
}

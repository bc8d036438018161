using FsiFramework.DynamicStiffness;
using FsiFramework.Host;
using FsiFramework.HybridPlateFlow;
using FsiFramework.MicroPlateStokes;
using FsiFramework.PiezoCompressor;
using FsiFramework.Standard;

namespace FsiFramework.Benchmarks.Validation;

/// <summary>Runs examples, and prints Markdown.</summary>
internal static class Page
{
    private static readonly FsiHost Fsi = new FsiHostBuilder().AddPlugin<StandardPlugin>().AddPlugin<HybridPlateFlowPlugin>()
        .AddPlugin<MicroPlateStokesPlugin>().AddPlugin<PiezoCompressorPlugin>().AddPlugin<DynamicStiffnessPlugin>().Build();

    public static Result Example(string name) => Fsi.Load(Path.Combine("examples", name + ".yaml")).Run();

    /// <summary>A column's numbers, in the rows that have the given values in other columns.</summary>
    public static double[] Pick(this Result result, string name, string column, params (string Column, Value Value)[] where)
    {
        var table = result.Find(name)!;
        return
        [
            .. table.Rows.Where(row => where.All(filter => row[table.IndexOf(filter.Column)] == filter.Value))
                .Select(row => row[table.IndexOf(column)].Number!.Value),
        ];
    }

    public static void Say(string text) => Console.WriteLine(text + "\n");

    public static IEnumerable<Line> Lines(string label, double[]? paper, IEnumerable<double> ours, IEnumerable<double>? exact = null)
    {
        var closed = exact?.ToArray();
        return ours.Take((paper ?? closed!).Length)
            .Select((value, index) => new Line($"{label} {index + 1}", paper?[index], value, closed?[index]));
    }

    public static void Compare(string heading, IEnumerable<Line> lines)
    {
        Console.WriteLine($"| {heading} | Paper | fsi | Closed form | Paper − fsi | fsi − closed form |\n|---|---|---|---|---|---|");
        foreach (var (label, paper, ours, exact) in lines)
        {
            var error = ours / exact - 1;
            Console.WriteLine($"| {label} | {paper} | {ours:G6} | {exact:G6} | {100 * (paper / ours - 1):+0.00' %';−0.00' %';0.00' %'} "
                + $"| {(Math.Abs(error ?? 1) < 1e-8 ? "below 1e-8" : $"{error:0e0}")} |");
        }

        Console.WriteLine();
    }
}

/// <summary>One figure as printed in a paper, as computed, and in closed form.</summary>
internal sealed record Line(string Label, double? Paper, double Ours, double? Exact = null);

using System.Globalization;
using FsiFramework.Numerics;

namespace FsiFramework.Studies.Program;

/// <summary>An analysis whose answers are known, and which fails, dawdles or writes what a test tells it to.</summary>
[Solver("formula", "Evaluates a few functions of x and y.")]
internal sealed record FormulaSolver : ISolver
{
    [Setting("The first argument.")]
    public double X { get; init; }

    [Setting("The second argument.")]
    public double Y { get; init; }

    [Setting("The computation fails where x is greater.")]
    public double FailsAbove { get; init; } = double.MaxValue;

    [Setting("The milliseconds that it takes.")]
    public int Pause { get; init; }

    [Setting("A folder in which each computation leaves a file.")]
    public string? Tally { get; init; }

    [Setting("A file that holds a number to add to the sum.")]
    public InputFile? Offset { get; init; }

    [Setting("The name of the table.")]
    public string Table { get; init; } = "formula";

    [Setting("How often its row is repeated.")]
    public int Rows { get; init; } = 1;

    [Setting("The path of an attachment.")]
    public string? Attachment { get; init; }

    public Regime Regime => Regime.Free;

    public Solution Solve(SolveContext context)
    {
        context.Cancellation.WaitHandle.WaitOne(Pause);
        context.Cancellation.ThrowIfCancellationRequested();
        if (Tally is not null)
        {
            File.Create(Path.Combine(Directory.CreateDirectory(Tally).FullName, Path.GetRandomFileName())).Dispose();
        }

        if (X > FailsAbove)
        {
            throw new NumericalException($"{X} is too large.");
        }

        context.Findings.Add(Evaluate());
        if (X < 0)
        {
            context.Findings.Warn($"{X} is negative.");
        }

        if (Attachment is not null)
        {
            context.Findings.Add(new Attachment(Attachment, stream => stream.Write(System.Text.Encoding.UTF8.GetBytes($"x = {X}"))));
        }

        return new Solution([]);
    }

    private Table Evaluate()
    {
        static double Ripple(double value) => value * value + 10 * (1 - double.CosPi(2 * value));

        var offset = Offset is null ? 0 : double.Parse(File.ReadAllText(Offset.FullPath), CultureInfo.InvariantCulture);
        Value[] values = [X + Y + offset, X * Y, Ripple(X - 1) + Ripple(Y + 2), X > 0 ? 7 + 0.3 * Math.Pow(X, Y) : 0];
        Column[] columns =
            [new("row", "Row") { IsKey = true }, new(
                "sum", "Sum", "m"), new("product", "Product"), new("rastrigin", "Rastrigin"), new("power", "Power")];
        return new Table(Table, columns, [.. Enumerable.Range(1, Rows).Select(row => (Value[])[row, .. values])]) { IsHeadline = true };
    }
}

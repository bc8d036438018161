using FsiFramework.PiezoCompressor.Elements;

namespace FsiFramework.PiezoCompressor.Loads;

[Excitation("voltage", "A voltage across each layer of a disc or stack. The layers are in parallel.")]
internal sealed record Voltage : IExcitation
{
    [Setting("The piezoelectric part.")]
    public required string Where { get; init; }

    [Setting("The peak voltage across each layer.", Unit = "V")]
    public required double Amplitude { get; init; }

    /// <summary>The case's only voltage.</summary>
    public static Voltage Of(Model model, string type) => model.Excitations.OfType<Voltage>().ToList() is [var only]
        ? only
        : throw new CaseException($"'{type}' needs exactly one 'voltage' excitation.", "type");

    public Load ActOn(Structure structure)
    {
        var (body, coupling, _) = Electrodes(structure);
        return new RowLoad(body, coupling.Scaled(Amplitude));
    }

    /// <summary>Prepares the current I = iω (C0 V + θᵀu).</summary>
    public Func<State, Complex> Current(Structure structure)
    {
        var (_, coupling, capacitance) = Electrodes(structure);
        return state => state.Condition.Rate(1) * (capacitance * Amplitude + coupling.Evaluate(state));
    }

    private (Body Body, Row Coupling, double Capacitance) Electrodes(Structure structure)
    {
        var region = structure.Find(Where);
        if (region is not { Body: FiniteElementBody { Elements: [IElectroded element] } body, Boundary: null })
        {
            throw new CaseException(
                $"A 'voltage' needs a whole piezoelectric part, which '{Where}' ({region.Body.ElementType}) is not.", "where");
        }

        var (first, last) = (body.Mesh.Cells[0], body.Mesh.Cells[^1]);
        var start = body.RowAt(new Site(body, first, first[0]), IElectroded.Charge).Scaled(-1);
        var end = body.RowAt(new Site(body, last, last[1]), IElectroded.Charge);
        return (body, new Row([.. start.Unknowns, .. end.Unknowns], [.. start.Weights, .. end.Weights]),
            element.Capacitance(body.Mesh.Bounds.Size.X));
    }
}

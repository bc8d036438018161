namespace FsiFramework.PiezoCompressor.Elements;

/// <summary>An element on a line whose layers all lie between the same two electrodes.</summary>
internal interface IElectroded
{
    /// <summary>A quantity whose rise from the start of the line to its end is the charge θᵀu that the motion frees.</summary>
    static Quantity Charge { get; } = new("charge", "C");

    /// <summary>The capacitance of the whole part when it cannot move.</summary>
    double Capacitance(double length);
}

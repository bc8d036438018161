namespace FsiFramework.Abstractions;

/// <summary>A liquid or gas. Each load or element says which of the optional properties it needs.</summary>
public record Fluid : Material
{
    /// <summary>Dynamic viscosity.</summary>
    [Setting("Dynamic viscosity.", Unit = "Pa*s", AtLeast = 0)]
    public double? Viscosity { get; init; }

    /// <summary>Speed of sound.</summary>
    [Setting("Speed of sound.", Unit = "m/s", Above = 0, UsuallyAbove = 10)]
    public double? SoundSpeed { get; init; }

    /// <summary>γ = cp/cv.</summary>
    [Setting("The ratio of heat capacities, γ = cp/cv.", AtLeast = 1)]
    public double? HeatCapacityRatio { get; init; }

    /// <summary>Specific heat at constant pressure.</summary>
    [Setting("Specific heat at constant pressure, cp.", Unit = "J/(kg*K)", Above = 0, UsuallyAbove = 20)]
    public double? HeatCapacity { get; init; }

    /// <summary>Thermal conductivity.</summary>
    [Setting("Thermal conductivity.", Unit = "W/(m*K)", AtLeast = 0)]
    public double? ThermalConductivity { get; init; }
}

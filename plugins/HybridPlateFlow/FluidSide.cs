namespace FsiFramework.HybridPlateFlow;

/// <summary>What bounds the fluid on one face of the plate.</summary>
internal enum FluidBoundary
{
    Unbounded,
    RigidWall,
    InPhase,
    OutOfPhase,
}

/// <summary>The fluid on one face.</summary>
internal sealed record FluidSide : IChecksSettings
{
    [Setting("What bounds the fluid: nothing, a rigid wall, or a like plate that moves with this one or against it.")]
    public required FluidBoundary Boundary { get; init; }

    [Setting("The full distance to the wall or to the next plate.", Unit = "m", Above = 0)]
    public double? Gap { get; init; }

    public void CheckSettings()
    {
        if (Boundary != FluidBoundary.Unbounded && Gap is null)
        {
            throw new CaseException("This boundary needs a 'gap'.", "boundary");
        }
    }

    /// <summary>The thickness of the layer of fluid that moves with a wave of the given wavenumber.</summary>
    public double Depth(double wavenumber) => Boundary switch
    {
        FluidBoundary.RigidWall => 1 / Math.Tanh(wavenumber * Gap!.Value),
        FluidBoundary.InPhase => Math.Tanh(wavenumber * Gap!.Value / 2),
        FluidBoundary.OutOfPhase => 1 / Math.Tanh(wavenumber * Gap!.Value / 2),
        _ => 1,
    } / wavenumber;
}

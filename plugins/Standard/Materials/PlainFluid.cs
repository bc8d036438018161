namespace FsiFramework.Standard.Materials;

[Material("fluid", "A liquid or gas. Only the density is always needed; a load that needs more says so.")]
internal sealed record PlainFluid : Fluid;

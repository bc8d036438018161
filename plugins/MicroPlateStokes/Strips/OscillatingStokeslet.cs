using MathNet.Numerics;

namespace FsiFramework.MicroPlateStokes.Strips;

/// <summary>The two-dimensional flow round an oscillating line force, on the line through it (Tuck, 1969).</summary>
internal static class OscillatingStokeslet
{
    private const double EulerGamma = 0.5772156649015329;

    /// <summary>Below this |z| the Bessel functions cancel against 1, and their series takes over.</summary>
    private const double Near = 1e-3;

    /// <summary>Above this Re z the viscous part is below rounding.</summary>
    private const double Far = 30;

    /// <summary>α = √(iω/ν), the wavenumber of the viscous layer.</summary>
    public static Complex Alpha(Complex omegaOverNu) => Complex.Sqrt(Complex.ImaginaryOne * omegaOverNu);

    /// <summary>g(r) = (z² K0(z) + z K1(z) − 1)/(2πr²), with z = α|r|.</summary>
    public static Complex Kernel(double r, Complex alpha)
    {
        var z = alpha * Math.Abs(r);
        var shape = z.Real > Far ? -1
            : z.Magnitude < Near ? -z * z * (Logarithm(z) / 2 + 0.25)
            : z * z * SpecialFunctions.BesselK(0, z) + z * SpecialFunctions.BesselK(1, z) - 1;
        return shape / (2 * Math.PI * r * r);
    }

    /// <summary>(1 − z K1(z))/(2πr), whose derivative is the kernel.</summary>
    public static Complex Primitive(double r, Complex alpha)
    {
        var z = alpha * Math.Abs(r);
        var shape = z.Real > Far ? 1 : z.Magnitude < Near ? -z * z * (Logarithm(z) / 2 - 0.25) : 1 - z * SpecialFunctions.BesselK(1, z);
        return shape / (2 * Math.PI * r);
    }

    private static Complex Logarithm(Complex z) => Complex.Log(z / 2) + EulerGamma;
}

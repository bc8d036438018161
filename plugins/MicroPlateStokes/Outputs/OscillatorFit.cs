namespace FsiFramework.MicroPlateStokes.Outputs;

/// <summary>Fits a/(fd² − f² + i f fd/Q) + b to complex samples by least squares.</summary>
/// <remarks>For any fd and Q the best a and b follow in closed form, so Gauss-Newton has only log fd and log Q to find.</remarks>
internal static class OscillatorFit
{
    private const int MostSteps = 100;

    public static (double Frequency, double Quality)? Of((double Frequency, Complex Value)[] samples, double peak)
    {
        // An oscillator falls to half its height √3 bandwidths apart.
        var (frequency, quality) = (peak, Math.Sqrt(3) * peak / (samples[^1].Frequency - samples[0].Frequency));
        for (var step = 0; step < MostSteps; step++)
        {
            const double Nudge = 1e-6;
            var misfit = Misfit(samples, frequency, quality);
            var byFrequency = Difference(Misfit(samples, frequency * (1 + Nudge / quality), quality), misfit, Nudge);
            var byQuality = Difference(Misfit(samples, frequency, quality * (1 + Nudge)), misfit, Nudge);
            var (a, b, c) = (Dot(byFrequency, byFrequency).Real, Dot(byFrequency, byQuality).Real, Dot(byQuality, byQuality).Real);
            var (first, second) = (Dot(byFrequency, misfit).Real, Dot(byQuality, misfit).Real);
            var (shift, sharpening) = ((b * second - c * first) / (a * c - b * b), (b * first - a * second) / (a * c - b * b));
            var length = double.Hypot(shift, sharpening);
            var share = Math.Min(1, 0.5 / length);
            (frequency, quality) = (frequency * Math.Exp(share * shift / quality), quality * Math.Exp(share * sharpening));
            if (length < 1e-7)
            {
                return (frequency, quality);
            }
        }

        return null;
    }

    private static Complex[] Misfit((double Frequency, Complex Value)[] samples, double frequency, double quality)
    {
        var shape = Centred(
            samples.Select(sample => sample.Frequency / frequency).Select(ratio => 1 / new Complex(1 - ratio * ratio, ratio / quality)));
        var values = Centred(samples.Select(sample => sample.Value));
        var amplitude = Dot(shape, values) / Dot(shape, shape);
        return [.. values.Zip(shape, (value, unit) => value - amplitude * unit)];
    }

    private static Complex[] Centred(IEnumerable<Complex> values)
    {
        var all = values.ToArray();
        var mean = all.Aggregate(Complex.Add) / all.Length;
        return Array.ConvertAll(all, value => value - mean);
    }

    private static Complex[] Difference(Complex[] after, Complex[] before, double step) =>
        [.. after.Zip(before, (first, second) => (first - second) / step)];

    private static Complex Dot(Complex[] left, Complex[] right) =>
        left.Zip(right, (first, second) => Complex.Conjugate(first) * second).Aggregate(Complex.Add);
}

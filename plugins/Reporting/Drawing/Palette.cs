namespace FsiFramework.Reporting.Drawing;

/// <summary>Colours that readers with any common colour blindness tell apart.</summary>
internal static class Palette
{
    public const string Ink = "#1c2530";
    public const string Muted = "#5d6975";
    public const string Ghost = "#aab3bc";
    public const string Grid = "#e6e9ec";
    public const string Tint = "#e4eef6";

    // Okabe and Ito's set, without its yellow, which is faint on white.
    private static readonly string[] Distinct = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];

    // Stops of viridis, whose lightness rises steadily, and of Brewer's red and blue.
    private static readonly int[] Rising = [0x440154, 0x3B528B, 0x21918C, 0x5EC962, 0xD2E21B];
    private static readonly int[] BlueToRed = [0x2166AC, 0x4393C3, 0x92C5DE, 0xD1E5F0, 0xF7F7F7, 0xFDDBC7, 0xF4A582, 0xD6604D, 0xB2182B];

    public static IReadOnlyList<string?> Dashes { get; } = [null, "7 5", "1 4", "9 4 1 4"];

    /// <summary>The colour of one series among several.</summary>
    public static string Series(int index, int count) => count <= Distinct.Length ? Distinct[index] : Blend(Rising, index / (count - 1.0));

    /// <summary>Blue for −1, white for 0 and red for 1.</summary>
    public static string Signed(double value) => Blend(BlueToRed, (value + 1) / 2);

    private static string Blend(int[] stops, double fraction)
    {
        var place = Math.Clamp(fraction, 0, 1) * (stops.Length - 1);
        var below = Math.Min((int)place, stops.Length - 2);
        return $"#{Channel(16):x2}{Channel(8):x2}{Channel(0):x2}";

        int Channel(int shift) =>
            (int)Math.Round(double.Lerp((stops[below] >> shift) & 0xFF, (stops[below + 1] >> shift) & 0xFF, place - below));
    }
}

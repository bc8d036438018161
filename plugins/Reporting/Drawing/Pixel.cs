using System.Globalization;

namespace FsiFramework.Reporting.Drawing;

/// <summary>A place in a picture, with y downwards.</summary>
internal readonly record struct Pixel(double X, double Y)
{
    public Pixel Moved(double right, double down) => new(X + right, Y + down);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Math.Round(X, 1)},{Math.Round(Y, 1)}");
}

/// <summary>A rectangle in a picture.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public Pixel Centre => new(Left + Width / 2, Top + Height / 2);

    public Pixel[] Corners => [new(Left, Top), new(Right, Top), new(Right, Bottom), new(Left, Bottom)];
}

/// <summary>How a line is drawn.</summary>
internal readonly record struct Pen(string Colour, double Width = 1, string? Dashes = null);

/// <summary>The point of a text that is put at its position.</summary>
internal enum Anchor
{
    Start,
    Middle,
    End,
}

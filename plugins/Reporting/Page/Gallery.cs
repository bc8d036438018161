using System.Text;

namespace FsiFramework.Reporting.Page;

/// <summary>Numbers the figures of a page, and stops embedding them when the page would grow too large.</summary>
internal sealed class Gallery
{
    private const int MostBytes = 3 << 20;
    private const int MostFigures = 48;

    private readonly HashSet<string> shown = [];
    private int bytes;

    /// <summary>A link to a file beside the page.</summary>
    public static string Link(string path) =>
        $"""<a href="./{string.Join('/', path.Split('/').Select(Uri.EscapeDataString))}">{Markup.Escape(path)}</a>""";

    // As an image, a picture can run no script and fetch nothing, whichever plugin drew it.
    public string Show(IEnumerable<Attachment> pictures)
    {
        var (html, omitted) = (new StringBuilder(), new List<string>());
        foreach (var picture in pictures)
        {
            using var contents = new MemoryStream();
            if (shown.Count < MostFigures)
            {
                picture.Write(contents);
            }

            if (shown.Count == MostFigures || bytes + contents.Length > MostBytes)
            {
                omitted.Add(picture.Path);
            }
            else if (Convert.ToBase64String(contents.ToArray()) is var image && shown.Add(image))
            {
                bytes += (int)contents.Length;
                html.AppendLine(Figure(image, Markup.Escape(picture.Caption ?? ""), picture.Path));
            }
        }

        return omitted.Count == 0
            ? html.ToString()
            : $"""{html}<p class="aside">{omitted.Count} more in the result folder, from {Link(omitted[0])}.</p>""";
    }

    private string Figure(string image, string caption, string path) => $"""
        <figure><img alt="{caption}" src="data:image/svg+xml;base64,{image}">
        <figcaption><b>Figure {shown.Count}.</b> {caption} {Link(path)}</figcaption></figure>
        """;
}

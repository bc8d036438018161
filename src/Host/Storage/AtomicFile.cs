namespace FsiFramework.Host.Storage;

/// <summary>Writes a file so that a reader sees the old contents or the new, whenever the writer dies.</summary>
internal static class AtomicFile
{
    public const string PartialExtension = ".partial";

    public static void Write(string path, Action<Stream> write)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        var partial = Path.Combine(Path.GetDirectoryName(path)!, Path.GetRandomFileName() + PartialExtension);
        try
        {
            using (var stream = new FileStream(partial, FileMode.CreateNew, FileAccess.Write))
            {
                write(stream);
            }

            File.Move(partial, path, overwrite: true);
        }
        catch
        {
            File.Delete(partial);
            throw;
        }
    }

    /// <summary>Contents for <see cref="Write"/> or an attachment, read from another file when they are needed.</summary>
    public static Action<Stream> CopyOf(string path) => stream =>
    {
        using var source = File.OpenRead(path);
        source.CopyTo(stream);
    };

    /// <summary>Contents for <see cref="Write"/> or an attachment, in UTF-8.</summary>
    public static Action<Stream> Text(string text) => stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text));
}

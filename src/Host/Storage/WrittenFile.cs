using System.Numerics;
using System.Runtime.InteropServices;

namespace FsiFramework.Host.Storage;

/// <summary>A file as fsi wrote it. One that the user has since edited or replaced no longer matches, and is theirs.</summary>
internal sealed record WrittenFile(string Path, long Length, uint Checksum)
{
    public static WrittenFile Of(string folder, string path)
    {
        using var stream = File.OpenRead(System.IO.Path.Combine(folder, path));
        var buffer = new byte[Math.Clamp(stream.Length, 1, 1 << 16)];
        var checksum = 0u;
        for (int count; (count = stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false)) > 0;)
        {
            checksum = Crc32C(checksum, buffer.AsSpan(0, count));
        }

        return new WrittenFile(path, stream.Length, checksum);
    }

    public static WrittenFile[] ReadList(string ledger) => StoredJson.Read(ledger, json => json.List("files", file =>
        new WrittenFile(SafePath.Of(file.Text("path")), file.GetProperty("length").GetInt64(), file.GetProperty("crc32c").GetUInt32())))
            ?? [];

    public static void WriteList(string ledger, IEnumerable<WrittenFile> files) => StoredJson.Write(ledger, json =>
        json.WriteObjects("files", files, file =>
        {
            json.WriteString("path", file.Path);
            json.WriteNumber("length", file.Length);
            json.WriteNumber("crc32c", file.Checksum);
        }));

    private static uint Crc32C(uint checksum, ReadOnlySpan<byte> bytes)
    {
        var words = MemoryMarshal.Cast<byte, ulong>(bytes);
        foreach (var word in words)
        {
            checksum = BitOperations.Crc32C(checksum, word);
        }

        foreach (var rest in bytes[(words.Length * sizeof(ulong))..])
        {
            checksum = BitOperations.Crc32C(checksum, rest);
        }

        return checksum;
    }
}

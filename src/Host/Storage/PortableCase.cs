using System.Security.Cryptography;
using FsiFramework.Host.Cases;

namespace FsiFramework.Host.Storage;

/// <summary>A case with a copy of each file that it reads, which runs wherever they are put together.</summary>
/// <param name="Yaml">The case. It names each file by a hash of its contents, so this text changes whenever one of them does.</param>
/// <param name="Inputs">The files, under the paths that the case gives them.</param>
internal sealed record PortableCase(string Yaml, IReadOnlyList<Attachment> Inputs)
{
    public static PortableCase Of(CaseDocument document, IReadOnlyDictionary<string, CaseValue>? values, bool keepStudy)
    {
        var copies = new Dictionary<string, Attachment>();
        var yaml = document.ToYaml(values, keepStudy, file =>
        {
            if (!copies.TryGetValue(file.FullPath, out var copy))
            {
                using var contents = File.OpenRead(file.FullPath);
                var path = $"inputs/{Digest(SHA256.HashData(contents))}/{SafePath.Of(Path.GetFileName(file.FullPath))}";
                copies[file.FullPath] = copy = new Attachment(path, AtomicFile.CopyOf(file.FullPath));
            }

            return copy.Path;
        });
        return new PortableCase(yaml, [.. copies.Values.DistinctBy(copy => copy.Path)]);
    }

    /// <summary>A name that changes with the case, with any file that it reads, and with the plugins.</summary>
    public string Fingerprint(string plugins) => Digest(SHA256.HashData(System.Text.Encoding.UTF8.GetBytes(plugins + "\n" + Yaml)));

    private static string Digest(byte[] hash) => Convert.ToHexStringLower(hash, 0, 8);
}

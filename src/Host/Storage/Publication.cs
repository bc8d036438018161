using FsiFramework.Numerics;

namespace FsiFramework.Host.Storage;

/// <summary>
/// Replaces the files of a result folder. All are written aside first, so a run that fails leaves the earlier ones whole.
/// </summary>
internal sealed class Publication(ResultFolder folder)
{
    private readonly string staging = ResultFolder.PrivatePath(folder.Path, "staging");
    private readonly string ledger = ResultFolder.PrivatePath(folder.Path, "files.json");

    /// <summary>Puts the files in place, and removes those that an earlier run wrote and this one does not.</summary>
    /// <param name="files">The files, under distinct safe paths.</param>
    /// <param name="inputs">Files that this run read, which stay even if an earlier run wrote them.</param>
    /// <returns>A warning for each file of the user's that had to be renamed.</returns>
    public IReadOnlyList<string> Replace(IReadOnlyList<Attachment> files, IEnumerable<string> inputs)
    {
        using var gate = folder.LockFiles();
        try
        {
            var written = Stage(files);
            var earlier = WrittenFile.ReadList(ledger).ToHashSet();

            // Listed before they move, so that fsi still knows its own files if it dies halfway.
            WrittenFile.WriteList(ledger, earlier.Union(written));
            var warnings = written.Select(file => MoveIn(file, earlier)).OfType<string>().ToList();
            var stale = earlier.Select(file => file.Path).Except(written.Select(file => file.Path), StringComparer.OrdinalIgnoreCase);
            RemoveStale(stale, earlier, inputs.Select(Path.GetFullPath).ToHashSet());
            WrittenFile.WriteList(ledger, written);
            return warnings;
        }
        finally
        {
            ClearStaging();
        }
    }

    private WrittenFile[] Stage(IReadOnlyList<Attachment> files)
    {
        ClearStaging();
        var written = new WrittenFile[files.Count];
        Parallelism.For(files.Count, index =>
        {
            var (path, write) = files[index];
            RefuseObstacle(path);
            var staged = Path.Combine(staging, path);
            Directory.CreateDirectory(Path.GetDirectoryName(staged)!);
            using (var stream = new FileStream(staged, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 1 << 16))
            {
                write(stream);
            }

            written[index] = WrittenFile.Of(staging, path);
        });
        return written;
    }

    private void RefuseObstacle(string path)
    {
        if (Directory.Exists(Path.Combine(folder.Path, path)))
        {
            throw new IOException($"'{Path.Combine(folder.Path, path)}' is a folder, and a result file needs that name.");
        }

        foreach (var parent in Parents(path).Where(File.Exists))
        {
            throw new IOException($"'{parent}' is a file, and a folder of results needs that name.");
        }
    }

    private string? MoveIn(WrittenFile file, HashSet<WrittenFile> earlier)
    {
        var target = Path.Combine(folder.Path, file.Path);
        string? warning = null;
        if (File.Exists(target) && WrittenFile.Of(folder.Path, file.Path) is var present && present != file && !earlier.Contains(present))
        {
            var kept = SafePath.Numbered(Path.ChangeExtension(target, ".kept" + Path.GetExtension(target)), "-")
                .First(name => !Path.Exists(name));
            File.Move(target, kept);
            warning = $"'{file.Path}' in the result folder was not as fsi had written it, so it is kept as '{Path.GetFileName(kept)}'.";
        }

        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        File.Move(Path.Combine(staging, file.Path), target, overwrite: true);
        return warning;
    }

    private void RemoveStale(IEnumerable<string> paths, HashSet<WrittenFile> earlier, HashSet<string> inputs)
    {
        foreach (var path in paths)
        {
            var target = Path.GetFullPath(Path.Combine(folder.Path, path));
            if (File.Exists(target) && !inputs.Contains(target) && earlier.Contains(WrittenFile.Of(folder.Path, path)))
            {
                File.Delete(target);
                foreach (var parent in Parents(path).Select(parent => new DirectoryInfo(parent))
                    .TakeWhile(parent => parent.LinkTarget is null && !parent.EnumerateFileSystemInfos().Any()))
                {
                    parent.Delete();
                }
            }
        }
    }

    private IEnumerable<string> Parents(string path)
    {
        for (var parent = Path.GetDirectoryName(path); parent is { Length: > 0 }; parent = Path.GetDirectoryName(parent))
        {
            yield return Path.Combine(folder.Path, parent);
        }
    }

    private void ClearStaging()
    {
        if (Directory.Exists(staging))
        {
            Directory.Delete(staging, recursive: true);
        }
    }
}

using FsiFramework.Host.Cases;
using FsiFramework.Host.Plugins;

namespace FsiFramework.Host.Storage;

/// <summary>The state of a search.</summary>
internal sealed record Checkpoint(string State, WorkProgress Progress);

/// <summary>What a study has computed so far, with a frozen copy of its case.</summary>
/// <remarks>
/// The store's folder is named after the fingerprint of the case, its files and the plugins, and every file in it appears whole
/// or not at all. Runs therefore cannot mix or tear their points even on a file system without locks.
/// </remarks>
internal sealed class StudyStore
{
    private const string Prefix = "study-";

    private readonly PortableCase? frozen;
    private readonly (InputFile File, DateTime Written)[] inputs;

    private StudyStore(string path, StudyManifest manifest, PortableCase? frozen = null)
    {
        this.frozen = frozen;
        inputs = [.. frozen?.Files.Select(file => (file.Source, File.GetLastWriteTimeUtc(file.Source.FullPath))) ?? []];
        Folder = path;
        Manifest = manifest;
    }

    public string Folder { get; }

    public StudyManifest Manifest { get; }

    public string CasePath => Path.Combine(Folder, Manifest.CaseFile);

    private string CheckpointPath => Path.Combine(Folder, "search.json");

    /// <summary>The place of a case's study in a result folder, with whatever has been stored there before. Nothing is written.</summary>
    public static StudyStore For(string folder, CaseDocument document, PartCatalog catalog, StudyPlan? plan)
    {
        var frozen = PortableCase.Of(document, null, keepStudy: true);
        var path = Path.GetFullPath(ResultFolder.PrivatePath(folder, Prefix + frozen.Fingerprint(catalog.Fingerprint)));
        var manifest = StudyManifest.Read(ManifestPath(path)) ?? new StudyManifest
        {
            Title = document.Title,
            CaseFile = SafePath.Of(document.Name + ".yaml"),
            InputNames = [.. frozen.Files.Select(file => new Fact(file.Path, file.Source.Name))],
            Type = document.Study?.Type ?? "",
            Points = plan?.Count ?? 0,
            Columns = plan?.Columns ?? [],
            ResolvedCase = document.ToJson(),
            Versions = catalog.Versions,
        };
        return new StudyStore(path, manifest, frozen);
    }

    /// <summary>Freezes the case, and makes its study the folder's current one.</summary>
    public static StudyStore Begin(ResultFolder folder, CaseDocument document, PartCatalog catalog, StudyPlan? plan)
    {
        var store = For(folder.Path, document, catalog, plan);
        store.Freeze();
        var name = Path.GetFileName(store.Folder);
        if (CurrentName(folder.Path) != name)
        {
            StoredJson.Write(PointerPath(folder.Path), json => json.WriteString("study", name));
        }

        return store;
    }

    /// <summary>The study that was last begun in a folder.</summary>
    /// <exception cref="ResultFolderException">There is none.</exception>
    public static StudyStore Current(string folder)
    {
        var path = CurrentName(folder) is { } name ? Path.GetFullPath(ResultFolder.PrivatePath(folder, name)) : null;
        return path is not null && StudyManifest.Read(ManifestPath(path)) is { } manifest
            ? new StudyStore(path, manifest)
            : throw new ResultFolderException(Directory.Exists(folder)
                ? $"No study is stored in '{folder}'. Name the folder that --out named when the study was run."
                : $"There is no folder '{folder}'.");
    }

    /// <summary>Deletes the other stored studies, and whatever killed runs left half written. The caller has the folder alone.</summary>
    /// <param name="folder">The result folder.</param>
    /// <param name="store">The study to keep, if any.</param>
    /// <param name="evenUnfinished">False to spare the studies that someone may mean to resume, or whose jobs may be queued.</param>
    public static void Tidy(ResultFolder folder, StudyStore? store, bool evenUnfinished)
    {
        var records = ResultFolder.PrivatePath(folder.Path);
        if (store is null)
        {
            File.Delete(PointerPath(folder.Path));
        }

        var others = Directory.GetDirectories(records, Prefix + "*").Where(other => other != store?.Folder);
        foreach (var other in others.Where(other => evenUnfinished || !IsUnfinished(other)))
        {
            File.Delete(ManifestPath(other));
            Directory.Delete(other, recursive: true);
        }

        Array.ForEach(Directory.GetFiles(records, "*" + AtomicFile.PartialExtension, SearchOption.AllDirectories), File.Delete);
    }

    public StoredPoint? ReadPoint(int index) => StoredPoint.Read(PointPath(index) + ".json", PointPath(index));

    /// <summary>Stores a point. A study of file names shows the user's names, even when it runs from the frozen copies.</summary>
    public StoredPoint WritePoint(int index, StoredPoint point)
    {
        string Restore(string text) => Manifest.InputNames.Aggregate(
            text, (restored, input) => restored.Replace(input.Name, input.Value.Text, StringComparison.Ordinal));

        RefuseChangedInputs();
        var named =
            point with { Label = Restore(point.Label), Keys = [.. point.Keys.Select(key => key.Text is { } text ? Restore(text) : key)] };
        return named.Write(PointPath(index) + ".json", PointPath(index));
    }

    public void ForgetPoint(int index) => Forget(PointPath(index) + ".json");

    public Checkpoint? ReadCheckpoint() => StoredJson.Read(CheckpointPath, json => new Checkpoint(
        json.Text("state"), new WorkProgress(json.Text("items"), json.GetProperty("done").GetInt32(),
            json.GetProperty("total").GetInt32())));

    public void WriteCheckpoint(Checkpoint checkpoint) => StoredJson.Write(CheckpointPath, json =>
    {
        RefuseChangedInputs();
        json.WriteString("items", checkpoint.Progress.Items);
        json.WriteNumber("done", checkpoint.Progress.Done);
        json.WriteNumber("total", checkpoint.Progress.Total);
        json.WriteString("state", checkpoint.State);
    });

    public void ForgetCheckpoint() => Forget(CheckpointPath);

    private static bool IsUnfinished(string path)
    {
        var store = StudyManifest.Read(ManifestPath(path)) is { } manifest ? new StudyStore(path, manifest) : null;
        return store?.Manifest.Points switch
        {
            null => false,
            0 => store.ReadCheckpoint()?.Progress is not { } search || search.Done < search.Total,
            { } points => Enumerable.Range(0, points).Any(index => !File.Exists(store.PointPath(index) + ".json")),
        };
    }

    private static void Forget(string path)
    {
        if (File.Exists(path))
        {
            File.Delete(path);
        }
    }

    private static string ManifestPath(string store) => Path.Combine(store, "study.json");

    private static string PointerPath(string folder) => ResultFolder.PrivatePath(folder, "current.json");

    private static string? CurrentName(string folder) => StoredJson.Read(PointerPath(folder), json => SafePath.Of(json.Text("study")));

    private string PointPath(int index) => Path.Combine(Folder, "points", $"{index + 1}");

    // Whatever was computed from an edited file would be stored under the fingerprint of the old one.
    private void RefuseChangedInputs()
    {
        foreach (var (file, _) in inputs.Where(input => File.GetLastWriteTimeUtc(input.File.FullPath) != input.Written))
        {
            throw new IOException($"'{file.Name}' was changed while the study ran. Run the case again.");
        }
    }

    // The manifest goes last: once it is there, the frozen case is whole.
    private void Freeze()
    {
        if (frozen is null || (StudyManifest.Read(ManifestPath(Folder)) is not null && File.Exists(CasePath)))
        {
            return;
        }

        foreach (var input in frozen.Copies)
        {
            AtomicFile.Write(Path.Combine(Folder, input.Path), input.Write);
        }

        AtomicFile.Write(CasePath, AtomicFile.Text(frozen.Yaml));
        Manifest.Write(ManifestPath(Folder));
    }
}

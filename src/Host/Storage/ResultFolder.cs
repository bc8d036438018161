namespace FsiFramework.Host.Storage;

/// <summary>A result folder, locked for as long as this object lives. The system drops the lock of a process that dies.</summary>
internal sealed class ResultFolder : IDisposable
{
    private const string PrivateName = ".fsi";

    private readonly FileStream occupancy;

    private ResultFolder(string path, FileStream occupancy)
    {
        Path = path;
        this.occupancy = occupancy;
    }

    public string Path { get; }

    /// <summary>Where fsi keeps its own records inside a result folder.</summary>
    public static string PrivatePath(string folder, string name = "") => System.IO.Path.Combine(folder, PrivateName, name);

    /// <summary>Makes the folder if need be, and locks it.</summary>
    /// <param name="path">The folder.</param>
    /// <param name="shared">True for shards and merges, which may work side by side; false to have the folder alone.</param>
    /// <exception cref="ResultFolderException">It is in use, or cannot be written.</exception>
    public static ResultFolder Open(string path, bool shared)
    {
        try
        {
            var full = Directory.CreateDirectory(PrivatePath(path)).Parent!.FullName;
            return TryLock(PrivatePath(full, "run.lock"), shared) is { } occupancy
                ? new ResultFolder(full, occupancy)
                : throw new ResultFolderException(
                    $"Another run is using the folder '{path}'. Wait for it to end, or choose another with --out.");
        }
        catch (Exception refusal)
            when (refusal is (IOException and not ResultFolderException) or UnauthorizedAccessException or ArgumentException)
        {
            throw new ResultFolderException($"Results cannot be written to '{path}': {refusal.Message}", refusal);
        }
    }

    /// <summary>Waits until no other process is replacing the folder's files, and keeps them out until the result is disposed.</summary>
    public IDisposable LockFiles()
    {
        while (true)
        {
            if (TryLock(PrivatePath(Path, "files.lock"), shared: false) is { } held)
            {
                return held;
            }

            Thread.Sleep(50);
        }
    }

    public void Dispose() => occupancy.Dispose();

    private static FileStream? TryLock(string path, bool shared)
    {
        // EWOULDBLOCK on Linux and on macOS, and ERROR_SHARING_VIOLATION on Windows.
        static bool IsHeld(IOException refusal) => refusal.HResult is 11 or 35 or unchecked((int)0x80070020);

        try
        {
            // NFS grants a shared lock only to a reader, and an exclusive one only to a writer.
            return shared
                ? new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.ReadWrite)
                : new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);
        }
        catch (IOException refusal) when (IsHeld(refusal))
        {
            return null;
        }
    }
}

using FsiFramework.Host.Cases;
using FsiFramework.Host.Plugins;
using FsiFramework.Host.Storage;

namespace FsiFramework.Host.Runs;

/// <summary>Reads the study that a result folder holds, whichever release and plugins computed it.</summary>
internal static class StoredStudy
{
    /// <summary>Counts what is done, failed and waiting. It takes no lock, so it may watch a running study.</summary>
    /// <exception cref="ResultFolderException">The folder holds no study.</exception>
    public static IReadOnlyList<string> Status(string folder)
    {
        var store = Open(folder);
        var heading = $"{store.Manifest.Title} ({store.Manifest.Type})";
        if (store.Manifest.Points == 0)
        {
            var progress = store.ReadCheckpoint()?.Progress;
            return [heading, progress is { } search ? $"{search.Done} of {search.Total} {search.Items} done" : "Nothing is done yet."];
        }

        var census = PointCensus.Of(Enumerable.Range(0, store.Manifest.Points), store.ReadPoint);
        string[] waiting = census.Missing.Count == 0 ? [] : [$"Waiting: {census.ListMissing()}"];
        var counts = $"{store.Manifest.Points} points: {census.Done} done, {census.Failed} failed, {census.Missing.Count} waiting";
        return [heading, counts, .. census.Failures, .. waiting];
    }

    /// <summary>Writes the tables and the report of whatever is stored. Of a search, that is its best design so far.</summary>
    /// <exception cref="ResultFolderException">The folder holds no study, or a run has it alone.</exception>
    public static RunOutcome Merge(string path, PartCatalog catalog, bool report)
    {
        var store = Open(path);
        using var folder = ResultFolder.Open(path, shared: true);
        var publisher = new Publisher(catalog, new RunOptions { Folder = path, Report = report });
        var outcome = store.Manifest.Points > 0 ? MergePoints(store, catalog) : MergeSearch(store, catalog, publisher);
        publisher.EndStage("merge");
        return outcome.Result.Tables.Count == 0 ? outcome : publisher.Publish(folder, store.Manifest, outcome);
    }

    private static StudyStore Open(string folder) => StudyStore.Current(folder) is { Manifest.Type.Length: > 0 } store
        ? store
        : throw new ResultFolderException($"The case that was submitted to '{folder}' has no study. Its one job writes the results there.");

    private static RunOutcome MergePoints(StudyStore store, PartCatalog catalog)
    {
        var merger = new PointMerger(new PointShelf(store.Manifest.Points, store), store.Manifest.Columns);
        PlannedStudy study;
        try
        {
            study = PlannedStudy.Of(CaseDocument.Load(store.CasePath, catalog, []));
        }
        catch (InvalidCaseException invalid)
        {
            var outcome = merger.Merge(null);
            var warning = "The points are merged, but any table of the study's own is left out, as its case cannot be read: "
                + $"{invalid.Errors[0].Message} Give the same --plugin options as the run had.";
            return outcome with { Result = outcome.Result with { Warnings = [warning, .. outcome.Result.Warnings] } };
        }

        return merger.Merge(study);
    }

    private static RunOutcome MergeSearch(StudyStore store, PartCatalog catalog, Publisher publisher)
    {
        var stopped = new RunOptions { Cancellation = new CancellationToken(canceled: true) };
        try
        {
            var search = new SearchRun(CaseDocument.Load(store.CasePath, catalog, []), store, publisher, stopped) { IsReadOnly = true };
            return new RunOutcome(search.Search(), [], Interrupted: false);
        }
        catch (OperationCanceledException)
        {
            return new RunOutcome(new Result(), ["The search has stored no design yet."], Interrupted: false);
        }
    }
}

namespace FsiFramework.Abstractions;

/// <summary>Collects what one stage of a run finds. Each stage has its own, which several threads may add to.</summary>
public sealed class Findings
{
    private readonly Lock gate = new();

    /// <summary>What has been found so far.</summary>
    public Result Result { get; private set; } = new();

    /// <summary>Adds a table, or replaces an earlier one of the same name.</summary>
    public void Add(Table table) => Append(new Result { Tables = [table] });

    /// <summary>Adds a file.</summary>
    public void Add(Attachment attachment) => Append(new Result { Attachments = [attachment] });

    /// <summary>Gives a reason to doubt the result. Name the number and its limit. A repeated warning is kept once.</summary>
    public void Warn(string warning) => Append(new Result { Warnings = [warning] });

    /// <summary>Says what was assumed or chosen.</summary>
    public void Note(string note) => Append(new Result { Notes = [note] });

    /// <summary>Records a check that was made.</summary>
    public void Attest(string name, Value value) => Append(new Result { Evidence = [new Fact(name, value)] });

    private void Append(Result more)
    {
        lock (gate)
        {
            Result = Result.Then(more);
        }
    }
}

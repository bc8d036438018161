namespace FsiFramework.Host.Storage;

/// <summary>The result folder cannot be used as asked. Nothing has been computed or changed.</summary>
internal sealed class ResultFolderException(string message, Exception? cause = null) : IOException(message, cause);

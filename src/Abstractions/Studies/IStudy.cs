namespace FsiFramework.Abstractions;

/// <summary>Repeats a case with other parameter values.</summary>
public interface IStudy;

namespace FsiFramework.Abstractions;

/// <summary>Stands for a contract of a later release.</summary>
public interface ITimeMachine;

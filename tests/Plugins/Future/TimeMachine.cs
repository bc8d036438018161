using FsiFramework.Abstractions;

namespace Future;

public sealed class TimeMachine : ITimeMachine;

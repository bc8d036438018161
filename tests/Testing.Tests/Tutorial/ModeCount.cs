using FsiFramework.Abstractions;
using FsiFramework.Numerics;

namespace Tutorial;

[Solver("mode-count", "How many vacuum modes lie below a frequency, without finding any.")]
public sealed record ModeCount : ISolver
{
    [Setting("The frequency.", Unit = "Hz", Above = 0)]
    public required double Below { get; init; }

    public Regime Regime => Regime.Free;

    public Solution Solve(SolveContext context)
    {
        var system = context.Model.FiniteElementSystem ?? throw new CaseException("'mode-count' needs finite elements.");
        var stiffness = system.Sum(law => law.Role == TermRole.Stiffness);
        var mass = system.Sum(law => law.Role == TermRole.Mass);
        var problem = new SymmetricEigenproblem(stiffness, mass, context.LinearSolver, system.Coordinates);
        var count = problem.CountBelow(Math.Pow(2 * Math.PI * Below, 2));
        context.Findings.Add(new Table("mode-count", [new Column("modes", "Modes")], [[count]]) { IsHeadline = true });
        return new Solution(States: []);
    }
}
